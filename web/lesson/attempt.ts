// The reader's work on an open question. It is plain data, since it is saved with the progress.
import { areMoves, having, isPlay, isText, listOf, type Test } from "../scene/shapes.js";
import type { BuildMove } from "../solver/structure-types.js";
import type { Play } from "./play.js";
import type { Traced } from "./proof.js";

export interface Attempt {
  /** A puzzle's colors, by vertex. */
  colors?: readonly (readonly [string, string])[];
  typed?: string;
  /** The indices of the selected table rows or choices, counted from 0. */
  picked?: readonly number[];
  /**
   * The piles into which the reader has sorted a table's equivalent rows. `pile` is the one that
   * the next tapped row goes to.
   */
  piles?: readonly (readonly number[])[];
  pile?: number;
  proof?: readonly Traced[];
  moves?: readonly BuildMove[];
  play?: Play;
  /** How many of the question's stages are done. */
  stage?: number;
  /** In a proof by cases, the vertex that was picked. Each of its colors is one stage. */
  split?: string;
  /**
   * The scene that the reader has drawn, as saved JSON. `isAsked` says whether the question has
   * been asked about it yet.
   */
  drawn?: object;
  isAsked?: boolean;
}

/**
 * The part of an attempt that is kept once its question is finished: the reader's own scene, or
 * else their construction or their proof.
 */
export function lastingPartOf({ drawn, moves, split, proof }: Attempt): Attempt | undefined {
  if (drawn) return { drawn };
  if (moves) return { moves };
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

/** Reads a saved attempt, keeping only the fields that have a valid shape. */
export const attemptIn = (value: unknown): Attempt =>
  Object.fromEntries(
    Object.entries(SHAPES).flatMap(([name, test]) =>
      test(Object(value)[name]) ? [[name, Object(value)[name]]] : [],
    ),
  );
