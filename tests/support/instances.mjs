// Seeded instances in all three forms. Each has `graph` with its edges listed, for the oracles, and
// `given`, the form to send.
import { subdivided } from "./adversarial.mjs";
import {
  blocks,
  denseGraph,
  grid,
  nearestNeighbors,
  precolor,
  randomGraph,
  regular,
  scaleFree,
  withWeights,
} from "./families.mjs";
import { range, seeded } from "./random.mjs";

/** Any expression at all: redundant joins and operators on empty labels included. */
export function randomExpression(random, n, width) {
  const label = () => random.int(1, width);
  const edges = new Map();
  const build = (names) => {
    let part;
    if (names.length === 1) {
      const own = label();
      part = { text: `${own}(${names[0]})`, labels: new Map([[names[0], own]]) };
    } else {
      const cut = random.int(1, names.length - 1);
      const [a, b] = [build(names.slice(0, cut)), build(names.slice(cut))];
      part = { text: `union(${a.text}, ${b.text})`, labels: new Map([...a.labels, ...b.labels]) };
    }
    while (random.next() < 0.6) {
      const [i, j] = [label(), label()];
      const having = (wanted) => names.filter((name) => part.labels.get(name) === wanted);
      if (i === j) continue;
      if (random.next() < 0.35) {
        for (const name of having(i)) part.labels.set(name, j);
        part.text = `rename(${i},${j}, ${part.text})`;
      } else {
        for (const u of having(i)) for (const v of having(j)) edges.set(`${[u, v].sort()}`, [u, v]);
        part.text = `join(${i},${j}, ${part.text})`;
      }
    }
    return part;
  };
  const vertices = range(n).map((i) => `v${i}`);
  const expression = build(vertices).text;
  return { given: { expression }, graph: { vertices, edges: [...edges.values()] } };
}

export function graphOfIntervals(intervals) {
  const vertices = Object.keys(intervals);
  const meet = ([u, v]) => intervals[u][0] <= intervals[v][1] && intervals[v][0] <= intervals[u][1];
  const pairs = vertices.flatMap((u, i) => vertices.slice(0, i).map((v) => [v, u]));
  return { vertices, edges: pairs.filter(meet) };
}

/** On few coordinates, so that many endpoints touch. */
export function randomIntervals(random, n, longest = 3) {
  const interval = () => {
    const start = random.int(-2, n);
    return [start, start + random.int(0, longest)];
  };
  const intervals = Object.fromEntries(range(n).map((i) => [`v${i}`, interval()]));
  return { given: { intervals }, graph: graphOfIntervals(intervals) };
}

export function instanceOf(random, problem, { graph, given = graph }, share, colors) {
  return { problem, graph, given, precoloring: precolor(random, graph.vertices, share, colors) };
}

export const requestOf = ({ problem, rho, graph, given = graph, precoloring }, more = {}) => ({
  problem,
  ...(rho && { rho }),
  graph: given,
  precoloring,
  ...more,
});

/** Small enough for the brute force in oracle.mjs. */
export function smallInstance(
  random,
  problem,
  form = random.pick(["edges", "expression", "intervals"]),
) {
  const n = random.int(1, 10);
  const shapes = {
    edges: () => ({ graph: denseGraph(random, n, 0.15 + 0.5 * random.next()) }),
    weighted: () => ({
      graph: withWeights(random, denseGraph(random, n, 0.5), random.pick([3, 1e9])),
    }),
    expression: () => randomExpression(random, n, random.int(2, 4)),
    intervals: () => randomIntervals(random, n),
  };
  const share = n > 6 ? 0.4 + 0.2 * random.next() : 0.7 * random.next();
  return instanceOf(random, problem, shapes[form](), share, random.int(2, 4));
}

export const DRAWN_SHAPES = {
  "2 to 4 nearest neighbors": (random, n) => nearestNeighbors(random, n, random.int(2, 4)),
  "3 nearest neighbors": (random, n) => nearestNeighbors(random, n, 3),
  random: (random, n) => randomGraph(random, n, random.int(3, 5)),
  grid: (random) => grid(random.int(3, 5), random.int(3, 5)),
};

/** 8 to 25 vertices and 2 to 4 colors, all of them used. For MHE a third have weights. */
export function drawnInstance(random, problem, { colors = random.int(2, 4), shape } = {}) {
  const n = random.int(8, 25);
  const plain = DRAWN_SHAPES[shape ?? random.pick(Object.keys(DRAWN_SHAPES))](random, n);
  const graph = problem === "mhe" && random.next() < 1 / 3 ? withWeights(random, plain, 9) : plain;
  const share = Math.max(colors / graph.vertices.length, 0.15 + 0.25 * random.next());
  return { problem, graph, precoloring: precolor(random, graph.vertices, share, colors) };
}

/**
 * Free vertices that each lean to a few colors, tied in a random graph. The relaxation of these is
 * often fractional, so they reach the cuts and the branching at sizes that an oracle can check.
 */
export function frustrated(random, problem, free, colors, degree = 4) {
  const vertices = range(free);
  const { edges } = denseGraph(random, free, Math.min(0.9, degree / free));
  const precoloring = {};
  const add = (color) => {
    const vertex = vertices.push(vertices.length) - 1;
    if (color) precoloring[vertex] = color;
    return vertex;
  };
  if (problem === "mhe") {
    const terminals = range(colors).map((c) => add(c + 1));
    for (const v of range(free)) {
      const weight = random.int(degree - 1, degree + 1);
      for (const t of random.shuffle(terminals).slice(0, 2)) edges.push([v, t, weight]);
    }
    return { problem, graph: { vertices, edges }, precoloring };
  }
  const sparse = edges.filter(() => random.next() < 0.1);
  for (const i of range(2 * free)) {
    const vertex = add((i % colors) + 1);
    for (const v of random.shuffle(range(free)).slice(0, 2 + (i % 4 === 0)))
      sparse.push([vertex, v]);
  }
  return { problem, graph: { vertices, edges: sparse }, precoloring };
}

/** Shares that small degrees meet exactly, and some that they just miss. */
export const RHOS = [
  0.1,
  0.2,
  0.25,
  "1/3",
  0.34,
  0.4,
  0.5,
  0.6,
  "2/3",
  0.67,
  0.7,
  0.75,
  0.8,
  "5/6",
];

export const smallSoftInstance = (random, form) => ({
  ...smallInstance(random, "soft", form),
  rho: random.pick(RHOS),
});

/** 20 to 45 vertices and 2 to 4 colors, with a ρ that the page's slider could give. */
export function drawnSoftInstance(random) {
  const n = random.int(20, 45);
  const graph = random.pick([
    () => nearestNeighbors(random, n, random.int(2, 5)),
    () => randomGraph(random, n, random.int(3, 8)),
    () => scaleFree(random, n, random.pick([4, 6])),
    () => grid(random.int(4, 6), random.int(5, 7)),
    () => blocks(random, n, random.int(2, 4), 0.5, 0.08),
  ])();
  const precoloring = precolor(
    random,
    graph.vertices,
    0.15 + 0.25 * random.next(),
    random.int(2, 4),
  );
  return { problem: "soft", rho: random.int(4, 19) / 20, graph, precoloring };
}

/** An independent set problem far too hard to finish: for tests of stopping. */
export function endless() {
  const random = seeded(1);
  return { problem: "mhv", ...subdivided(regular(random, 600, 12), 20) };
}

/** An instance for `solveCompact`, and the way back from its reply. */
export function compactOf({ problem, graph: { vertices, edges }, precoloring }) {
  const placeOf = new Map(vertices.map((vertex, at) => [String(vertex), at]));
  const palette = [...new Set(Object.values(precoloring))];
  return {
    request: {
      problem,
      precolors: vertices.map((vertex) => palette.indexOf(precoloring[vertex]) + 1),
      ends: edges.flatMap(([u, v]) => [placeOf.get(String(u)), placeOf.get(String(v))]),
      weights: edges.map(([, , weight = 1]) => weight),
    },
    coloringOf: ({ colors }) =>
      Object.fromEntries(vertices.map((vertex, at) => [vertex, palette[colors[at] - 1] ?? 1])),
  };
}
