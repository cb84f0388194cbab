// Every kind of question, with all its traits. docs/lessons.md says what each asks.
import { PROBLEM_NAMES as ALL, STRICT_PROBLEMS as STRICT } from "../solver/problems.js";
import type { Problem } from "../solver/types.js";
import type { Question } from "./lesson.js";
import { NO_GADGETS, type Rules } from "./play.js";
import { poseBuild } from "./questions/building.js";
import { poseCheat, poseCopies, poseFreeCheat } from "./questions/cheats.js";
import { poseChoice } from "./questions/choice.js";
import { poseFreePlay, poseReachK, poseShortfall } from "./questions/formulas.js";
import { poseBest, poseCount, poseGreedy, poseLoss, poseWidth } from "./questions/numbers.js";
import { poseOptimum } from "./questions/optimum.js";
import {
  poseCostlyEdge,
  poseDoomedVertex,
  poseHappyVertex,
  poseUndecidedVertex,
  poseUnhappyEdge,
} from "./questions/picks.js";
import type { Poser } from "./questions/posed.js";
import { poseProve } from "./questions/proving.js";
import { poseRowValue } from "./questions/rows.js";
import { poseBestRows, poseBrokenRows, poseWholeJoin } from "./questions/table-moves.js";

export interface Kind {
  /** The kind's name in the lesson writer. */
  label: string;
  /** The first version of the lesson file format that has this kind. */
  version: number;
  /**
   * What the answer depends on: the precolored graph's optimum, the coloring that the scene's
   * algorithm shows, an algorithm's table, the formula, the uncolored graph, or the author's text.
   * The keys of saved marks depend on this field, so a kind's value must never change.
   */
  about: "optimum" | "shown coloring" | "table" | "formula" | "graph" | "words";
  /** The problems for which this kind of question can be asked. */
  takes: readonly Problem[];
  pose: Poser;
  /** What the question's `number` counts, where the author may give one. */
  number?: "Row" | "Labels" | "Copies";
  /** The prompt for a printed sheet, if the usual one speaks of tapping. */
  onPaper?: string;
  /** Whether the solution sheet adds a proof that no coloring is better. */
  isArgued?: boolean;
  /** The number of clauses in the random formula that is generated for a variant of the question. */
  clauses?: number;
  /**
   * Which gadgets the reduction has while the reader types their own formula. By default it has
   * all.
   */
  rules?(number: number | undefined): Rules | undefined;
}

const SORTING = "Group the rows that look alike, and circle the best of each group.";

const table = <Name extends string>(kinds: Record<Name, Kind>): Record<Name, Kind> => kinds;

/** The kinds of question by name. The names appear in lesson files, so they must never change. */
export const KINDS = table({
  optimum: {
    label: "Reach the optimum",
    version: 1,
    about: "optimum",
    takes: ALL,
    pose: poseOptimum,
    isArgued: true,
  },
  "happy-vertex": {
    label: "Pick a happy vertex",
    version: 1,
    about: "shown coloring",
    takes: ALL,
    pose: poseHappyVertex,
  },
  "unhappy-edge": {
    label: "Pick an unhappy edge",
    version: 1,
    about: "shown coloring",
    takes: STRICT,
    pose: poseUnhappyEdge,
  },
  "doomed-vertex": {
    label: "Pick a vertex that is never happy",
    version: 1,
    about: "optimum",
    takes: STRICT,
    pose: poseDoomedVertex,
  },
  "undecided-vertex": {
    label: "Pick a vertex with two optimal colors",
    version: 1,
    about: "optimum",
    takes: STRICT,
    pose: poseUndecidedVertex,
  },
  "costly-edge": {
    label: "Pick an edge whose removal helps",
    version: 1,
    about: "optimum",
    takes: STRICT,
    pose: poseCostlyEdge,
    isArgued: true,
  },
  count: {
    label: "Count what is happy",
    version: 1,
    about: "shown coloring",
    takes: ALL,
    pose: poseCount,
  },
  best: {
    label: "Give the optimum",
    version: 1,
    about: "optimum",
    takes: ALL,
    pose: poseBest,
    isArgued: true,
  },
  loss: {
    label: "Give how much must be unhappy",
    version: 1,
    about: "optimum",
    takes: ALL,
    pose: poseLoss,
    isArgued: true,
  },
  greedy: {
    label: "Give the score of the best single color",
    version: 1,
    about: "optimum",
    takes: ALL,
    pose: poseGreedy,
  },
  width: {
    label: "Give the clique-width",
    version: 1,
    about: "graph",
    takes: ALL,
    pose: poseWidth,
  },
  "row-value": {
    label: "Predict a row's value",
    version: 1,
    about: "table",
    takes: STRICT,
    pose: poseRowValue,
    number: "Row",
  },
  "broken-rows": {
    label: "Predict the rows that a join breaks",
    onPaper: "Strike out the rows in which this join breaks a claim.",
    version: 1,
    about: "table",
    takes: STRICT,
    pose: poseBrokenRows,
  },
  build: {
    label: "Build the graph with so many labels",
    version: 1,
    about: "graph",
    takes: ALL,
    pose: poseBuild,
    number: "Labels",
  },
  "reach-k": {
    label: "Reach k in the reduction",
    version: 1,
    about: "formula",
    takes: ALL,
    pose: poseReachK,
    clauses: 4,
  },
  shortfall: {
    label: "Give how far the reduction misses k",
    version: 1,
    about: "formula",
    takes: ALL,
    pose: poseShortfall,
    clauses: 5,
  },
  choice: {
    label: "Your own, with choices",
    version: 2,
    about: "words",
    takes: ALL,
    pose: ({ scene, question }) => poseChoice(scene, question),
  },
  prove: {
    label: "Prove the optimum with chains",
    version: 2,
    about: "optimum",
    takes: STRICT,
    pose: poseProve,
    isArgued: true,
  },
  "best-rows": {
    label: "Sort a table's rows, and keep the best",
    onPaper: SORTING,
    version: 2,
    about: "table",
    takes: STRICT,
    pose: poseBestRows,
  },
  "whole-join": {
    label: "Strike out, sort and keep at a join",
    onPaper: `Strike out the rows in which this join breaks a claim. ${SORTING}`,
    version: 2,
    about: "table",
    takes: STRICT,
    pose: poseWholeJoin,
  },
  "free-play": {
    label: "Reach k with no precolored neighbors",
    version: 2,
    about: "formula",
    takes: ALL,
    pose: poseFreePlay,
    clauses: 2,
    rules: () => NO_GADGETS,
  },
  "free-cheat": {
    label: "Cheat with no precolored neighbors",
    onPaper: "Recolor the round vertices to reach k while a clause is false.",
    version: 2,
    about: "formula",
    takes: ALL,
    pose: poseFreeCheat,
    clauses: 2,
    rules: () => NO_GADGETS,
  },
  cheat: {
    label: "Cheat with so many copies",
    onPaper:
      "Recolor the round vertices to reach k while a clause is false, or say why that cannot be done.",
    version: 2,
    about: "formula",
    takes: ALL,
    pose: poseCheat,
    clauses: 4,
    number: "Copies",
    rules: (copies) => (copies ? { copies } : undefined),
  },
  copies: {
    label: "Find how many copies stop all cheats",
    version: 2,
    about: "formula",
    takes: ALL,
    pose: poseCopies,
    clauses: 4,
    rules: () => ({ copies: 1 }),
  },
});

export type QuestionKind = keyof typeof KINDS;
export const QUESTION_KINDS = Object.keys(KINDS) as readonly QuestionKind[];

export const isAbout = (question: Question | null, about: Kind["about"]): boolean =>
  !!question && KINDS[question.kind].about === about;
