// The stage while a photo is open. It shares the graph's surface and viewport.

import type { App } from "../../app/app.js";
import { INK } from "../../drawing/palette.js";
import type { Photo } from "../../photo/photo.js";
import { isPainted, pixelGraphOf } from "../../photo/pixel-graph.js";
import { rasterOf } from "../../photo/samples.js";
import { applyStroke, type PixelColors } from "../../photo/strokes.js";
import type { Point } from "../../scene/scene.js";
import { button, byId, h, setText, whenChanged } from "../dom.js";
import { paintEachFrame, type Sheet } from "../stage/canvas.js";
import type { Viewport } from "../stage/viewport.js";
import { Brush, isPainting, PIXEL } from "./brush.js";
import { borderNear, drawCloseUp, GRAPH_SCALE, WEIGHTS_SCALE } from "./close-up.js";
import { mountContrast } from "./contrast.js";
import { canvasOf, huesOf, layerOf } from "./layers.js";
import { drawOverview } from "./overview.js";
import { type Remark, remarkAt } from "./remarks.js";

export interface PhotoStage {
  redraw(): void;
  /** Whether a press on the surface paints, and so must not pan. */
  takesPress(): boolean;
  fit(): void;
}

const KEYS =
  "Picture. Arrow keys move the brush, digits choose its color and 0 the eraser, Enter paints a dot, Shift with arrows paints a stroke.";

/** Keeps a value until one of its inputs is another. */
function remembered<Value>(): (inputs: readonly unknown[], make: () => Value) => Value {
  const changed = whenChanged();
  let value: Value;
  return (inputs, make) => {
    changed(inputs, () => {
      value = make();
    });
    return value;
  };
}

/** With a white casing, so that it shows on any picture. The radius is on the screen. */
function drawRing(
  pen: CanvasRenderingContext2D,
  scale: number,
  [x, y]: Point,
  radius: number,
  hue: string,
): void {
  pen.beginPath();
  pen.arc(scale * x, scale * y, radius, 0, 2 * Math.PI);
  pen.strokeStyle = "#ffffff";
  pen.lineWidth = 4;
  pen.stroke();
  pen.strokeStyle = hue;
  pen.lineWidth = 2;
  pen.stroke();
}

export function mountPhotoStage(app: App, viewport: Viewport, isEmbedded: boolean): PhotoStage {
  const surface = byId("surface");
  const graphKeys = surface.getAttribute("aria-label") ?? "";
  const canvas = surface.appendChild(h("canvas", { class: "photo" }));
  const redraw = paintEachFrame(canvas, (sheet) => app.photo && paint(sheet, app.photo));
  const brush = new Brush(surface, app, viewport, redraw);
  const image = remembered<HTMLCanvasElement>();
  const regionLayer = remembered<ReturnType<typeof layerOf> | undefined>();
  const strokeLayer = remembered<ReturnType<typeof layerOf>>();
  /** The last regions stay up until the next come, so that a stroke does not make them flash. */
  let regions: PixelColors | undefined;
  let tapped: Remark | undefined;
  const scaleNow = (): number => PIXEL * viewport.transform.k;

  function paint({ pen, width, height, theme }: Sheet, photo: Photo): void {
    const { x, y } = viewport.transform;
    const [scale, raster, hues] = [scaleNow(), rasterOf(photo.source), huesOf(brush.colors)];
    const graph = pixelGraphOf(photo);
    const underWay = brush.strokes;
    const marks = underWay.length > 0 ? graph.marks.slice() : graph.marks;
    for (const stroke of underWay) applyStroke(marks, raster, stroke);
    pen.translate(x, y);
    pen.save();
    if (scale >= GRAPH_SCALE) {
      const sight = { x: -x / scale, y: -y / scale, width: width / scale, height: height / scale };
      pen.font = `600 10.5px ${theme("font-family")}`;
      drawCloseUp(pen, scale, sight, { raster, graph: { ...graph, marks }, regions, hues, theme });
      if (tapped && tapped.text === app.controls.remark)
        drawRing(pen, scale, tapped.at, 0.27 * scale, theme("--accent"));
    } else {
      pen.scale(scale, scale);
      drawOverview(pen, scale, {
        image: image([raster], () => canvasOf(raster)),
        regions: regionLayer([regions, ...hues], () => regions && layerOf(hues, regions, raster)),
        strokes: strokeLayer([marks, ...hues], () => layerOf(hues, marks, raster)),
      });
    }
    pen.restore();
    const brushRadius = brush.radius === 0 ? 5 : scale * (brush.radius + 0.5);
    if (isPainting(app) && brush.at) drawRing(pen, scale, brush.at, brushRadius, INK);
  }

  function fit(): void {
    if (!app.photo) return;
    const { width, height } = rasterOf(app.photo.source);
    viewport.fit([
      [0, 0],
      [PIXEL * width, PIXEL * height],
    ]);
  }

  function lookClosely(): void {
    if (!app.photo) return;
    const middle = [viewport.center[0] / PIXEL, viewport.center[1] / PIXEL] as const;
    const [x, y] = regions ? borderNear(regions, rasterOf(app.photo.source), middle) : middle;
    viewport.lookAt([PIXEL * x, PIXEL * y], (1.4 * WEIGHTS_SCALE) / PIXEL);
  }

  // Zooming in by this button picks Pan, so that a tap explains an edge and does not paint.
  const zoom = button("", () => {
    const { showsPixels } = app.controls;
    app.set({ tool: showsPixels && app.mayTouch("paint") ? "paint" : "move" });
    if (showsPixels) fit();
    else lookClosely();
  });
  const save = button("Download", () => byId("share").click());
  const buttons = h("div", { id: "photo-buttons", class: "over-stage" }, zoom, !isEmbedded && save);
  byId("stage").append(buttons);
  // The viewport lets a click through only if it was no drag.
  surface.addEventListener("click", (event) => {
    const { photo, tool, controls } = app;
    if (!photo || !regions || tool !== "move" || !controls.showsPixels) return;
    const [x, y] = viewport.toWorld(event);
    tapped = remarkAt([x / PIXEL, y / PIXEL], photo, regions, brush.colors);
    app.set({ remark: tapped?.text });
  });
  mountContrast(app);

  const [opening, moving] = [whenChanged(), whenChanged()];
  function follow(): void {
    const { photo } = app;
    opening([photo?.source], () => {
      regions = undefined;
      surface.setAttribute("aria-label", photo ? KEYS : graphKeys);
      // A reader who scrolls a course page with a finger must not paint by passing over the frame.
      if (photo && isEmbedded && matchMedia("(pointer: coarse)").matches) app.set({ tool: "move" });
    });
    regions = photo && isPainted(photo) ? (app.solving.outcome.regions ?? regions) : undefined;
    canvas.hidden = !photo;
    buttons.hidden = !photo;
    save.hidden = !!app.lesson || !regions;
    moving(
      [photo?.source, photo?.strokes, app.tool, app.controls.color, app.controls.showsPixels],
      () => app.set({ remark: undefined }),
    );
    setText(zoom, app.controls.showsPixels ? "See the picture" : "See the graph");
    redraw();
  }
  app.subscribe(follow);

  return {
    fit,
    takesPress: () => isPainting(app),
    redraw() {
      const showsPixels = scaleNow() >= GRAPH_SCALE;
      if (app.photo && showsPixels !== app.controls.showsPixels) app.set({ showsPixels });
      redraw();
    },
  };
}
