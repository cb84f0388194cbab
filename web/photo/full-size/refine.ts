// Scales a segmentation up from the reduced working size to the photo's full size. At each
// doubling, the borders are solved again within a narrow band. The result is not proven optimal.
import { unwrap } from "../../solver/request.js";
import type { CompactRequest, ReplyOf } from "../../solver/types.js";
import type { Raster } from "../photo.js";
import { bandOf, bandRequest, isMiddle } from "./band.js";
import { type Coloring, colorUnder, enlarged, halved, type Scale } from "./scaling.js";

/** The result of solving a photo at its reduced working size. */
export interface Solved {
  regions: Coloring;
  strokes: Coloring;
  contrast: number;
}

export interface Refining {
  solve(request: CompactRequest): ReplyOf<"solveCompact">;
  /** Called before each level of the image pyramid is solved. `level` counts from 0. */
  onLevel(level: number, count: number): void;
}

/** A pyramid level is solved only if it is at least this many times as wide as the working size. */
const LEAST_GROWTH = 1.4;
/** How far a border may move at one pyramid level, in pixels of the previous, smaller level. */
const REACH = 1.5;
const TIME_LIMIT_MS = 5000;

export function refine(original: Raster, solved: Solved, { solve, onLevel }: Refining): Coloring {
  const { regions, strokes, contrast } = solved;
  const levels = [original];
  for (let level = original; level.width / 2 >= LEAST_GROWTH * regions.width; ) {
    level = halved(level);
    levels.unshift(level);
  }
  let coloring = regions;
  for (const [at, level] of levels.entries()) {
    onLevel(at, levels.length);
    const shrinking = 2 ** (levels.length - 1 - at);
    const overWorking: Scale = [
      original.width / shrinking / regions.width,
      original.height / shrinking / regions.height,
    ];
    const scale: Scale = at === 0 ? overWorking : [2, 2];
    const smaller = coloring;
    coloring = enlarged(smaller, scale, level);
    const { colors, width } = coloring;
    const band = bandOf(coloring, Math.ceil(REACH * scale[0]));
    const free = band.pixels.filter((p) => {
      const [x, y] = [p % width, Math.floor(p / width)];
      const stroke = colorUnder(strokes, overWorking, x, y);
      colors[p] = stroke || colorUnder(smaller, scale, x, y);
      return stroke === 0 && !isMiddle(band, width, p);
    });
    if (free.length === 0) continue;
    const request = bandRequest(level, coloring, free, contrast);
    const reply = unwrap(solve({ ...request, timeLimitMs: TIME_LIMIT_MS }));
    for (const [vertex, p] of free.entries()) colors[p] = reply.colors[vertex] ?? 0;
  }
  return coloring;
}
