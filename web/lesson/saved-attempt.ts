// Validates a reader's saved work. It comes from their browser or course system, and may no longer
// fit the question.

import { extentOf } from "../scene/extent.js";
import type { Scene } from "../scene/scene.js";
import type { Solver } from "../solver/load.js";
import type { Attempt } from "./attempt.js";
import { possibleMoves } from "./construction.js";
import type { Question } from "./lesson.js";
import { isPlayOf, openingPlay, type Play } from "./play.js";
import { gameIn } from "./questions/formulas.js";
import type { Posed } from "./questions/posed.js";
import { askedTable } from "./questions/rows.js";

function fitsPlay(happy: Solver, { scene, veil: { rules } }: Posed, play: Play): boolean {
  const game = gameIn({ happy, scene });
  const copies = Math.min(rules?.copies ?? Infinity, openingPlay(game).copies);
  return isPlayOf(game, play) && (!rules || !!rules.isAdjustable || play.copies === copies);
}

/**
 * Whether a saved attempt refers only to vertices, rows and choices that the question has. A
 * puzzle's colors are filtered by `usableColors` instead.
 */
export function fitsQuestion(
  happy: Solver,
  posed: Posed,
  question: Question,
  { play, moves, proof = [], picked = [], piles = [] }: Attempt,
): boolean {
  const { scene, veil, options } = posed;
  const vertices = () => extentOf(happy, scene.graph, 0).vertices;
  const numbers = [...picked, ...piles.flat()];
  const count = (): number =>
    options?.length ??
    question.choices?.length ??
    (veil.table ? askedTable(happy, scene).lines.length : 0);
  return (
    (!play || posed.form !== "play" || fitsPlay(happy, posed, play)) &&
    (!moves || possibleMoves(moves, vertices()) === moves) &&
    proof.flat(2).every((name) => vertices().includes(name)) &&
    (numbers.length === 0 || (Math.min(...numbers) >= 0 && Math.max(...numbers) < count()))
  );
}

/**
 * A puzzle's saved colors, without those that no longer fit the scene. Progress in format version 1
 * may date from before the lesson was changed.
 */
export function usableColors(
  happy: Solver,
  { graph, precoloring }: Scene,
  { colors = [] }: Attempt,
): Map<string, string> {
  const vertices = new Set(extentOf(happy, graph, 0).vertices);
  const offered = new Set(precoloring.values());
  return new Map(
    colors.filter(
      ([vertex, color]) => vertices.has(vertex) && !precoloring.has(vertex) && offered.has(color),
    ),
  );
}
