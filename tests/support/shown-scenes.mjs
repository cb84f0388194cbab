// A scene for each view that an export follows, and the command's export of it.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { sceneToJson } from "../../build/web/formats/scene-file.js";
import { lesson } from "./scenes.mjs";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

export const exportedText = (input, to) =>
  spawnSync(process.execPath, [CLI, "export", "-", "--to", to], {
    input,
    encoding: "utf8",
    maxBuffer: 1e8,
  });

export const exported = (scene, to) => exportedText(JSON.stringify(sceneToJson(scene)), to);

export const shown = (scene, name, step = 0, state = undefined) => ({
  ...scene,
  view: name && { name, step },
  ...(state && { viewStates: new Map([[name, state]]) }),
});

const unplaced = (scene) => ({ ...scene, positions: new Map() });
const edgesToo = (scene) => ({ ...scene, problem: "mhe" });
const [happy, cograph, schedule, karate] = [
  "01-happy",
  "05-cograph",
  "09-schedule",
  "12-karate",
].map(lesson);

const MOVES = [
  { kind: "vertex", vertex: "1", label: 1 },
  { kind: "vertex", vertex: "2", label: 2 },
  { kind: "union", vertex: "1", other: "2" },
  { kind: "join", vertex: "1", i: 1, j: 2 },
];

export const SHOWN = {
  "clique-width": shown(cograph, "clique-width", 8),
  "clique-width-edges": shown(unplaced(edgesToo(cograph)), "clique-width", 13, { row: 1 }),
  "clique-width-paper": { ...shown(cograph, "clique-width", 8), notation: "paper" },
  "intervals-paper": { ...shown(schedule, "interval", 5), notation: "paper" },
  intervals: shown(schedule, "interval", 5),
  "intervals-edges": shown(edgesToo(schedule), "interval"),
  reduction: shown(lesson("10-satisfiable"), "reduction"),
  unsatisfiable: shown(lesson("11-unsatisfiable"), "reduction", 0, { vertex: "x1.1" }),
  treewidth: shown(lesson("08-grid"), "treewidth", 4, { line: 1 }),
  why: shown(happy, "why", 2),
  "why-edges": shown(lesson("04-cut"), "why"),
  build: { ...shown(happy, "build"), moves: MOVES },
  structure: shown(happy, "structure", 0, { choice: "cograph" }),
  "what-if": shown(happy, "what-if", 0, { vertex: "9", choice: happy.colors[1] }),
  summary: shown(karate, "summary", 0, { vertex: karate.graph.vertices[2] }),
  answer: shown(unplaced(karate), null),
};

const NAMES = ["<script>", "a_b%", "\\stop", "}{$&#", "~^[*]", "α₁", "W".repeat(60)];
const COLORS = ["\\stop%", "A&B"];

/** Names, colors and a title that TeX or XML would take for commands. */
export const AWKWARD_INTERVALS = {
  ...shown(unplaced(schedule), "interval", 3),
  title: "\\stop 100% & <more>",
  graph: { form: "intervals", intervals: new Map(NAMES.map((name, at) => [name, [at, at + 2]])) },
  colors: COLORS,
  precoloring: new Map([
    [NAMES[0], COLORS[0]],
    [NAMES.at(-1), COLORS[1]],
  ]),
};
