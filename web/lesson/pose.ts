import { extentOf } from "../scene/extent.js";
import { describeRho } from "../scene/goal.js";
import type { Scene } from "../scene/scene.js";
import type { Solver } from "../solver/load.js";
import { PROBLEM_NAMES as ALL, PROBLEMS, STRICT_PROBLEMS as STRICT } from "../solver/problems.js";
import type { Problem } from "../solver/types.js";
import { COLORLESS, ON_FORMULA } from "./identity.js";
import type { Question, QuestionKind } from "./lesson.js";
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
import { demand, type Posed, type Poser } from "./questions/posed.js";
import { poseProve } from "./questions/proving.js";
import { poseRowValue } from "./questions/rows.js";
import { poseBestRows, poseBrokenRows, poseWholeJoin } from "./questions/table-moves.js";

/** Some questions solve once for each edge, on the page's own thread. */
const MOST = { vertices: 60, edges: 200 } as const;

interface Kind {
  label: string;
  pose: Poser;
  /** The problems that its scene may have. */
  takes: readonly Problem[];
}

export const KINDS: Record<QuestionKind, Kind> = {
  optimum: { label: "Reach the optimum", pose: poseOptimum, takes: ALL },
  "happy-vertex": { label: "Pick a happy vertex", pose: poseHappyVertex, takes: ALL },
  "unhappy-edge": { label: "Pick an unhappy edge", pose: poseUnhappyEdge, takes: STRICT },
  "doomed-vertex": {
    label: "Pick a vertex that is never happy",
    pose: poseDoomedVertex,
    takes: STRICT,
  },
  "undecided-vertex": {
    label: "Pick a vertex with two optimal colors",
    pose: poseUndecidedVertex,
    takes: STRICT,
  },
  "costly-edge": { label: "Pick an edge whose removal helps", pose: poseCostlyEdge, takes: STRICT },
  count: { label: "Count what is happy", pose: poseCount, takes: ALL },
  best: { label: "Give the optimum", pose: poseBest, takes: ALL },
  loss: { label: "Give how much must be unhappy", pose: poseLoss, takes: ALL },
  greedy: { label: "Give the score of the best single color", pose: poseGreedy, takes: ALL },
  width: { label: "Give the clique-width", pose: poseWidth, takes: ALL },
  "row-value": { label: "Predict a row's value", pose: poseRowValue, takes: STRICT },
  "broken-rows": {
    label: "Predict the rows that a join breaks",
    pose: poseBrokenRows,
    takes: STRICT,
  },
  build: { label: "Build the graph with so many labels", pose: poseBuild, takes: ALL },
  "reach-k": { label: "Reach k in the reduction", pose: poseReachK, takes: ALL },
  shortfall: { label: "Give how far the reduction misses k", pose: poseShortfall, takes: ALL },
  prove: { label: "Prove the optimum with chains", pose: poseProve, takes: STRICT },
  "best-rows": {
    label: "Sort a table's rows, and keep the best",
    pose: poseBestRows,
    takes: STRICT,
  },
  "whole-join": {
    label: "Strike out, sort and keep at a join",
    pose: poseWholeJoin,
    takes: STRICT,
  },
  "free-play": { label: "Reach k with no precolored neighbors", pose: poseFreePlay, takes: ALL },
  "free-cheat": { label: "Cheat with no precolored neighbors", pose: poseFreeCheat, takes: ALL },
  cheat: { label: "Cheat with so many copies", pose: poseCheat, takes: ALL },
  copies: { label: "Find how many copies stop all cheats", pose: poseCopies, takes: ALL },
  choice: {
    label: "Your own, with choices",
    pose: ({ scene, question }) => poseChoice(scene, question),
    takes: ALL,
  },
};

export const isOnFormula = ({ kind }: Question): boolean => ON_FORMULA.includes(kind);

export const isColorless = (question: Question | null): boolean =>
  !!question && COLORLESS.includes(question.kind);

/** Works a question out on a scene. Throws, saying why, if it cannot be asked there. */
export function pose(happy: Solver, scene: Scene, question: Question): Posed {
  if (question.kind === "choice") return poseChoice(scene, question);
  demand(scene.graph.form !== "picture", "A question needs a graph, and this is a picture.");
  demand(
    KINDS[question.kind].takes.includes(scene.problem),
    `This question cannot be asked about ${PROBLEMS[scene.problem].title.toLowerCase()}.`,
  );
  const { vertices, edges = [], edgeCount } = extentOf(happy, scene.graph, MOST.edges);
  if (!isOnFormula(question)) {
    demand(vertices.length > 0, "A question needs a graph.");
    demand(
      vertices.length <= MOST.vertices && edgeCount <= MOST.edges,
      `A question's graph has at most ${MOST.vertices} vertices and ${MOST.edges} edges.`,
    );
  }
  const posed = KINDS[question.kind].pose({ happy, scene, listing: { vertices, edges }, question });
  if (scene.rho === undefined || isOnFormula(question) || isColorless(question)) return posed;
  const rule = `A happy vertex matches at least ${describeRho(scene.rho)} of its neighbors.`;
  return { ...posed, prompt: `${rule} ${posed.prompt}` };
}
