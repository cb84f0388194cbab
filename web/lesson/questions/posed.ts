// The types of a posed question, which is a question worked out for one scene, and helpers that all
// kinds of question share.

import type { Pair } from "../../drawing/overlay.js";
import { type Picture, pictureOf } from "../../drawing/picture.js";
import { FormatError } from "../../scene/errors.js";
import { coloringOf, solveRequest } from "../../scene/request.js";
import { countsWeights, type Listing, type Scene } from "../../scene/scene.js";
import { isBaseline } from "../../solver/algorithm-names.js";
import type { Solver } from "../../solver/load.js";
import { PROBLEMS } from "../../solver/problems.js";
import { unwrap } from "../../solver/request.js";
import type { Solution } from "../../solver/types.js";
import type { Attempt } from "../attempt.js";
import type { Pieces } from "../construction.js";
import type { Question } from "../lesson.js";
import type { Play, Rules } from "../play.js";
import type { Ground, Traced } from "../proof.js";

/** What the page hides from the reader while a question is unanswered. */
export interface Veil {
  /**
   * "coloring" hides the solver's coloring. "moods" shows it, but hides the marks of what is happy.
   */
  hides?: "coloring" | "moods";
  /**
   * The step of an algorithm's table at which the view stops. Either the reader makes a `move`, or
   * the value of one `row` is hidden. If `cells` is set, only that many of the row's cells are
   * shown.
   */
  table?: {
    step: number;
    row?: number;
    cells?: number;
    move?: "strike" | "struck" | "sort" | "keep";
  };
  /**
   * A weakened version of the reduction, with a gadget missing or too small, so that cheating may
   * work.
   */
  rules?: Rules;
  /** The reader is drawing the scene that a question will be about. */
  isSketch?: boolean;
  /** How many labels the reader may use in the Build view. */
  budget?: number;
}

export interface Answers {
  coloring: ReadonlyMap<string, string>;
  vertex: string;
  edge: Pair;
  number: number;
  /** The indices of the selected table rows, counted from 0. */
  rows: readonly number[];
  piles: readonly (readonly number[])[];
  proof: readonly Traced[];
  choice: number;
  construction: Pieces;
  /** A coloring of the reduction's graph, or "impossible" to claim that none does what is asked. */
  play: Play | "impossible";
}

export type Form = keyof Answers;

export interface PosedAs<Shape extends Form> {
  form: Shape;
  prompt: string;
  /** What to show while the question is open. */
  scene: Scene;
  veil: Veil;
  /**
   * Generated choices, as plain text. Choices that the author wrote are in `Question.choices`
   * instead.
   */
  options?: readonly string[];
  /** Whether "impossible" is the right answer. Undefined if that answer is not offered. */
  isImpossible?: boolean;
  /**
   * A message about what the reader must try before they may answer "impossible", if anything. It
   * does not reveal whether that answer is right.
   */
  untriedIn?(play: Play): string | undefined;
  /** Why the answer is wrong, or undefined if it is right. */
  judge(answer: Answers[Shape]): string | undefined;
  /** Whether the answer is incomplete rather than wrong, so that submitting it uses up no try. */
  isUnfinished?(answer: Answers[Shape]): boolean;
  /** A hint computed by the solver. A locked lesson does not show it. */
  hint(answer: Answers[Shape]): string;
  /** The right answer in words. */
  solution: string;
  /** In a question with several stages, the stage that follows a right answer. */
  next?: Posed;
  /**
   * Gives the next stage, in a question where it depends on which vertex the reader picked. In such
   * a question, `next` is the stage for the vertex that the solver would pick.
   */
  nextFor?(vertex: string): Posed;
  /**
   * If set, the question's scene stays on screen after the question is finished. `veil` says what
   * is still hidden. `attempt` gives a right solution to show, which may be the reader's, passed as
   * `own`.
   */
  settled?: { veil: Veil; attempt?(own?: Attempt): Attempt };
}

export interface ProofQuestion extends PosedAs<"proof"> {
  ground: Ground;
  /** In a proof by cases: the vertex and the color that this case assumes. */
  supposed?: ReadonlyMap<string, string>;
  /** An optimal coloring. In a proof by cases, it is the best one under this case's assumption. */
  coloring: ReadonlyMap<string, string>;
  /** The optimum over all colorings. The reader's proof must bring the upper bound down to it. */
  value: number;
}

type PlainForm = Exclude<Form, "proof">;
export type Posed = { [Shape in PlainForm]: PosedAs<Shape> }[PlainForm] | ProofQuestion;

export function stagesOf(posed: Posed, picked?: string): Posed[] {
  const next = (picked !== undefined && posed.nextFor?.(picked)) || posed.next;
  return [posed, ...(next ? stagesOf(next) : [])];
}

export interface Setting {
  happy: Solver;
  scene: Scene;
  listing: Listing;
  question: Question;
}

/**
 * Works out one kind of question for a scene. Throws a FormatError that says why, if the question
 * cannot be asked about that scene.
 */
export type Poser = (setting: Setting) => Posed;

/** Solver options for questions. They run on the main thread, so the time limit is short. */
export const QUICK = { algorithm: "auto", timeLimitMs: 1500 } as const;

export function demand(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new FormatError(problem);
}

export function optimumOf(happy: Solver, scene: Scene): Solution {
  const best = unwrap(happy.solve({ ...solveRequest(scene), ...QUICK }));
  demand(
    best.status === "optimal",
    "The solver could not prove this graph's optimum quickly enough for a question.",
  );
  return best;
}

/** The coloring that the page shows for the scene, by the scene's own algorithm. */
export function shownPicture({ happy, scene, listing }: Setting): Picture {
  const reply = unwrap(happy.solve({ ...solveRequest(scene), timeLimitMs: QUICK.timeLimitMs }));
  const isRepeatable = reply.status === "optimal" || isBaseline(scene.algorithm);
  demand(isRepeatable, "The solver could not finish this graph quickly enough for a question.");
  return pictureOf(scene, listing, coloringOf(reply));
}

/** Closes the scene's view, which could give the answer away while the question is open. */
export const withoutView = (scene: Scene): Scene => ({ ...scene, view: null });

/** What the score counts: "vertices", "edges" or "edge weight". */
export function unitOf({ scene }: Setting): string {
  return countsWeights(scene) ? "edge weight" : PROBLEMS[scene.problem].counts;
}

export const nameOfEdge = ([u, v]: readonly [string, string, ...unknown[]]): string => `${u}–${v}`;

export const isAuthorsChoice = ({ form, options }: Posed): boolean => form === "choice" && !options;
