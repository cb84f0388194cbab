// The reader's work on an open question. It is plain data, since it is saved with the progress.
import { areMoves, having, isPlay, isText, listOf, type Test } from "../scene/shapes.js";
import type { BuildMove } from "../solver/structure-types.js";
import type { Play } from "./play.js";
import type { Traced } from "./proof.js";

export interface Attempt {
  /** A puzzle's colors, by vertex. */
  colors?: readonly (readonly [string, string])[];
  typed?: string;
  /** Rows or choices, counted from 0. */
  picked?: readonly number[];
  /** Rows that look alike, and the pile that a tapped row goes on. */
  piles?: readonly (readonly number[])[];
  pile?: number;
  proof?: readonly Traced[];
  moves?: readonly BuildMove[];
  play?: Play;
  /** How many of the question's stages are done. */
  stage?: number;
  /** The vertex whose cases those stages are. */
  split?: string;
  /** The reader's own scene, in its saved form, and whether the question has been put on it. */
  drawn?: object;
  isAsked?: boolean;
}

/** What stays once the question is settled: the reader's own scene, or else their proof. */
export function lastingPartOf({ drawn, split, proof }: Attempt): Attempt | undefined {
  if (drawn) return { drawn };
  return split || proof ? { split, proof } : undefined;
}

const SHAPES: Record<keyof Attempt, Test> = {
  colors: listOf(having({ 0: isText, 1: isText })),
  typed: isText,
  split: isText,
  picked: listOf(Number.isInteger),
  piles: listOf(listOf(Number.isInteger)),
  pile: Number.isInteger,
  proof: listOf(listOf((item) => isText(item) || listOf(isText)(item))),
  stage: Number.isInteger,
  drawn: (value) => value instanceof Object,
  isAsked: (value) => value === true,
  moves: areMoves,
  play: isPlay,
};

/** What is sound in a saved attempt. */
export const attemptIn = (value: unknown): Attempt =>
  Object.fromEntries(
    Object.entries(SHAPES).flatMap(([name, test]) =>
      test(Object(value)[name]) ? [[name, Object(value)[name]]] : [],
    ),
  );
