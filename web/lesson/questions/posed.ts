// What a question becomes on one scene, and what the kinds of question share.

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

/** What the page holds back while a question is open. */
export interface Veil {
  /** The solver's coloring, or only its smiles and dashes. */
  hides?: "coloring" | "moods";
  /**
   * A table's step that the player stops at. Either the reader makes a `move`, or the value of one
   * `row` is hidden. If `cells` is set, only that many of the row's cells are shown.
   */
  table?: {
    step: number;
    row?: number;
    cells?: number;
    move?: "strike" | "struck" | "sort" | "keep";
  };
  /** The reduction, with a gadget missing or too small. The reader may then cheat. */
  rules?: Rules;
  /** The reader is drawing the scene that a question will be about. */
  isSketch?: boolean;
  /** The builder's labels. */
  budget?: number;
}

export interface Answers {
  coloring: ReadonlyMap<string, string>;
  vertex: string;
  edge: Pair;
  number: number;
  /** Counted from 0. */
  rows: readonly number[];
  piles: readonly (readonly number[])[];
  proof: readonly Traced[];
  choice: number;
  construction: Pieces;
  /** "impossible" says that no play does what is asked. */
  play: Play | "impossible";
}

export type Form = keyof Answers;

export interface PosedAs<Shape extends Form> {
  form: Shape;
  prompt: string;
  /** What to show while the question is open. */
  scene: Scene;
  veil: Veil;
  /** Choices that the solver has made, as plain text. The author's own are in the question. */
  options?: readonly string[];
  /** Set where "impossible" is on offer as an answer: whether it is the right one. */
  isImpossible?: boolean;
  /** What must be tried before "impossible" is taken. It says nothing of whether that is right. */
  untriedIn?(play: Play): string | undefined;
  /** Why the answer is wrong, or undefined if it is right. */
  judge(answer: Answers[Shape]): string | undefined;
  /** Whether it is no answer yet, and so uses up no try. */
  isUnfinished?(answer: Answers[Shape]): boolean;
  /** A hint that the solver works out, and so a locked lesson withholds. */
  hint(answer: Answers[Shape]): string;
  /** The right answer in words. */
  solution: string;
  /** The stage that a right answer leads on to. */
  next?: Posed;
  /** Set where the stages that follow depend on the vertex that was picked. `next` is then the solver's pick. */
  nextFor?(vertex: string): Posed;
  /**
   * If set, the question's scene stays once it is settled, under this veil and with right work on it.
   * That work may be the reader's `own`, if it is right.
   */
  settled?: { veil: Veil; attempt?(own?: Attempt): Attempt };
}

export interface ProofQuestion extends PosedAs<"proof"> {
  ground: Ground;
  /** In a case, the vertex and color that it supposes. */
  supposed?: ReadonlyMap<string, string>;
  /** An optimal coloring; in a case, the best under its supposition. */
  coloring: ReadonlyMap<string, string>;
  /** The optimum over all colorings, which the bound must come down to. */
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

/** Throws a FormatError that says why, if the question cannot be asked of the scene. */
export type Poser = (setting: Setting) => Posed;

/** Questions are worked out on the page's own thread, so each call is kept short. */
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

/** A view could give the answer away, so it opens only once the question is settled. */
export const withoutView = (scene: Scene): Scene => ({ ...scene, view: null });

/** "vertices", "edges" or "edge weight". */
export function unitOf({ scene }: Setting): string {
  return countsWeights(scene) ? "edge weight" : PROBLEMS[scene.problem].counts;
}

export const nameOfEdge = ([u, v]: readonly [string, string, ...unknown[]]): string => `${u}–${v}`;

export const isAuthorsChoice = ({ form, options }: Posed): boolean => form === "choice" && !options;
