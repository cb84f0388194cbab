// Coarsens a pixel graph to one vertex for each square block of pixels. Its optimum is shown as a
// quick preview while the full graph is solved, and proves nothing about the full graph.
import type { PixelGraph } from "./pixel-graph.js";
import type { PixelColors } from "./strokes.js";

/** The number of blocks to aim for. The solver finishes such a grid in a few animation frames. */
const WANTED_BLOCKS = 7000;

export interface SmallerCopy {
  graph: PixelGraph;
  /** Converts a coloring of the blocks to a coloring of the pixels. */
  enlarge(colors: readonly number[]): PixelColors;
}

/**
 * The weights of a block's edges to the right and downward. In each row or column of pixels that
 * crosses both blocks, take the lightest edge between the blocks' centers. The weight is the
 * average of those. Downsampling the image itself would lose thin borders.
 */
function blockWeights(
  { width, height, right, down }: PixelGraph,
  side: number,
  [left, top]: readonly [number, number],
): [right: number, down: number] {
  const mean = (
    lines: number,
    steps: number,
    weightAt: (line: number, step: number) => number,
  ): number => {
    let sum = 0;
    for (let line = 0; line < lines; line++) {
      let lightest = weightAt(line, 0);
      for (let step = 1; step < steps; step++) lightest = Math.min(lightest, weightAt(line, step));
      sum += lightest;
    }
    return Math.round(sum / lines);
  };
  const middle = (side - 1) >> 1;
  const [x, y] = [left + middle, top + middle];
  return [
    mean(
      Math.min(side, height - top),
      Math.min(side, width - 1 - x),
      (line, step) => right[(top + line) * width + x + step] ?? 0,
    ),
    mean(
      Math.min(side, width - left),
      Math.min(side, height - 1 - y),
      (line, step) => down[(y + step) * width + left + line] ?? 0,
    ),
  ];
}

/** Coarsens the graph. Returns undefined if it is already small enough. */
export function smallerCopyOf(full: PixelGraph): SmallerCopy | undefined {
  const side = Math.round(Math.sqrt(full.marks.length / WANTED_BLOCKS));
  if (side < 2) return undefined;
  const [width, height] = [Math.ceil(full.width / side), Math.ceil(full.height / side)];
  const blockOf = (p: number): number =>
    Math.floor(p / full.width / side) * width + Math.floor((p % full.width) / side);
  const count = width * height;
  const graph = {
    width,
    height,
    right: new Uint8Array(count),
    down: new Uint8Array(count),
    marks: new Uint16Array(count),
  };
  for (let block = 0; block < count; block++) {
    const corner = [side * (block % width), side * Math.floor(block / width)] as const;
    [graph.right[block], graph.down[block]] = blockWeights(full, side, corner);
  }
  for (let p = 0; p < full.marks.length; p++) {
    const color = full.marks[p];
    if (color) graph.marks[blockOf(p)] = color;
  }
  return {
    graph,
    enlarge: (colors) => full.marks.map((color, p) => color || (colors[blockOf(p)] ?? 0)),
  };
}
