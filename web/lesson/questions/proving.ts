// Prove the coloring on screen optimal, by tracing chains and trees.
import { coloringOf, solveRequest } from "../../scene/request.js";
import { unwrap } from "../../solver/request.js";
import { counted, inWords } from "../../wording/phrases.js";
import {
  boundOf,
  edgesUnder,
  type Ground,
  keyOfItem,
  lossOf,
  nameOfItem,
  type Traced,
  titleOf,
} from "../proof.js";
import { demand, type Poser, QUICK, unitOf, withoutView } from "./posed.js";

export const poseProve: Poser = (setting) => {
  const { happy, scene, listing } = setting;
  const unit = unitOf(setting);
  demand(unit !== "edge weight", "A proof to trace needs a graph without weights.");
  const explanation = unwrap(happy.explain({ ...solveRequest(scene), ...QUICK }));
  const { value, total, complete, scale, obstacles } = explanation;
  demand(
    value < total,
    "Everything can be happy here. Let two different precolors reach each other.",
  );
  const { problem, precoloring } = scene;
  const ground: Ground = { ...listing, problem, precoloring, allowsHalves: scale > 1 };
  const known = obstacles.map(({ items }) => items);
  demand(
    complete && boundOf(ground, known) === value,
    "The solver found no proof of whole and half chains for this graph. Change an edge or a precolor.",
  );
  const coloring = coloringOf(explanation);
  const unhappyIn = (items: Traced): Traced =>
    items.filter((item) =>
      edgesUnder(ground, [item]).some(([u, v]) => coloring.get(u) !== coloring.get(v)),
    );
  const listed = (items: Traced): string => inWords(items.map(nameOfItem), 60);
  const keyOf = (items: Traced): string => items.map(keyOfItem).sort().join();
  return {
    form: "proof",
    prompt: `Prove that no coloring has more than ${counted(value, unit === "edges" ? "happy edge" : "happy vertex", `happy ${unit}`)}.`,
    scene: withoutView(scene),
    veil: {},
    ground,
    value,
    coloring,
    isUnfinished: () => true,
    judge(proof) {
      const bound = boundOf(ground, proof);
      return bound === value ? undefined : `Your chains still allow ${bound}.`;
    },
    hint(proof) {
      const at = proof.findIndex((items) => unhappyIn(items).length > lossOf(ground, items));
      const wasteful = proof[at];
      if (wasteful && !ground.allowsHalves)
        return `Your ${titleOf(ground, wasteful, at)} uses up the unhappy ${listed(unhappyIn(wasteful))}, more than it accounts for. Delete it.`;
      const next = known.find((items) => !proof.some((own) => keyOf(own) === keyOf(items)));
      return `One proof uses ${listed(next ?? [])} together.`;
    },
    solution: `For example: ${known.map(listed).join("; ")}.`,
    settled: { veil: {}, attempt: () => ({ proof: known }) },
  };
};
