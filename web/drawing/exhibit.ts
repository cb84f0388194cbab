// What a view shows beside the drawing, as plain data for the exports.

import type { Notation } from "../scene/scene.js";
import { counted } from "../wording/phrases.js";
import type { Overlay } from "./overlay.js";
import type { Picture } from "./picture.js";
import type { UnionNode } from "./union-tree.js";

/** A run of text in one style. If it has a `hue`, it is a color's name on a colored background. */
export interface Snippet {
  text: string;
  look?: "name" | "strong" | "small" | "sub";
  hue?: string;
  /** Whether the text is part of the subexpression that the present step builds. */
  isMarked?: boolean;
}

export type Passage = readonly Snippet[];

export interface GridRow {
  cells: readonly Passage[];
  /** "chosen" marks the row whose coloring is drawn on the graph. */
  look?: "chosen" | "removed";
}

/** A table for an export. It may be cut short, and `leftOut` counts the missing rows. */
export interface Grid {
  headings: readonly Passage[];
  rows: readonly GridRow[];
  leftOut: number;
  /** Whether all columns but the first hold numbers, which are aligned right. */
  isNumeric?: boolean;
  /** A note under the table that explains its symbols. */
  key?: string;
}

export interface BarChart {
  model: ReadonlyMap<string, readonly [start: number, end: number]>;
  sweep?: { at: number; open: readonly string[] };
}

export interface ExpressionTree {
  top: UnionNode;
  selected?: UnionNode;
  /** The width (number of labels) of the whole expression. */
  width: number;
  notation: Notation;
}

export interface Exhibit {
  heading?: string;
  /** Text that is shown instead of the overlay's caption. */
  paragraphs?: readonly Passage[];
  /** The clique-width expression, with the present step's subexpression marked. */
  expression?: Passage;
  grid?: Grid;
  bars?: BarChart;
  tree?: ExpressionTree;
}

/** One figure of an export. */
export interface Frame {
  picture: Picture;
  overlay: Overlay;
}

/** Cuts a table to `most` rows. A chosen row past the cut is kept, in place of the last row. */
export function cutGrid(grid: Grid, most: number): Grid {
  const late = grid.rows.slice(most).filter(({ look }) => look === "chosen");
  const rows = [...grid.rows.slice(0, most - late.length), ...late];
  return { ...grid, rows, leftOut: grid.leftOut + grid.rows.length - rows.length };
}

/** The footnote under a table: how many rows are left out, and the key. It may be empty. */
export const footnoteOf = ({ leftOut, key }: Grid): string =>
  [leftOut > 0 && `${counted(leftOut, "more row is", "more rows are")} left out.`, key]
    .filter(Boolean)
    .join(" ");

/**
 * Keeps only the named parts of a frame's view. The chart of intervals counts as part of the
 * drawing, so it is always kept.
 */
export function withParts({ picture, overlay }: Frame, parts: readonly string[]): Frame {
  const { heading, paragraphs, expression, grid, tree, bars } = overlay.exhibit ?? {};
  const hasWords = parts.includes("move") || parts.includes("rule") || parts.includes("story");
  const exhibit: Exhibit = {
    bars,
    ...(parts.includes("expression") && { expression }),
    ...(parts.includes("table") && { grid, tree }),
    ...(hasWords ? { heading, paragraphs } : { paragraphs: [] }),
  };
  return { picture, overlay: { ...overlay, exhibit } };
}
