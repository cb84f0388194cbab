// The weighted grid of a photo. Pixel p, counted row by row from 0, is vertex p.
import type { Photo, Raster, Size } from "./photo.js";
import { rasterOf } from "./samples.js";
import { marksOf, type PixelColors } from "./strokes.js";

export const HEAVIEST = 100;

export interface PixelGraph extends Size {
  /** For each pixel, the weights of its edges to the right and downward, or 0 at the border. */
  right: Uint8Array;
  down: Uint8Array;
  marks: PixelColors;
}

type Weights = Pick<PixelGraph, "right" | "down">;

/**
 * The squared color difference between pixels p and q. Channels are premultiplied by alpha, so the
 * color of a transparent pixel makes no difference.
 */
export function squaredDifference(rgba: Uint8Array, p: number, q: number): number {
  const opacityP = rgba[4 * p + 3] ?? 0;
  const opacityQ = rgba[4 * q + 3] ?? 0;
  let sum = (opacityP - opacityQ) * (opacityP - opacityQ);
  for (let channel = 0; channel < 3; channel++) {
    const difference =
      ((rgba[4 * p + channel] ?? 0) * opacityP - (rgba[4 * q + channel] ?? 0) * opacityQ) / 255;
    sum += difference * difference;
  }
  return sum;
}

/** Calls `visit` for each edge: a pixel's edge to the right, then its edge downward. */
export function forEachEdge(
  { width, height }: Size,
  visit: (p: number, q: number, side: keyof Weights) => void,
): void {
  for (let p = 0; p < width * height; p++) {
    if ((p + 1) % width !== 0) visit(p, p + 1, "right");
    if (p + width < width * height) visit(p, p + width, "down");
  }
}

export const edgeCountOf = ({ width, height }: Size): number => 2 * width * height - width - height;

/** An edge weighs 1 + round(99 · exp(−contrast · d / mean d)), for the squared difference d. */
export function weightsOf(raster: Raster, contrast: number): Weights {
  const { width, height, rgba } = raster;
  const weights = { right: new Uint8Array(width * height), down: new Uint8Array(width * height) };
  let sum = 0;
  forEachEdge(raster, (p, q) => {
    sum += squaredDifference(rgba, p, q);
  });
  const rate = sum === 0 ? 0 : (contrast * edgeCountOf(raster)) / sum;
  forEachEdge(raster, (p, q, side) => {
    weights[side][p] =
      1 + Math.round((HEAVIEST - 1) * Math.exp(-rate * squaredDifference(rgba, p, q)));
  });
  return weights;
}

/** Only the latest graph is cached, since the undo history may hold hundreds of versions of a photo. */
let latest: { photo: Photo; graph: PixelGraph } | undefined;

export function pixelGraphOf(photo: Photo): PixelGraph {
  if (latest?.photo === photo) return latest.graph;
  const raster = rasterOf(photo.source);
  const { width, height } = raster;
  const { right, down } =
    latest?.photo.source === photo.source && latest.photo.contrast === photo.contrast
      ? latest.graph
      : weightsOf(raster, photo.contrast);
  latest = { photo, graph: { width, height, right, down, marks: marksOf(raster, photo.strokes) } };
  return latest.graph;
}

export const isPainted = (photo: Photo): boolean =>
  pixelGraphOf(photo).marks.some((color) => color > 0);
