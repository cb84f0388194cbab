// The reader's work on an open question. It is plain data, since it is saved with the progress.
import type { BuildMove } from "../solver/structure-types.js";
import type { Play } from "./play.js";

export interface Attempt {
  /** A puzzle's colors, by vertex. */
  colors?: readonly (readonly [string, string])[];
  typed?: string;
  /** Rows or choices, counted from 0. */
  picked?: readonly number[];
  moves?: readonly BuildMove[];
  play?: Play;
}

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === "string";
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const having =
  (tests: Record<string, Test>): Test =>
  (value) =>
    Object.entries(tests).every(([name, test]) => test(Object(value)[name]));

const SHAPES: Record<keyof Attempt, Test> = {
  colors: listOf(having({ 0: isText, 1: isText })),
  typed: isText,
  picked: listOf(Number.isInteger),
  moves: listOf(having({ kind: isText, vertex: isText })),
  play: having({
    clauses: listOf(isText),
    variables: listOf(having({ color: isText, dissenters: Number.isInteger })),
    copies: Number.isInteger,
  }),
};

/** What is sound in a saved attempt. */
export const attemptIn = (value: unknown): Attempt =>
  Object.fromEntries(
    Object.entries(SHAPES).flatMap(([name, test]) =>
      test(Object(value)[name]) ? [[name, Object(value)[name]]] : [],
    ),
  );
