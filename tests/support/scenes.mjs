import { readFileSync } from "node:fs";
import { importGraph } from "happy-coloring";
import { sceneFromJson } from "../../build/web/formats/scene-file.js";
import { EMPTY_SCENE } from "../../build/web/scene/scene.js";
import { denseGraph } from "./families.mjs";
import { range } from "./random.mjs";

export const AWKWARD_NAMES = [
  "<script>",
  "=1+1",
  "a_b%",
  "__proto__",
  "</script><!--",
  'say "hi"',
  "back\\",
  "a,b;c",
  "#1",
  "007",
  "1.10",
  "-5",
  "'q",
  "é😀",
  "two words",
  "line\nbreak",
  "graph",
  "a - b",
  "constructor",
  "&amp;",
];

/** Any scene of the edge form, with awkward names and colors. */
export function randomScene(random, n = random.int(1, AWKWARD_NAMES.length)) {
  const vertices = random.shuffle(AWKWARD_NAMES).slice(0, n);
  const colors = random.shuffle(AWKWARD_NAMES).slice(0, 3);
  const unit = random.pick([1, 1, 100, 1e9]);
  const heavier = () => random.int(Math.min(unit + 1, 1e8), 1e9 - 1) / unit;
  const weigh = () => (random.next() < 0.3 ? [random.pick([heavier(), 3 / unit])] : []);
  const edges = denseGraph(random, n, 0.3).edges.map((edge) => [
    ...random.shuffle(edge).map((v) => vertices[v]),
    ...weigh(),
  ]);
  const painted = (share) =>
    new Map(vertices.filter(() => random.next() < share).map((v) => [v, random.pick(colors)]));
  return {
    ...EMPTY_SCENE,
    graph: { form: "edges", vertices, edges },
    positions: new Map(
      vertices.map((v) => [v, range(2).map(() => random.int(1, 900) * random.pick([-1, 0.5]))]),
    ),
    precoloring: painted(0.4),
    colors,
    problem: random.pick(["mhv", "mhe"]),
    algorithm: random.pick(["auto", "treewidth"]),
    view: random.pick([null, { name: "interval", step: 3 }]),
    puzzle: random.pick([null, painted(0.3)]),
    formula: random.pick(["", "a or b"]),
    title: random.pick(AWKWARD_NAMES),
    note: random.pick(AWKWARD_NAMES),
  };
}

/** The scene that the frozen samples in fixtures/v1 hold. */
export const FROZEN_SCENE = {
  graph: {
    form: "edges",
    vertices: ["a", "b", "__proto__", "é"],
    edges: [
      ["a", "b", 3],
      ["b", "__proto__"],
    ],
  },
  positions: new Map([
    ["a", [0, 0]],
    ["b", [80, -40]],
    ["__proto__", [160, 0]],
    ["é", [80, 60]],
  ]),
  precoloring: new Map([
    ["a", "red"],
    ["__proto__", "blue"],
  ]),
  colors: ["red", "blue"],
  problem: "mhe",
  algorithm: "treewidth",
  view: { name: "puzzle", step: 2 },
  puzzle: new Map([["b", "blue"]]),
  formula: "(a or b)",
  title: "Version 1",
  note: "It must always open.",
};

export const lesson = (name) =>
  sceneFromJson(
    JSON.parse(readFileSync(new URL(`../../examples/gallery/${name}.json`, import.meta.url))),
  );

/** An instance whose colors are 1, 2, ... as a scene whose colors are A, B, ... */
export function sceneOfInstance({ problem, rho, graph, precoloring }) {
  const lettered = Object.entries(precoloring).map(([v, color]) => [v, "ABCDEFGH"[color - 1]]);
  return importGraph(
    JSON.stringify({ problem, rho, graph, precoloring: Object.fromEntries(lettered) }),
  ).scene;
}

/** The scene that the frozen samples in fixtures/v5 hold. */
export const FROZEN_VIEW_WORK = {
  ...FROZEN_SCENE,
  algorithm: "auto",
  view: { name: "build", step: 0 },
  puzzle: null,
  title: "Version 5",
  play: {
    clauses: ["x2"],
    variables: [
      { color: "¬x1", dissenters: 0 },
      { color: "x2", dissenters: 0 },
    ],
    copies: 1,
  },
  moves: [
    { kind: "vertex", vertex: "a", label: 1 },
    { kind: "vertex", vertex: "b", label: 2 },
    { kind: "union", vertex: "a", other: "b" },
    { kind: "join", vertex: "a", i: 1, j: 2 },
    { kind: "rename", vertex: "a", i: 1, j: 3 },
  ],
  viewStates: new Map([
    ["build", { labels: 4 }],
    ["what-if", { vertex: "b", choice: "blue" }],
    ["treewidth", { step: 1, row: 1 }],
    ["clique-width", { step: 3, line: 2 }],
    ["why", { cases: [1, 0] }],
    ["reduction", { vertex: "C1", cheats: true }],
    ["puzzle", { locked: true }],
  ]),
};
