import type { BarChart } from "../../drawing/exhibit.js";
import type { Overlay } from "../../drawing/overlay.js";
import type { Table, TableLine, TableRequest } from "../../solver/table-types.js";
import type { Words } from "../prose.js";

/** One step of a program, in words and marks. Each table view has its own. */
export interface Telling<State> {
  /** What the step does to the graph. */
  sentence: Words;
  /** How its table comes about. */
  rule: Words;
  /** What the next one will do, so that the reader can foresee its table. */
  next?: Words;
  headings: Words[];
  /** The columns of the labels that the step forgets. */
  forgotten?: readonly number[];
  /** The columns that play no part in comparing lines. */
  grayed?: readonly number[];
  valueHeading: string;
  /** What a line needs to know of the row that it comes from, if its own cells do not say. */
  before?(line: TableLine<State>): Words;
  cells(line: TableLine<State>): Words[];
  /** What a line adds to the values that it came from, such as "+ 2×1". By default, its gain. */
  gain?(line: TableLine<State>): string;
  /** What the line stands for, and where its gain comes from. */
  story(line: TableLine<State>): Words[];
  /** Whether a question hides the line's value. */
  isAsked?(line: TableLine<State>): boolean;
  /** Why a better line with the same state makes this one needless. */
  likeness: string;
  /** What such lines remember, if "the same" would mislead. */
  sameness?: string;
  overlay(line: TableLine<State>): Overlay;
}

export interface TreeStep {
  text: string;
  reads: readonly number[];
}

/** A run of a program on the present graph. */
export interface Run<State> {
  title: string;
  /** The steps, if they form a tree. */
  tree?: readonly TreeStep[];
  request: TableRequest;
  /** How many steps can be told. */
  stepCount: number;
  tell(table: Table<State>): Telling<State>;
  barsAt?(step: number): BarChart | undefined;
}
