import type { App } from "../../app/app.js";
import { type Picture, pictureOf } from "../../drawing/picture.js";
import type { Writer } from "../../formats/write/writer.js";
import { withoutPhoto } from "../../photo/instance.js";
import { FormatError } from "../../scene/errors.js";
import { fullListing } from "../../scene/extent.js";
import { markUnreached } from "../../scoring/evidence.js";
import { createElement } from "../widgets/elements.js";

export function download(title: string, ending: string, content: Blob): void {
  const stem = title
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60);
  const link = createElement("a", {
    href: URL.createObjectURL(content),
    download: `${stem || "happy-coloring"}${ending}`,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function pictureFor(app: App, writer: Writer): Picture {
  if (app.photo && !writer.needsEdges) return { scene: app.scene, dots: [], strokes: [] };
  const scene = withoutPhoto(app.scene);
  const coloring = scene.puzzle ?? app.solving.outcome.coloring;
  const listing = fullListing(app.happy, scene.graph);
  if (listing) return markUnreached(pictureOf(scene, listing, coloring));
  if (writer.needsEdges)
    throw new FormatError(
      "This graph has too many edges to list. Save the scene or the coloring instead.",
    );
  const picture = pictureOf(
    scene,
    { vertices: app.extentOf(scene.graph).vertices, edges: [] },
    coloring,
  );
  for (const dot of picture.dots) dot.happy = undefined;
  return picture;
}

/**
 * Writes an export. A figure format shows what is on screen, such as an algorithm's step. A data
 * format always has the final coloring.
 */
export function fileFrom(app: App, writer: Writer): Blob {
  const shown = writer.isFigure ? app.picture : undefined;
  const text = shown
    ? writer.write(shown, app.controls.overlay)
    : writer.write(pictureFor(app, writer));
  return new Blob([text], { type: writer.mediaType });
}

export function downloadAs(app: App, writer: Writer): void {
  download(app.scene.title, `.${writer.extension}`, fileFrom(app, writer));
}

/** Downloads the coloring as CSV. The CSV code is loaded on first use. */
export function downloadColoring(app: App): void {
  import("../../formats/write/csv.js")
    .then(({ csv }) => downloadAs(app, csv))
    .catch((error) => app.notices.fail(error));
}
