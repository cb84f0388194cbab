// Right and wrong answers to a lesson's questions, worked out from the definitions and not by the solver.

import { joined, renamed, united, vertexPiece } from "../../build/web/lesson/construction.js";
import { parseFormula } from "../../build/web/scene/formula.js";
import { allColorings, bruteForce, isHappy, score } from "./oracle.mjs";
import { range } from "./random.mjs";

export const instanceOf = (scene, { vertices, edges }) => ({
  problem: scene.problem,
  graph: { vertices, edges },
  precoloring: Object.fromEntries(scene.precoloring),
});

const totalOf = ({ problem, graph }) =>
  problem === "mhv"
    ? graph.vertices.length
    : graph.edges.reduce((sum, [, , weight = 1]) => sum + weight, 0);
const lossOf = (instance) => totalOf(instance) - bruteForce(instance);
const coloringsOf = (instance) => Array.from(allColorings(instance), (each) => ({ ...each }));
const split = (all, isRight) => ({
  right: all.filter(isRight),
  wrong: all.filter((each) => !isRight(each)),
});
const around = (number) => ({ right: [number], wrong: [number - 1, number + 1, number + 0.5] });
const ends = ({ graph }) => graph.edges.map(([u, v]) => [u, v]);

export const greedyScore = (instance) =>
  Math.max(
    ...Object.values(instance.precoloring).map((color) =>
      score(
        instance,
        Object.fromEntries(
          instance.graph.vertices.map((v) => [v, instance.precoloring[v] ?? color]),
        ),
      ),
    ),
  );

/** One vertex at a time with the last label, joined and then renamed. Undefined if no order works. */
function linearConstruction({ vertices, edges }, budget, piece) {
  const adjacent = (u, v) => edges.some(([a, b]) => (a === u && b === v) || (a === v && b === u));
  const left = vertices.filter((vertex) => !piece?.labels.has(vertex));
  if (left.length === 0) return piece;
  const wearing = (label) =>
    [...(piece?.labels ?? [])].filter(([, own]) => own === label).map(([v]) => v);
  for (const vertex of left) {
    for (const label of range(budget).filter((each) => wearing(each).length === 0)) {
      const wanted = range(budget).filter((each) => wearing(each).some((v) => adjacent(v, vertex)));
      if (!wanted.every((each) => wearing(each).every((v) => adjacent(v, vertex)))) continue;
      const added = vertexPiece(vertex, label);
      const grown = wanted.reduce(
        (each, other) => joined(each, label, other),
        piece ? united(piece, added) : added,
      );
      for (const to of range(budget)) {
        const done = linearConstruction(
          { vertices, edges },
          budget,
          to === label ? grown : renamed(grown, label, to),
        );
        if (done) return done;
      }
    }
  }
  return undefined;
}

/** Every honest play: a value for each variable, and one of its own literals for each clause. */
function plays({ formula }) {
  const { cnf: clauses, names } = parseFormula(formula);
  const color = (literal) => `${literal < 0 ? "¬" : ""}x${Math.abs(literal)}`;
  const product = (lists) =>
    lists.reduce((all, list) => all.flatMap((start) => list.map((each) => [...start, each])), [[]]);
  return product(names.map((_, at) => [at + 1, -at - 1])).flatMap((values) =>
    product(clauses).map((chosen) => ({
      play: {
        clauses: chosen.map(color),
        variables: values.map((each) => ({ color: color(each), dissenters: 0 })),
        copies: clauses.length ** 2,
      },
      falseClauses: chosen.filter((literal) => !values.includes(literal)).length,
      likePairs: chosen.flatMap((literal, at) =>
        chosen.slice(0, at).filter((each) => each === literal),
      ).length,
    })),
  );
}

/** By kind of question: (instance, step) → { right, wrong }, each a list of answers. */
export const ANSWERS = {
  optimum(instance) {
    const best = bruteForce(instance);
    const { right, wrong } = split(coloringsOf(instance), (each) => score(instance, each) === best);
    const asMap = (coloring) => new Map(Object.entries(coloring));
    return { right: right.map(asMap), wrong: [...wrong.slice(0, 20).map(asMap), new Map()] };
  },
  "happy-vertex": ({ graph, precoloring }) =>
    split(graph.vertices, (vertex) => isHappy(graph, precoloring, vertex)),
  "unhappy-edge": (instance) =>
    split(ends(instance), ([u, v]) => instance.precoloring[u] !== instance.precoloring[v]),
  "doomed-vertex": (instance) =>
    split(
      instance.graph.vertices,
      (vertex) => bruteForce(instance, (each) => isHappy(instance.graph, each, vertex)) < 0,
    ),
  "undecided-vertex"(instance) {
    const best = bruteForce(instance);
    const optimal = coloringsOf(instance).filter((each) => score(instance, each) === best);
    return split(instance.graph.vertices, (vertex) =>
      optimal.some((each) => each[vertex] !== optimal[0][vertex]),
    );
  },
  "costly-edge"(instance) {
    const without = ([u, v]) => ({
      ...instance,
      graph: {
        ...instance.graph,
        edges: instance.graph.edges.filter(([a, b]) => a !== u || b !== v),
      },
    });
    return split(ends(instance), (edge) => lossOf(without(edge)) < lossOf(instance));
  },
  count: (instance) => around(bruteForce(instance)),
  best: (instance) => around(bruteForce(instance)),
  loss: (instance) => around(lossOf(instance)),
  greedy: (instance) => around(greedyScore(instance)),
  /** On four vertices with an edge, only the path needs a third label. */
  width({ graph: { vertices, edges } }) {
    const degrees = vertices.map((vertex) => edges.filter((edge) => edge.includes(vertex)).length);
    return around(degrees.sort().join("") === "1122" ? 3 : 2);
  },
  build({ graph }, { question }) {
    const lacking = { ...graph, edges: graph.edges.slice(1) };
    return {
      right: [[linearConstruction(graph, question.number)]],
      wrong: [[], [linearConstruction(lacking, 3)]],
    };
  },
  "reach-k"(_, { scene }) {
    const { right, wrong } = split(plays(scene), ({ falseClauses }) => falseClauses === 0);
    return { right: right.map(({ play }) => play), wrong: wrong.map(({ play }) => play) };
  },
  shortfall: (_, { scene }) =>
    around(
      Math.min(
        ...plays(scene).map(
          ({ play, falseClauses, likePairs }) => falseClauses * play.copies - likePairs,
        ),
      ),
    ),
};
