// Rasterizes brush strokes. Saved scenes hold the strokes and not the painted pixels, so changing
// this code would change what saved files mean.
import { checkLimit } from "../scene/limits.js";
import { type BrushStroke, PHOTO_LIMITS, type Size } from "./photo.js";

/** Each pixel's color, counted from 1, or 0 for none. */
export type PixelColors = Uint16Array;

/** A stroke's length, in straight or diagonal steps of one pixel. Its first point counts as one. */
export function lengthOf({ path }: BrushStroke): number {
  let length = 1;
  for (let at = 2; at < path.length; at += 2) {
    const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = path.slice(at - 2, at + 2);
    length += Math.max(1, Math.abs(x1 - x0), Math.abs(y1 - y0));
  }
  return length;
}

export function checkStrokeLength(strokes: readonly BrushStroke[]): void {
  const length = strokes.reduce((sum, stroke) => sum + lengthOf(stroke), 0);
  checkLimit(length, PHOTO_LIMITS.strokeLength, "pixels of strokes");
}

/**
 * Paints a stroke into `marks`, by filling a disk at every step along it. The cost is one array
 * fill for each row of each disk.
 */
export function applyStroke(
  marks: PixelColors,
  { width, height }: Size,
  { color, radius, path }: BrushStroke,
): void {
  const dab = (x: number, y: number): void => {
    for (let row = Math.max(0, y - radius); row <= Math.min(height - 1, y + radius); row++) {
      const reach = Math.floor(Math.sqrt(radius * (radius + 1) - (row - y) * (row - y)));
      const [left, right] = [Math.max(0, x - reach), Math.min(width - 1, x + reach)];
      marks.fill(color, row * width + left, row * width + right + 1);
    }
  };
  let [x = 0, y = 0] = path;
  dab(x, y);
  for (let at = 2; at < path.length; at += 2) {
    const [dx, dy] = [(path[at] ?? 0) - x, (path[at + 1] ?? 0) - y];
    const steps = Math.max(Math.abs(dx), Math.abs(dy));
    for (let step = 1; step <= steps; step++)
      dab(x + Math.round((dx * step) / steps), y + Math.round((dy * step) / steps));
    x += dx;
    y += dy;
  }
}

export function marksOf(size: Size, strokes: readonly BrushStroke[]): PixelColors {
  const marks = new Uint16Array(size.width * size.height);
  for (const stroke of strokes) applyStroke(marks, size, stroke);
  return marks;
}
