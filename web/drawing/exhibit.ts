// What a view shows beside the drawing, as plain data for the exports.

import { counted } from "../wording/phrases.js";
import type { Overlay } from "./overlay.js";
import type { Picture } from "./picture.js";
import type { UnionNode } from "./union-tree.js";

/** A piece of a sentence. One with a `hue` is a color's chip. */
export interface Snippet {
  text: string;
  look?: "name" | "strong" | "small";
  hue?: string;
}

export type Passage = readonly Snippet[];

export interface GridRow {
  cells: readonly Passage[];
  /** The drawing shows the `chosen` row. */
  look?: "chosen" | "removed";
}

/** The first rows of a table. */
export interface Grid {
  headings: readonly Passage[];
  rows: readonly GridRow[];
  leftOut: number;
  /** All columns but the first are numbers, and so flush right. */
  isNumeric?: boolean;
  /** What its signs mean. */
  key?: string;
}

export interface BarChart {
  model: ReadonlyMap<string, readonly [start: number, end: number]>;
  sweep?: { at: number; open: readonly string[] };
}

export interface ExpressionTree {
  top: UnionNode;
  selected?: UnionNode;
  /** That of the whole expression. */
  width: number;
}

export interface Exhibit {
  heading?: string;
  /** In place of the overlay's caption. */
  paragraphs?: readonly Passage[];
  grid?: Grid;
  bars?: BarChart;
  tree?: ExpressionTree;
}

/** One figure of an export. */
export interface Frame {
  picture: Picture;
  overlay: Overlay;
}

/** The chosen row stays, in place of the last. */
export function cutGrid(grid: Grid, most: number): Grid {
  const late = grid.rows.slice(most).filter(({ look }) => look === "chosen");
  const rows = [...grid.rows.slice(0, most - late.length), ...late];
  return { ...grid, rows, leftOut: grid.leftOut + grid.rows.length - rows.length };
}

/** The line under a table, or "". */
export const footnoteOf = ({ leftOut, key }: Grid): string =>
  [leftOut > 0 && `${counted(leftOut, "more row is", "more rows are")} left out.`, key]
    .filter(Boolean)
    .join(" ");
