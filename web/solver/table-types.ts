// The types of the `table` call, which gives the whole table at one step of a dynamic program.
// Steps and rows count from 0, and colors are strings.
import type { LabelCell } from "./trace-types.js";
import type { PlanRequest } from "./types.js";

/** A state of `clique-width`. It has a cell for each label that a later join still uses. */
export type LabelsState = (LabelCell & { label: number })[];

/**
 * A state of `interval`, the paper's (h, a, u). It describes the open intervals, those that have
 * started and not yet ended. `happy` counts the ones that are happy so far. `color` is the color of
 * the one that ends last. Among the open intervals whose color is not `color`, `other` names the
 * one that ends last, and is null if there is none.
 */
export interface IntervalState {
  happy: number;
  color: string | null;
  other: string | null;
}

/**
 * A state of `treewidth`. For each vertex that stays in the bag, together with its twins, it has
 * their color and whether they claim to be happy.
 */
export type BagState = { vertices: string[]; color: string; claims: boolean }[];

export type TableState = LabelsState | IntervalState | BagState;

export interface RowPlace {
  step: number;
  row: number;
  value: number;
}

export interface VertexPick {
  vertex: string;
  color: string;
  claims: boolean;
}

/**
 * What became of a line of the table. `value` is `gain` plus the values of the rows that the line
 * came from.
 */
export type Fate =
  | { fate: "kept"; gain: number; value: number; row: number }
  | { fate: "beaten"; gain: number; value: number; by: RowPlace }
  /** `conflict` is a vertex that claims to be happy, and a neighbor of another color. */
  | { fate: "broken"; conflict: [string, string] }
  /**
   * `conflict` is two vertices that share a label and both claim to be happy, in different colors.
   */
  | { fate: "clash"; conflict: [string, string] };

/** One transition into a state. The best line for each state is kept as a row of the table. */
export type TableLine<State = TableState> = Fate & {
  optimal: boolean;
  state: State | null;
  from: (RowPlace & { state: State })[];
  /** The colors and claims of happiness that are chosen for vertices at this step. */
  picks: VertexPick[];
  /** A partial coloring that reaches the line's state and value. */
  coloring: Record<string, string>;
  /**
   * For MHV, the vertices that `value` counts: those that claim to be happy or, with `interval`,
   * those that are happy so far.
   */
  counted: string[];
};

export interface TableRequest extends PlanRequest {
  algorithm: "clique-width" | "interval" | "treewidth";
  /** The step to show, by default 0. A number beyond the last step gives the last step. */
  step?: number;
  /**
   * The most lines to list, by default 100. The optimum's line and the line of `row` are listed
   * even beyond this limit.
   */
  maxLines?: number;
  row?: number;
  /** If false, only the lines that were kept as rows are listed. */
  removed?: boolean;
}

export interface Table<State = TableState> {
  ok: true;
  step: number;
  lines: TableLine<State>[];
  counts: { lines: number; kept: number; impossible: number; beaten: number };
  /**
   * For every step, the row that leads to the optimum, and the earlier steps that it reads from.
   */
  path: (RowPlace & { reads: number[]; picks: VertexPick[] })[];
  value: number;
  total: number;
  width: number;
  warnings: string[];
}
