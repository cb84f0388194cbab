// Explains the pixel or edge that the user taps in a photo's graph.
import type { Photo } from "../../photo/photo.js";
import { HEAVIEST, pixelGraphOf } from "../../photo/pixel-graph.js";
import type { PixelColors } from "../../photo/strokes.js";
import type { Point } from "../../scene/scene.js";

/** A tap this close to a pixel's center, in photo pixels, is on the vertex and not on an edge. */
const VERTEX_REACH = 0.27;

const likeness = (weight: number): string =>
  weight > 0.7 * HEAVIEST
    ? "look alike"
    : weight > 0.2 * HEAVIEST
      ? "differ a little"
      : "differ much";

export interface Remark {
  text: string;
  /** The center of the tapped vertex or edge, in photo pixels. */
  at: Point;
}

export function remarkAt(
  [x, y]: Point,
  photo: Photo,
  regions: PixelColors,
  colors: readonly string[],
): Remark | undefined {
  const { width, height, right, down, marks } = pixelGraphOf(photo);
  const [column, row] = [Math.floor(x), Math.floor(y)];
  if (column < 0 || row < 0 || column >= width || row >= height) return undefined;
  const [dx, dy] = [x - column - 0.5, y - row - 0.5];
  const p = row * width + column;
  const colorOf = (pixel: number): string => colors[(regions[pixel] ?? 0) - 1] ?? "";
  if (Math.hypot(dx, dy) < VERTEX_REACH)
    return {
      text: `Pixel ${column + 1} of row ${row + 1} ${marks[p] ? "is precolored" : "gets"} ${colorOf(p)}.`,
      at: [column + 0.5, row + 0.5],
    };
  const isLevel = Math.abs(dx) > Math.abs(dy);
  const q = p + (isLevel ? Math.sign(dx) : width * Math.sign(dy));
  const weight = (isLevel ? right : down)[Math.min(p, q)];
  if (!weight) return undefined;
  const cause = `These pixels ${likeness(weight)}: weight ${weight} of ${HEAVIEST}.`;
  const effect =
    regions[p] === regions[q]
      ? `Both got ${colorOf(p)}, so it is happy.`
      : `Cutting it costs ${weight}.`;
  return {
    text: `${cause} ${effect}`,
    at: isLevel ? [Math.round(x), row + 0.5] : [column + 0.5, Math.round(y)],
  };
}
