import { MOST_TARGET_VERTICES } from "../../scene/limits.js";
import { requestGraph } from "../../scene/request.js";
import { unwrap } from "../../solver/request.js";
import { counted } from "../../wording/phrases.js";
import { piecesAfter, progressOf } from "../construction.js";
import { demand, type Poser, QUICK } from "./posed.js";

/**
 * Asks the reader to build the graph with a limited number of labels, which the Build view
 * enforces.
 */
export const poseBuild: Poser = ({ happy, scene, listing, question }) => {
  demand(
    listing.vertices.length <= MOST_TARGET_VERTICES,
    `A graph to build has at most ${MOST_TARGET_VERTICES} vertices.`,
  );
  const request = { graph: requestGraph(scene.graph), timeLimitMs: QUICK.timeLimitMs };
  // Without `search` the expression is the same on every machine, and so is the default label
  // limit.
  let { expression } = unwrap(happy.analyze({ ...request, search: false }));
  const budget = question.number ?? expression.width;
  if (budget < expression.width) expression = unwrap(happy.analyze(request)).expression;
  demand(
    budget >= expression.width,
    `The solver needs ${counted(expression.width, "label")} for this graph.`,
  );
  demand(budget <= listing.vertices.length + 1, "That is more labels than the graph could use.");
  const veil = { hides: "coloring", budget } as const;
  return {
    form: "construction",
    prompt: `Build this graph with at most ${counted(budget, "label")}.`,
    scene: { ...scene, view: { name: "build", step: 0 } },
    veil,
    isUnfinished: (pieces) => !progressOf(happy, listing, pieces).deadEnd,
    judge(pieces) {
      const { deadEnd, isDone, unused, missing } = progressOf(happy, listing, pieces);
      if (isDone) return undefined;
      if (deadEnd)
        return "From here the graph cannot be finished. The builder says why; take a step back.";
      if (unused.length + missing.length === 0) return "The pieces are not united yet.";
      return `It still lacks ${counted(unused.length, "vertex", "vertices")} and ${counted(missing.length, "edge")}.`;
    },
    hint: () => "An edge needs its ends in one piece, under different labels.",
    solution: `For example, with labels as numbers and read from the inside out: ${expression.text}`,
    settled: {
      veil,
      attempt: ({ moves } = {}) => ({
        moves:
          moves && progressOf(happy, listing, piecesAfter(moves)).isDone
            ? moves
            : unwrap(happy.complete({ ...request, labels: budget, pieces: [] })).moves,
      }),
    },
  };
};
