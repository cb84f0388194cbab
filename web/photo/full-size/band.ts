// Builds a maximum happy edges (MHE) instance for the band of pixels near the borders between a
// coloring's regions. All pixels outside the band keep their color.
import type { CompactRequest } from "../../solver/types.js";
import { type Raster, USUAL_CONTRAST } from "../photo.js";
import { squaredDifference } from "../pixel-graph.js";
import type { PixelColors } from "../strokes.js";
import type { Coloring } from "./scaling.js";

export interface Band {
  /** The indices of the band's pixels, in ascending order. */
  pixels: Int32Array;
  /** For each pixel of the image, its distance to a pixel of another color, or 0 outside the band. */
  depth: Uint8Array;
}

/** For each p from `from` up to `to`, adds the pixels p and p + `offset` if their colors differ. */
function addBorders(
  colors: PixelColors,
  from: number,
  to: number,
  offset: number,
  add: (p: number) => void,
): void {
  for (let p = from; p < to; p++) {
    if (colors[p] === colors[p + offset]) continue;
    add(p);
    add(p + offset);
  }
}

/** The pixels within `reach` steps of a pixel of another color. */
export function bandOf({ width, height, colors }: Coloring, reach: number): Band {
  const depth = new Uint8Array(colors.length);
  const band: number[] = [];
  let step = 1;
  const add = (p: number): void => {
    if (depth[p]) return;
    band.push(p);
    depth[p] = step;
  };
  for (let y = 0; y < height; y++) {
    const [start, end] = [y * width, (y + 1) * width];
    addBorders(colors, start, end - 1, 1, add);
    if (y + 1 < height) addBorders(colors, start, end, width, add);
  }
  for (let next = 0; step++ < reach; ) {
    for (const last = band.length; next < last; next++) {
      const p = band[next] ?? 0;
      if (p % width > 0) add(p - 1);
      if (p % width < width - 1) add(p + 1);
      if (p >= width) add(p - width);
      if (p + width < colors.length) add(p + width);
    }
  }
  return { pixels: Int32Array.from(band).sort(), depth };
}

/**
 * Whether a pixel lies on the center line of a region so thin that the band covers all of it. Such
 * pixels keep their color, or the region would have no precolor and would disappear.
 */
export function isMiddle({ depth }: Band, width: number, p: number): boolean {
  const own = depth[p] ?? 0;
  return (
    own > 1 &&
    NEIGHBORS.every(({ dx, dy }) => (depth[p + dy * width + dx] || Number.POSITIVE_INFINITY) <= own)
  );
}

const HEAVIEST = 1000;
/**
 * The reward for a pixel that keeps its color. It breaks ties, so a border stays put in a flat
 * area.
 */
const INERTIA = 4;
/** The noise floor: a squared color difference this small is never taken for an object's outline. */
const LEAST_NOISE = 12;

/**
 * A pixel's eight neighbors. Including the diagonal ones makes a slanting border cost about its
 * true length, so that it does not come out as a staircase.
 */
const NEIGHBORS = [-1, 0, 1]
  .flatMap((dy) => [-1, 0, 1].map((dx) => ({ dx, dy, squaredLength: dx * dx + dy * dy })))
  .filter(({ squaredLength }) => squaredLength > 0);

/**
 * Estimates the image's noise from the median difference between adjacent pixels of the band. Most
 * of them lie beside the outline, not on it, so the median measures only grain and texture.
 */
function noiseIn({ rgba, width }: Raster, band: Int32Array): number {
  const inside = band.filter((p) => p % width > 0);
  const differences = Float32Array.from(inside, (p) => squaredDifference(rgba, p, p - 1)).sort();
  return LEAST_NOISE + 2 * (differences[differences.length >> 1] ?? 0);
}

/**
 * Builds the solver request for a band. Vertex i is the band's i-th pixel, and after those comes
 * one precolored vertex for each color, standing for that color's pixels outside the band. At full
 * size an outline is a gradual ramp, so weights fall as 1 over the squared difference and never
 * level off: the cheapest cut is then where the ramp is steepest.
 */
export function bandRequest(
  raster: Raster,
  { width, height, colors }: Coloring,
  band: Int32Array,
  contrast: number,
): CompactRequest {
  const vertexOf = new Map<number, number>();
  for (const [vertex, p] of band.entries()) vertexOf.set(p, vertex);
  const rate = contrast / USUAL_CONTRAST / noiseIn(raster, band);
  const ends: number[] = [];
  const weights: number[] = [];
  const outsideOf = new Map<number, number>();
  for (const [vertex, p] of band.entries()) {
    const pull = new Map([[colors[p] ?? 0, INERTIA]]);
    const [x, y] = [p % width, Math.floor(p / width)];
    for (const { dx, dy, squaredLength } of NEIGHBORS) {
      if (x + dx < 0 || x + dx >= width || y + dy < 0 || y + dy >= height) continue;
      const q = p + dy * width + dx;
      const other = vertexOf.get(q);
      if (other !== undefined && other < vertex) continue;
      const slope = squaredDifference(raster.rgba, p, q) / squaredLength;
      const weight = Math.ceil(HEAVIEST / Math.sqrt(squaredLength) / (1 + rate * slope));
      if (other === undefined) pull.set(colors[q] ?? 0, (pull.get(colors[q] ?? 0) ?? 0) + weight);
      else {
        ends.push(vertex, other);
        weights.push(weight);
      }
    }
    for (const [color, weight] of pull) {
      if (!outsideOf.has(color)) outsideOf.set(color, band.length + outsideOf.size);
      ends.push(vertex, outsideOf.get(color) ?? 0);
      weights.push(weight);
    }
  }
  const precolors = new Int32Array(band.length + outsideOf.size);
  precolors.set([...outsideOf.keys()], band.length);
  return {
    problem: "mhe",
    precolors,
    ends: new Int32Array(ends),
    weights: new Int32Array(weights),
  };
}
