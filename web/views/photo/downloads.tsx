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
import { download, downloadAs } from "../sharing/download.js";
import { downloadCanvas } from "../sharing/download-png.js";
import { Buttons, Muted } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";
import type { Report } from "../widgets/report.js";
import { figureOf } from "./figure.js";
import { canvasOf, huesOf, rasterIn } from "./layers.js";

/** The quick answer is only for looking at. */
function solvedRegions(app: App, photo: Photo): PixelColors {
  const { best, regions } = app.solving.outcome;
  if (!isPainted(photo)) throw new FormatError("There are no regions yet. Paint a stroke in each.");
  if (!best || !regions)
    throw new FormatError("The regions are still being solved. Try again in a moment.");
  return regions;
}

function cutOut(raster: Raster, regions: PixelColors, color: number): Raster {
  return {
    ...raster,
    rgba: raster.rgba.map((byte, at) => (regions[at >> 2] === color ? byte : 0)),
  };
}

export function PhotoDownloads({ photo, report }: { photo: Photo; report: Report }) {
  const app = useApp();
  const { button, say } = report;
  const save = (kind: string, canvas: HTMLCanvasElement): Promise<void> => {
    if (app.solving.outcome.best?.status !== "optimal")
      say("These regions are not proven optimal.");
    return downloadCanvas(`${app.scene.title.slice(0, 35)} ${kind}`, canvas);
  };
  function saveMask(colors: readonly string[]): Promise<void> {
    const regions = solvedRegions(app, photo);
    const hues = huesOf(app.scene.colors);
    const key = colors.map((color) => `${color} is ${hues[app.scene.colors.indexOf(color) + 1]}`);
    say(`In the mask, ${inWords(key, 12)}.`);
    return save("mask", canvasOf(rasterIn(hues, regions, rasterOf(photo.source))));
  }
  function saveCutOut(color: string): Promise<void> {
    const regions = solvedRegions(app, photo);
    const number = app.scene.colors.indexOf(color) + 1;
    return save(`cut-out ${color}`, canvasOf(cutOut(rasterOf(photo.source), regions, number)));
  }
  function saveFigure(): Promise<void> {
    const regions = solvedRegions(app, photo);
    return save("regions", figureOf(photo, app.scene.colors, regions));
  }
  function saveRequest(): void {
    const text = JSON.stringify(solveRequest(app.scene));
    download(app.scene.title, ".instance.json", new Blob([text], { type: "application/json" }));
  }
  const used = new Set(pixelGraphOf(photo).marks);
  const painted = app.scene.colors.filter((_, at) => used.has(at + 1));
  return (
    <section class="card">
      <Buttons>
        {button("Mask", () => saveMask(painted))}
        {painted.map((color) => button(`Cut-out of ${color}`, () => saveCutOut(color)))}
        {button("Regions as PNG", saveFigure)}
        {button("Instance as JSON", saveRequest)}
        {button("Instance as DIMACS", () => downloadAs(app, dimacs))}
      </Buttons>
      <Muted>The mask and the cut-outs have {describePixels(sizeOf(photo))}.</Muted>
    </section>
  );
}
