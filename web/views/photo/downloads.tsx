// What can be taken away from a photo: pictures of its regions, and its instance.
import type { App } from "../../app/app.js";
import { dimacs } from "../../formats/write/dimacs.js";
import { describePixels, type Photo, type Raster } from "../../photo/photo.js";
import { isPainted, pixelGraphOf } from "../../photo/pixel-graph.js";
import { rasterOf, sizeOf } from "../../photo/samples.js";
import type { PixelColors } from "../../photo/strokes.js";
import { FormatError } from "../../scene/errors.js";
import { solveRequest } from "../../scene/request.js";
import { inWords } from "../../wording/phrases.js";
import type { Reporter } from "../dialogs/link-section.js";
import { fill, h, setText } from "../dom.js";
import { download, downloadAs } from "../download.js";
import { downloadCanvas } from "../download-png.js";
import { figureOf } from "./figure.js";
import { canvasOf, huesOf, rasterIn } from "./layers.js";

/** The quick answer is only for looking at. */
function solved(app: App): { photo: Photo; regions: PixelColors } {
  const { photo } = app;
  const { best, regions } = app.solving.outcome;
  if (!photo || !isPainted(photo))
    throw new FormatError("There are no regions yet. Paint a stroke in each.");
  if (!best || !regions)
    throw new FormatError("The regions are still being solved. Try again in a moment.");
  return { photo, regions };
}

function cutOut(raster: Raster, regions: PixelColors, color: number): Raster {
  return {
    ...raster,
    rgba: raster.rgba.map((byte, at) => (regions[at >> 2] === color ? byte : 0)),
  };
}

/** Returns the buttons, and what brings them up to date with the colors that have been painted. */
export function photoDownloads(
  app: App,
  { act, say }: Reporter,
): { element: HTMLElement; refresh(): void } {
  const buttons = h("div", { class: "buttons" });
  const size = h("p", { class: "muted" });
  const element = h("section", { class: "card" }, buttons, size);
  const save = (kind: string, canvas: HTMLCanvasElement): Promise<void> => {
    if (app.solving.outcome.best?.status !== "optimal")
      say("These regions are not proven optimal.");
    return downloadCanvas(`${app.scene.title.slice(0, 35)} ${kind}`, canvas);
  };
  function saveMask(colors: readonly string[]): Promise<void> {
    const { photo, regions } = solved(app);
    const hues = huesOf(app.scene.colors);
    const key = colors.map((color) => `${color} is ${hues[app.scene.colors.indexOf(color) + 1]}`);
    say(`In the mask, ${inWords(key, 12)}.`);
    return save("mask", canvasOf(rasterIn(hues, regions, rasterOf(photo.source))));
  }
  function saveCutOut(color: string): Promise<void> {
    const { photo, regions } = solved(app);
    const number = app.scene.colors.indexOf(color) + 1;
    return save(`cut-out ${color}`, canvasOf(cutOut(rasterOf(photo.source), regions, number)));
  }
  function saveFigure(): Promise<void> {
    const { photo, regions } = solved(app);
    return save("regions", figureOf(photo, app.scene.colors, regions));
  }
  function saveRequest(): void {
    const text = JSON.stringify(solveRequest(app.scene));
    download(app.scene.title, ".instance.json", new Blob([text], { type: "application/json" }));
  }
  function refresh(): void {
    const used = new Set(app.photo && pixelGraphOf(app.photo).marks);
    const colors = app.scene.colors.filter((_, at) => used.has(at + 1));
    setText(
      size,
      app.photo ? `The mask and the cut-outs have ${describePixels(sizeOf(app.photo))}.` : "",
    );
    fill(
      buttons,
      act("Mask", () => saveMask(colors)),
      ...colors.map((color) => act(`Cut-out of ${color}`, () => saveCutOut(color))),
      act("Regions as PNG", saveFigure),
      act("Instance as JSON", saveRequest),
      act("Instance as DIMACS", () => downloadAs(app, dimacs)),
    );
    element.hidden = !app.photo;
  }
  return { element, refresh };
}
