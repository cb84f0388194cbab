import type { BarChart } from "../../drawing/exhibit.js";
import type { Overlay } from "../../drawing/overlay.js";
import type { Table, TableLine, TableRequest } from "../../solver/table-types.js";
import type { Words } from "../prose.js";

/** The text and marks for one step of a dynamic program. Each algorithm's view implements this. */
export interface Telling<State> {
  /** What the step does to the graph. */
  sentence: Words;
  /** How the step's table is computed from earlier tables. */
  rule: Words;
  /** What the next step will do, so that the reader can predict its table. */
  next?: Words;
  /** The clique-width expression as the exports show it, with this step's subexpression marked. */
  expression?: Words;
  headings: Words[];
  /** Explains the headings, if they are the paper's symbols. */
  key?: Words;
  /** The indices of columns whose labels are dropped from the state after this step. */
  forgotten?: readonly number[];
  /** Replaces "then forgotten" under those columns' headings, where the columns are narrow. */
  forgottenNote?: string;
  /** The indices of columns that are ignored when lines are compared. They are shown in gray. */
  grayed?: readonly number[];
  valueHeading: string;
  /**
   * Facts about the line's source row that are needed to work out its value, but are
   * not in its cells.
   */
  before?(line: TableLine<State>): Words;
  cells(line: TableLine<State>): Words[];
  /**
   * The amount that a line adds to its source rows' values, such as "+ 2×1". The
   * default is `line.gain`.
   */
  gain?(line: TableLine<State>): string;
  /** Sentences that explain the line's coloring, and how it earns its value. */
  story(line: TableLine<State>): Words[];
  /** Whether a lesson's question asks for the line's value, which must then be hidden. */
  isAsked?(line: TableLine<State>): boolean;
  /**
   * Completes "Removed: row 3 ...", to say why a better row with the same state replaces a line.
   */
  likeness: string;
  /** Replaces "the same" in "lost to a row that remembers the same", where that would mislead. */
  sameness?: string;
  overlay(line: TableLine<State>): Overlay;
}

export interface TreeStep {
  text: string;
  reads: readonly number[];
}

/** A run of a dynamic program on the current graph. */
export interface Run<State> {
  title: string;
  /** The steps and the tables that each reads, if the steps form a tree. */
  tree?: readonly TreeStep[];
  request: TableRequest;
  /** How many steps the view can show. */
  stepCount: number;
  tell(table: Table<State>): Telling<State>;
  barsAt?(step: number): BarChart | undefined;
}
