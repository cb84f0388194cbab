import type { ZoomTransform } from "d3-zoom";
import type { Sheet } from "./canvas.js";
import type { Subject } from "./svg-drawing.js";

/** The zoom from which the canvas draws details: letters, names and dashes. */
export const CLOSE = 0.5;

/** Everything that is needed to paint a graph on the canvas once. */
export interface Frame extends Subject, Sheet {
  transform: ZoomTransform;
}

/**
 * A bit mask of the canvas's sides that a point lies beyond. It is 0 if the point is on or near the
 * canvas.
 */
export function outside({ width, height }: Frame, x: number, y: number): number {
  return (
    Number(x < -30) |
    (Number(x > width + 30) << 1) |
    (Number(y < -30) << 2) |
    (Number(y > height + 30) << 3)
  );
}
