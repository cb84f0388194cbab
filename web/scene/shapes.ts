// Validators for the shape of saved JSON, shared by scenes and by students' progress.
import type { ViewState } from "./view-state.js";

export type Test = (value: unknown) => boolean;

export const isText: Test = (value) => typeof value === "string";
const isFlag: Test = (value) => value === true;
const isCount: Test = (value) => Number.isSafeInteger(value) && Number(value) >= 0;

/** The highest label that is accepted. The Build view draws a button for each label up to it. */
const MOST_LABELS = 100;
const isLabel: Test = (value) => isCount(value) && value !== 0 && Number(value) <= MOST_LABELS;

export const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);

export const having =
  (tests: Record<string, Test>): Test =>
  (value) =>
    Object.entries(tests).every(([name, test]) => test(Object(value)[name]));

const isOnLabels = having({ vertex: isText, i: isLabel, j: isLabel });
const MOVES = new Map([
  ["vertex", having({ vertex: isText, label: isLabel })],
  ["union", having({ vertex: isText, other: isText })],
  ["join", isOnLabels],
  ["rename", isOnLabels],
]);

export const areMoves: Test = listOf((move) => !!MOVES.get(Object(move).kind)?.(move));

export const isPlay: Test = having({
  clauses: listOf(isText),
  variables: listOf(having({ color: isText, dissenters: isCount })),
  copies: isCount,
});

const VIEW_STATE: Record<keyof ViewState, Test> = {
  step: isCount,
  vertex: isText,
  choice: isText,
  row: isCount,
  line: isCount,
  cases: listOf(isCount),
  labels: isLabel,
  cheats: isFlag,
  locked: isFlag,
};

const isViewState: Test = (value) =>
  value instanceof Object &&
  Object.entries(value).every(
    ([name, field]) =>
      Object.hasOwn(VIEW_STATE, name) && VIEW_STATE[name as keyof ViewState](field),
  );

/** Validates a list of [view name, view state] pairs. */
export const areViewStates: Test = listOf(
  (row) => Array.isArray(row) && having({ 0: isText, 1: isViewState })(row),
);
