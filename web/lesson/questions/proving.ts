// Asks the reader to prove the shown coloring optimal, by tracing chains and trees between
// different precolors. If those are not enough, the proof splits into cases on one vertex's color.
import { coloringOf, solveRequest } from "../../scene/request.js";
import type { Explanation } from "../../solver/explain-types.js";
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
import {
  demand,
  type Posed,
  type Poser,
  type ProofQuestion,
  QUICK,
  type Setting,
  unitOf,
  withoutView,
} from "./posed.js";

const MOST_TRIED_SPLITS = 12;

type Supposition = readonly [vertex: string, color: string];

function explained({ happy, scene }: Setting, supposed?: Supposition): Explanation {
  const precoloring = new Map([...scene.precoloring, ...(supposed ? [supposed] : [])]);
  return unwrap(happy.explain({ ...solveRequest({ ...scene, precoloring }), ...QUICK }));
}

function claimOf(setting: Setting, value: number): string {
  const unit = unitOf(setting);
  const one = unit === "edges" ? "happy edge" : "happy vertex";
  return `no coloring has more than ${counted(value, one, `happy ${unit}`)}`;
}

/**
 * Builds the stage in which the reader traces a proof. Returns undefined if even the solver's
 * chains, counted whole or half, do not bring the bound down to `value`.
 */
function tracing(
  setting: Setting,
  explanation: Explanation,
  value: number,
  supposition?: Supposition,
): ProofQuestion | undefined {
  const { scene, listing } = setting;
  const supposed = supposition && new Map([supposition]);
  const ground: Ground = {
    ...listing,
    problem: scene.problem,
    precoloring: new Map([...scene.precoloring, ...(supposed ?? [])]),
    allowsHalves: explanation.scale > 1 || !!supposed,
  };
  const known = explanation.obstacles.map(({ items }) => items);
  if (explanation.bound > value || boundOf(ground, known) !== explanation.bound) return undefined;
  const coloring = coloringOf(explanation);
  const unhappyIn = (items: Traced): Traced =>
    items.filter((item) =>
      edgesUnder(ground, [item]).some(([u, v]) => coloring.get(u) !== coloring.get(v)),
    );
  const listed = (items: Traced): string => inWords(items.map(nameOfItem), 60);
  const keyOf = (items: Traced): string => items.map(keyOfItem).sort().join();
  const missingFrom = (all: readonly Traced[]) => (items: Traced) =>
    !all.some((each) => keyOf(each) === keyOf(items));
  /** Names a chain or tree that must be deleted before the proof can be finished. */
  function wasteIn(proof: readonly Traced[]): string | undefined {
    const at = proof.findIndex((items) => unhappyIn(items).length > lossOf(ground, items));
    const wasteful = proof[at];
    if (!wasteful || ground.allowsHalves) return undefined;
    return `Your ${titleOf(ground, wasteful, at)} uses up the unhappy ${listed(unhappyIn(wasteful))}, more than it accounts for. Delete it.`;
  }
  const inCase = supposition ? `If ${supposition.join(" is ")}, ` : "";
  return {
    form: "proof",
    prompt: `${inCase ? `${inCase}prove` : "Prove"} that ${claimOf(setting, value)}.`,
    scene: withoutView(scene),
    veil: {},
    ground,
    supposed,
    value,
    coloring,
    isUnfinished: () => true,
    judge(proof) {
      const bound = boundOf(ground, proof);
      if (bound <= value) return undefined;
      return `Your chains still allow ${bound}. ${wasteIn(proof) ?? ""}`.trim();
    },
    hint(proof) {
      const waste = wasteIn(proof);
      if (waste) return waste;
      const next = known.find(missingFrom(proof)) ?? [];
      const advice = proof.some(missingFrom(known))
        ? " Delete any of yours that is in its way."
        : "";
      return `One proof uses ${listed(next)} together.${advice}`;
    },
    solution: `${inCase ? `${inCase}for` : "For"} example: ${known.map(listed).join("; ")}.`,
    settled: {
      veil: {},
      attempt: ({ proof } = {}) => ({
        proof: proof && boundOf(ground, proof) <= value ? proof : known,
      }),
    },
  };
}

/**
 * Builds a proof by cases, with one stage for each color of the vertex. If chains cannot prove one
 * of the cases, returns that case's color instead.
 */
function casesOn(setting: Setting, { colors, value }: Explanation, vertex: string): Posed | string {
  let next: Posed | undefined;
  for (const color of colors.toReversed()) {
    const own = tracing(setting, explained(setting, [vertex, color]), value, [vertex, color]);
    if (!own) return color;
    const place = `Case ${colors.indexOf(color) + 1} of ${colors.length}.`;
    next = { ...own, prompt: `${place} ${own.prompt}`, next };
  }
  return next as Posed;
}

function poseCases(setting: Setting, explanation: Explanation): Posed {
  const { scene, listing } = setting;
  const { argument, value } = explanation;
  const free = listing.vertices.filter((vertex) => !scene.precoloring.has(vertex));
  const likely = argument?.kind === "cases" ? [argument.vertex] : [];
  const known = new Map<string, Posed | string>();
  function splitOn(vertex: string): Posed | string {
    const cases = known.get(vertex) ?? casesOn(setting, explanation, vertex);
    known.set(vertex, cases);
    return cases;
  }
  const works = (vertex: string): boolean =>
    free.includes(vertex) && typeof splitOn(vertex) !== "string";
  const good = [...likely, ...free.slice(0, MOST_TRIED_SPLITS)].find(works);
  demand(
    good !== undefined,
    "The solver found no proof of chains for this graph, even with one split into cases. Change an edge or a precolor.",
  );
  return {
    form: "vertex",
    prompt: `Prove that ${claimOf(setting, value)}. Chains alone fall short, so pick a vertex, and take each of its colors as a case.`,
    scene: withoutView(scene),
    veil: {},
    isUnfinished: (vertex) => !free.includes(vertex),
    judge(vertex) {
      if (!free.includes(vertex)) return `Vertex ${vertex} is precolored, so it has just one case.`;
      return works(vertex)
        ? undefined
        : `If ${vertex} is ${splitOn(vertex)}, the solver's chains still fall short, and you would have to split again. Another vertex is quicker.`;
    },
    hint: () => `Try a vertex that lies between the colors, such as ${good}.`,
    solution: `Take cases on ${good}.`,
    next: splitOn(good) as Posed,
    nextFor: (vertex) => splitOn(works(vertex) ? vertex : good) as Posed,
  };
}

export const poseProve: Poser = (setting) => {
  demand(unitOf(setting) !== "edge weight", "A proof to trace needs a graph without weights.");
  const explanation = explained(setting);
  const { value, total } = explanation;
  demand(
    value < total,
    "Everything can be happy here. Let two different precolors reach each other.",
  );
  return tracing(setting, explanation, value) ?? poseCases(setting, explanation);
};
