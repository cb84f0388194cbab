import { boundsOf } from "../../drawing/bounds.js";
import { marksFor } from "../../drawing/marks.js";
import { namePlaces } from "../../drawing/name-places.js";
import type { Picture } from "../../drawing/picture.js";
import { graphMarkup } from "./graph-markup.js";

/**
 * A graph as static SVG that fills its container, to show while the page loads. It needs no style
 * sheet, script or solver.
 */
export function firstDrawing(picture: Picture): string {
  const marks = marksFor(picture, {});
  const box = boundsOf(
    picture.dots.map(({ at }) => at),
    34,
  );
  // Give the view box a minimum size, so that a very small graph is not magnified.
  const [width, height] = [Math.max(box.width, 320), Math.max(box.height, 320)];
  const viewBox = [
    box.x - (width - box.width) / 2,
    box.y - (height - box.height) / 2,
    width,
    height,
  ];
  return `<svg viewBox="${viewBox.join(" ")}" text-anchor="middle">${graphMarkup(picture, marks, namePlaces(picture, marks)).join("")}</svg>`;
}
