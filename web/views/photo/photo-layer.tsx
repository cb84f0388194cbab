// The stage's layer for a photo.

import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { chooseTool, remarkOnPhoto, showPixels } from "../../app/actions.js";
import { colorsOnOffer } from "../../app/edits.js";
import { INK } from "../../drawing/palette.js";
import type { Photo } from "../../photo/photo.js";
import { isPainted, pixelGraphOf } from "../../photo/pixel-graph.js";
import { rasterOf } from "../../photo/samples.js";
import { applyStroke, type PixelColors } from "../../photo/strokes.js";
import type { Point } from "../../scene/scene.js";
import { paintEachFrame, type Sheet } from "../stage/canvas.js";
import { type LayerProps, useLayer } from "../stage/layer.js";
import { Button } from "../widgets/controls.js";
import { createElement } from "../widgets/elements.js";
import { useApp, useLatest, useListener, useSteady } from "../widgets/hooks.js";
import { Brush, isPainting, PIXEL } from "./brush.js";
import { borderNear, drawCloseUp, GRAPH_SCALE, WEIGHTS_SCALE } from "./close-up.js";
import { canvasOf, huesOf, layerOf } from "./layers.js";
import { drawOverview } from "./overview.js";
import { type Remark, remarkAt } from "./remarks.js";

/**
 * Draws a ring with a white outline, so that it shows on any photo. `radius` is in screen pixels.
 */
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

/**
 * The regions to draw. The old ones stay until new ones are solved, so that painting
 * does not flicker.
 */
function useRegions(photo: Photo): PixelColors | undefined {
  const { regions } = useApp().solving.outcome;
  const last = useMemo((): { regions?: PixelColors } => ({}), [photo.source]);
  last.regions = isPainted(photo) ? (regions ?? last.regions) : undefined;
  return last.regions;
}

export function PhotoLayer(props: LayerProps & { photo: Photo; onDownload(): void }) {
  const { surface, viewport, photo } = props;
  const app = useApp();
  const regions = useRegions(photo);
  const raster = rasterOf(photo.source);
  const graph = pixelGraphOf(photo);
  const offered = colorsOnOffer(app.scene);
  const colors = useSteady(offered, [offered.join("\n")]);
  const hues = useMemo(() => huesOf(colors), [colors]);
  const image = useMemo(() => canvasOf(raster), [raster]);
  const regionLayer = useMemo(
    () => regions && layerOf(hues, regions, raster),
    [regions, hues, raster],
  );
  const strokeLayer = useMemo(
    () => layerOf(hues, graph.marks, raster),
    [graph.marks, hues, raster],
  );
  const tapped = useRef<Remark | undefined>(undefined);
  const scaleNow = (): number => PIXEL * viewport.transform.k;

  const paint = useLatest(({ pen, width, height, theme }: Sheet, brush: Brush): void => {
    const { x, y } = viewport.transform;
    const scale = scaleNow();
    const underWay = brush.strokes;
    const marks = underWay.length > 0 ? graph.marks.slice() : graph.marks;
    for (const stroke of underWay) applyStroke(marks, raster, stroke);
    pen.translate(x, y);
    pen.save();
    if (scale >= GRAPH_SCALE) {
      const sight = { x: -x / scale, y: -y / scale, width: width / scale, height: height / scale };
      pen.font = `600 10.5px ${theme("font-family")}`;
      drawCloseUp(pen, scale, sight, { raster, graph: { ...graph, marks }, regions, hues, theme });
      if (tapped.current && tapped.current.text === app.controls.remark)
        drawRing(pen, scale, tapped.current.at, 0.27 * scale, theme("--accent"));
    } else {
      const strokes = marks === graph.marks ? strokeLayer : layerOf(hues, marks, raster);
      pen.scale(scale, scale);
      drawOverview(pen, scale, { image, regions: regionLayer, strokes });
    }
    pen.restore();
    const brushRadius = brush.radius === 0 ? 5 : scale * (brush.radius + 0.5);
    if (isPainting(app) && brush.at) drawRing(pen, scale, brush.at, brushRadius, INK);
  });

  function fit(): void {
    const { width, height } = rasterOf((app.photo ?? photo).source);
    viewport.fit([
      [0, 0],
      [PIXEL * width, PIXEL * height],
    ]);
  }

  const redraw = useRef(() => {});
  useLayer(props, (listen) => {
    const canvas = surface.appendChild(createElement("canvas", { className: "photo" }));
    const brush = new Brush(listen, app, viewport, () => redraw.current());
    redraw.current = paintEachFrame(canvas, (sheet) => paint.current(sheet, brush));
    return {
      description:
        "Picture. Arrow keys move the brush, digits choose its color and 0 the eraser, Enter paints a dot, Shift with arrows paints a stroke.",
      zoomStep: 2,
      takesPress: () => isPainting(app),
      look() {
        showPixels(app, scaleNow() >= GRAPH_SCALE);
        redraw.current();
      },
      fit,
    };
  });
  const { tool, color } = app;
  const { showsPixels, remark } = app.controls;
  useLayoutEffect(() => redraw.current(), [photo, regions, hues, tool, color, remark]);
  useLayoutEffect(
    () => remarkOnPhoto(app, undefined),
    [app, photo.source, photo.strokes, tool, color, showsPixels],
  );
  // In an embed on a touch screen, start with the Pan tool, so that scrolling the
  // page does not paint.
  useLayoutEffect(() => {
    if (app.host.isEmbedded && matchMedia("(pointer: coarse)").matches)
      chooseTool(app, "move", app.color);
  }, [app, app.documentId]);
  // A drag does not trigger this, since d3-zoom suppresses the click that follows one.
  useListener(surface, "click", (event: MouseEvent) => {
    if (tool !== "move") return;
    const [x, y] = viewport.toWorld(event);
    if (viewport.isCustom && !showsPixels) viewport.lookAt([x, y], viewport.transform.k);
    if (!regions || !showsPixels) return;
    tapped.current = remarkAt([x / PIXEL, y / PIXEL], photo, regions, colors);
    remarkOnPhoto(app, tapped.current?.text);
  });

  // Toggles between the photo and its graph. Zooming in selects the Pan tool, so that a tap
  // explains an edge instead of painting.
  function zoom(): void {
    chooseTool(app, showsPixels && app.offers.tapPaints ? "paint" : "move", color);
    const middle = [viewport.center[0] / PIXEL, viewport.center[1] / PIXEL] as const;
    const [x, y] = regions ? borderNear(regions, raster, middle) : middle;
    if (showsPixels) fit();
    else viewport.lookAt([PIXEL * x, PIXEL * y], (1.4 * WEIGHTS_SCALE) / PIXEL);
  }
  return (
    <div id="photo-buttons" class="over-stage">
      <Button onClick={zoom}>{showsPixels ? "See the picture" : "See the graph"}</Button>
      {regions && app.offers.exploring && <Button onClick={props.onDownload}>Download</Button>}
    </div>
  );
}
