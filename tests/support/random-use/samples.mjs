// Small things to open, and arguments for moves. Some arguments are stale or foreign on purpose.
import { readFileSync } from "node:fs";
import { LESSONS } from "../../../build/web/app/gallery.js";
import { encodeLesson } from "../../../build/web/formats/lesson-file.js";
import { encodeScene } from "../../../build/web/formats/link.js";
import { EMPTY_SCENE } from "../../../build/web/scene/scene.js";

export const pick = (items, die) => items[die % items.length];

function graphScene(edges, precolors, more = {}) {
  const pairs = edges.split(" ").map((edge) => [...edge]);
  const vertices = [...new Set(pairs.flat())];
  return {
    ...EMPTY_SCENE,
    graph: { form: "edges", vertices, edges: pairs },
    positions: new Map(vertices.map((name, at) => [name, [90 * at, 60 * (at % 2)]])),
    precoloring: new Map(precolors.split(" ").map((pair) => [...pair])),
    colors: ["A", "B"],
    ...more,
  };
}

const inView = (name) => ({ view: { name, step: 0 } });
const path = graphScene("ab bc cd", "aA dB");
const star = graphScene("pq pr ps st", "qA rB tB", { problem: "mhe", title: "Star" });

export const INTERVALS = new Map([
  ["a", [0, 2]],
  ["b", [1, 4]],
  ["c", [3, 6]],
  ["d", [5, 7]],
]);
export const EXPRESSIONS = [
  "join(1,2, union(1(a), 2(b), 2(c), 1(d)))",
  "join(1,2, union(1(p), 2(q)))",
  "join(1,",
];
export const FORMULAS = ["(a or b) and (not a or b)", "a and not a", "", "a or or"];

export const GRAPHS = [
  EMPTY_SCENE,
  path,
  star,
  { ...path, graph: { form: "intervals", intervals: INTERVALS }, ...inView("interval") },
  { ...path, graph: { form: "expression", expression: EXPRESSIONS[0] } },
  { ...star, puzzle: new Map(), ...inView("puzzle") },
  { ...path, problem: "soft", rho: "2/3", positions: new Map() },
  { ...star, labels: new Map([["p", "A"]]) },
  LESSONS[0],
];

export const PHOTOS = [7, 31].map((grain) => ({
  ...EMPTY_SCENE,
  problem: "mhe",
  colors: ["A", "B", "C"],
  graph: {
    form: "picture",
    source: {
      width: 4,
      height: 2,
      rgba: Uint8Array.from({ length: 32 }, (_, at) => (at % 4 === 3 ? 255 : at * at * grain)),
    },
    strokes: [],
    contrast: 2,
  },
}));

const step = (id, scene, question = null) => ({
  ...{ id, title: `Step ${id}`, text: "", hint: "", after: "" },
  scene: { ...scene, title: "" },
  question,
});

const steps = [
  step("sketch", path, { kind: "best", own: true }),
  step("puzzle", star, { kind: "optimum" }),
  step("build", { ...path, ...inView("build") }, { kind: "build", number: 3 }),
  step(
    "play",
    { ...EMPTY_SCENE, formula: FORMULAS[0], ...inView("reduction") },
    { kind: "reach-k" },
  ),
  step("read", { ...path, ...inView("why") }),
  step("count", star, { kind: "best" }),
];

export const SMALL_LESSONS = [
  { id: "open", title: "Open", locked: false, steps },
  { id: "locked", title: "Locked", locked: true, tries: 2, steps },
];

const lessonFragments = SMALL_LESSONS.map(encodeLesson);
export const lessonLink = (a, b) => `#${pick(lessonFragments, a % 3)}/${pick(steps, b).id}`;
export const linkTo = (scene) => `#${encodeScene(scene)}`;

export const BROKEN_LINKS = [
  linkTo(star).slice(0, -9),
  "#nothing-known",
  "#course:no-such-chapter",
  lessonLink(0, 0).slice(0, 60),
];

const DAMAGED_LINK = new URL("../../fixtures/damaged/precolor-link.txt", import.meta.url);

/** It opens without a precolor, and so as `scene`. */
export const DAMAGED = {
  hash: `#${readFileSync(DAMAGED_LINK, "utf8").trim()}`,
  scene: graphScene("12 23 34", "1A 4B", { colors: ["A", "B", "C"] }),
};

const STRANGERS = ["C1", "C2", "x1.1", "a", "5", "p"];

/** A dot of the picture, which in Reduction is a clause. One time in five it is a stranger. */
export function vertexIn(app, die) {
  const { vertices = [] } = app.scene.view?.name === "reduction" ? {} : (app.listing ?? {});
  return pick(die % 5 === 4 || vertices.length === 0 ? STRANGERS : vertices, Math.floor(die / 5));
}

export function edgeIn(app, die) {
  const edges = app.listing?.edges ?? [];
  return die % 5 === 4 || edges.length === 0 ? ["C1", "a"] : pick(edges, die).slice(0, 2);
}

export const targetIn = (app, a, b) => (b % 4 === 3 ? edgeIn(app, a) : [vertexIn(app, a)]);
export const pointAt = (a, b) => (a % 20 === 19 ? [2e9, -b] : [a - 300.4, b / 2]);
export const colorAt = (die) => pick(["A", "B", "C", "A", "B", undefined, "gone"], die);
export const nameAt = (die) => pick(["z", "a", "é 😀", "1", "B", "", "bell\u0007", "red"], die);

export const playAt = (a, b) => ({
  clauses: [pick(["x2", "x1"], a), pick(["x2", "¬x1"], b)],
  variables: [pick(["x1", "¬x1"], b), "x2"].map((color) => ({ color, dissenters: 0 })),
  copies: 4,
});
