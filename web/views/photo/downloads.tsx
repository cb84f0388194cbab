// The downloads for a photo: masks, cut-outs, a figure of its regions, and the solver's instance.

import { useRef, useState } from "preact/hooks";
import type { App } from "../../app/app.js";
import type { Outcome } from "../../app/solving.js";
import { dimacs } from "../../formats/write/dimacs.js";
import { cutOut } from "../../photo/full-size/cut-out.js";
import type { Coloring } from "../../photo/full-size/scaling.js";
import { describePixels, type Photo, type Raster } from "../../photo/photo.js";
import { isPainted, pixelGraphOf } from "../../photo/pixel-graph.js";
import { rasterOf, sizeOf } from "../../photo/samples.js";
import { FormatError } from "../../scene/errors.js";
import { solveRequest } from "../../scene/request.js";
import { messageOf } from "../../solver/request.js";
import { inWords } from "../../wording/phrases.js";
import { download, downloadAs } from "../sharing/download.js";
import { pngOf } from "../sharing/download-png.js";
import { Button, Buttons, Muted } from "../widgets/controls.js";
import { FilePicker } from "../widgets/file-picker.js";
import { useApp } from "../widgets/hooks.js";
import type { Report } from "../widgets/report.js";
import { useShell } from "../widgets/shell.js";
import { figureOf } from "./figure.js";
import type { Wanted } from "./full-size/job.js";
import { useFullSize } from "./full-size/use-full-size.js";
import { canvasOf, huesOf, rasterIn } from "./layers.js";
import { fullSizeOf, originalOf } from "./originals.js";
import { adoptOriginal } from "./reading.js";

/**
 * The regions to download. If there are none, throws an error that says why. The quick
 * approximation from a smaller copy is accepted only once the solver has stopped.
 */
function shownRegions(app: App, photo: Photo): Coloring {
  const { phase, best, regions, error } = app.solving.outcome;
  if (!isPainted(photo)) throw new FormatError("There are no regions yet. Paint a stroke in each.");
  if (phase === "solving" && !best)
    throw new FormatError("The regions are still being solved. Try again in a moment.");
  if (!regions)
    throw new FormatError(
      phase === "stopped"
        ? "The solve was stopped before it found any regions. Close this, and give it more time."
        : `No regions were found. ${error ?? ""}`,
    );
  const { width, height } = sizeOf(photo);
  return { width, height, colors: regions };
}

function caveatOn({ best }: Outcome): string {
  if (!best)
    return "These regions are the quick answer, from a smaller copy, and not proven optimal.";
  return best.status === "optimal" ? "" : "These regions are not proven optimal.";
}

const atWorkingSize = (photo: Photo, regions: Coloring, wanted: Wanted): Raster =>
  "hues" in wanted
    ? rasterIn(wanted.hues, regions.colors, regions)
    : cutOut(rasterOf(photo.source), regions, wanted.color);

function describeSize(photo: Photo, original: ReturnType<typeof originalOf>): string {
  const working = describePixels(sizeOf(photo));
  if (!original) return `The mask and the cut-outs have ${working}.`;
  if (original === "lost")
    return `The original file is no longer at hand, so the mask and the cut-outs have only ${working}.`;
  return `The mask and the cut-outs have ${describePixels(fullSizeOf(original))}. The proof is about the ${working}; at full size the borders are refined from there, and not proven.`;
}

export function PhotoDownloads({ photo, report }: { photo: Photo; report: Report }) {
  const app = useApp();
  const { button, say } = report;
  const { colors, title } = app.scene;
  const fullSize = useFullSize(photo);
  const [, showAdopted] = useState<File>();
  /** The messages since the last button press. A download that finishes later adds its own. */
  const remarks = useRef(new Set<string>());
  const { originals } = useShell();
  const original = originalOf(originals, photo);
  const used = new Set(pixelGraphOf(photo).marks);
  const painted = colors.filter((_, at) => used.has(at + 1));

  /**
   * Downloads a PNG of the regions that are shown now, even if they change while it is being made.
   */
  async function save(
    kind: string,
    draw: (regions: Coloring) => Promise<Blob | undefined>,
    remark = "",
  ): Promise<void> {
    remarks.current.clear();
    const caveat = caveatOn(app.solving.outcome);
    try {
      const png = await draw(shownRegions(app, photo));
      if (!png) return;
      download(`${title.slice(0, 35)} ${kind}`, ".png", png);
      remarks.current.add(remark).add(caveat);
    } catch (error) {
      remarks.current.add(messageOf(error));
    }
    say([...remarks.current].filter(Boolean).join(" "));
  }
  async function make(regions: Coloring, wanted: Wanted): Promise<Blob | undefined> {
    if (typeof original !== "object") return pngOf(canvasOf(atWorkingSize(photo, regions, wanted)));
    const made = await fullSize.make(original, regions, wanted);
    if (made && made.refined.width < fullSizeOf(original).width)
      remarks.current.add(
        `This browser allows no picture of the full size, so this one has ${describePixels(made.refined)}.`,
      );
    return made?.png;
  }
  function saveMask(): Promise<void> {
    const hues = huesOf(colors);
    const key = painted.map((color) => `${color} is ${hues[colors.indexOf(color) + 1]}`);
    return save("mask", (regions) => make(regions, { hues }), `In the mask, ${inWords(key, 12)}.`);
  }
  const saveCutOut = (color: string): Promise<void> =>
    save(`cut-out ${color}`, (regions) => make(regions, { color: colors.indexOf(color) + 1 }));
  const saveFigure = (): Promise<void> =>
    save("regions", (regions) => pngOf(figureOf(photo, colors, regions.colors)));
  function saveRequest(): void {
    const text = JSON.stringify(solveRequest(app.scene));
    download(title, ".instance.json", new Blob([text], { type: "application/json" }));
  }
  const adopt = (file: File): Promise<void> =>
    adoptOriginal(originals, rasterOf(photo.source), file).then(() => showAdopted(file));
  return (
    <section class="card">
      <Buttons>
        {button("Mask", saveMask)}
        {painted.map((color) => button(`Cut-out of ${color}`, () => saveCutOut(color)))}
        {button("Regions as PNG", saveFigure)}
        {button("Instance as JSON", saveRequest)}
        {button("Instance as DIMACS", () => downloadAs(app, dimacs))}
      </Buttons>
      <Muted>{describeSize(photo, original)}</Muted>
      {original === "lost" && (
        <Buttons>
          <FilePicker
            label="Open the original again"
            accept="image/*"
            take={([file]) => file && report.attempt(() => adopt(file))()}
          />
        </Buttons>
      )}
      {fullSize.stage && (
        <Buttons>
          <progress aria-label="Making the picture" />
          <span aria-live="polite">
            {fullSize.stage}…{fullSize.waiting > 0 && ` ${fullSize.waiting} more to come.`}
          </span>
          <Button onClick={fullSize.cancel}>Cancel</Button>
        </Buttons>
      )}
    </section>
  );
}
