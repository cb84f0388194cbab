// The saved form of a scene. Files and autosave hold this JSON, and links a packed form of it.
// Every later release must open it: tests/fixtures/v1 to v6 have frozen samples.

import { FormatError } from "../scene/errors.js";
import { readGoal } from "../scene/goal.js";
import { checkLimit, checkName, isWeight, LIMITS } from "../scene/limits.js";
import {
  EMPTY_SCENE,
  hasDecimals,
  type Point,
  type Scene,
  type SceneEdge,
  type SceneGraph,
} from "../scene/scene.js";
import { areMoves, areViewStates, isPlay } from "../scene/shapes.js";
import { type ViewState, withViewWork } from "../scene/view-state.js";
import { ALGORITHM_NAMES } from "../solver/algorithm-names.js";
import { PROBLEM_NAMES } from "../solver/problems.js";
import { quoted } from "../wording/phrases.js";
import { photoFromJson, photoToJson, type SavedPhoto } from "./photo-file.js";

export const LATEST_VERSION = 6;

/** A scene is saved in the earliest version that can hold it, so that older pages open it too. */
function versionFor({ graph, labels, rho, moves, play, viewStates, notation }: Scene): number {
  if (notation) return 6;
  if (moves || play || viewStates) return 5;
  if (rho !== undefined) return 4;
  if (graph.form === "picture" || labels) return 3;
  return hasDecimals(graph) ? 2 : 1;
}

/**
 * A scene as JSON. Maps are saved as lists of rows, which preserves their order and allows any key.
 */
export interface SavedScene {
  format: "happy-coloring";
  version: number;
  graph:
    | { vertices: readonly string[]; edges: readonly SceneEdge[] }
    | { expression: string }
    | { intervals: [string, number, number][] }
    | SavedPhoto;
  positions: [string, number, number][];
  precoloring: [string, string][];
  labels?: [string, string][];
  colors: readonly string[];
  problem: string;
  rho?: Scene["rho"];
  algorithm: string;
  view: Scene["view"];
  puzzle: [string, string][] | null;
  formula: string;
  play?: Scene["play"];
  moves?: Scene["moves"];
  viewStates?: [string, ViewState][];
  notation?: Scene["notation"];
  title: string;
  note: string;
}

const rowsOf = (
  pairs: ReadonlyMap<string, readonly [number, number]>,
): [string, number, number][] => Array.from(pairs, ([name, [a, b]]) => [name, a, b]);

function graphToJson(graph: SceneGraph): SavedScene["graph"] {
  if (graph.form === "picture") return photoToJson(graph);
  if (graph.form === "intervals") return { intervals: rowsOf(graph.intervals) };
  const { form: _, ...fields } = graph;
  return fields;
}

export function sceneToJson(scene: Scene): SavedScene {
  const { graph, positions, precoloring, puzzle, labels, viewStates, ...rest } = scene;
  return {
    format: "happy-coloring",
    version: versionFor(scene),
    ...rest,
    graph: graphToJson(graph),
    positions: rowsOf(positions),
    precoloring: [...precoloring],
    ...(labels && { labels: [...labels] }),
    puzzle: puzzle && [...puzzle],
    ...(viewStates && { viewStates: [...viewStates] }),
  };
}

function demand(condition: unknown, field: string, problem = "is not valid"): asserts condition {
  if (!condition) throw new FormatError(`In the scene, ${field} ${problem}.`);
}

const isText = (value: unknown): value is string => typeof value === "string";

/**
 * Validates a list of rows. `kinds` has one letter for each cell: "s" for text and "n" for a finite
 * number.
 */
function rowsIn<Cells>(value: unknown, kinds: string, field: string): Cells[] {
  const fits = (row: unknown): boolean =>
    Array.isArray(row) &&
    row.length === kinds.length &&
    row.every((cell, at) => (kinds[at] === "s" ? isText(cell) : Number.isFinite(cell)));
  demand(Array.isArray(value) && value.every(fits), field);
  return value;
}

function namesIn(value: unknown, limit: number, field: string): string[] {
  demand(Array.isArray(value) && value.every(isText), field);
  checkLimit(value.length, limit, field);
  demand(new Set(value).size === value.length, field, "has a name twice");
  return value.map((name) => checkName(name));
}

export function readIntervalEntries(value: unknown): SceneGraph {
  const rows = rowsIn<[string, number, number]>(value, "snn", "intervals");
  namesIn(
    rows.map(([name]) => name),
    LIMITS.vertices,
    "intervals",
  );
  for (const [name, start, end] of rows)
    demand(start <= end, `the interval ${quoted(name)}`, "ends before it starts");
  return {
    form: "intervals",
    intervals: new Map(rows.map(([name, start, end]) => [name, [start, end]])),
  };
}

function readGraph(value: unknown, colors: readonly string[]): SceneGraph {
  const fields = (value ?? {}) as Record<string, unknown>;
  const { vertices, edges, expression, intervals } = fields;
  if (fields.picture !== undefined) return photoFromJson(fields, colors.length);
  if (isText(expression)) return { form: "expression", expression };
  if (intervals !== undefined) return readIntervalEntries(intervals);
  const names = namesIn(vertices, LIMITS.vertices, "vertices");
  const index = new Map(names.map((name, at) => [name, at]));
  const seen = new Set<number>();
  demand(Array.isArray(edges), "edges");
  checkLimit(edges.length, LIMITS.edges, "edges");
  for (const [at, edge] of edges.entries()) {
    const [u, v, weight = 1, ...extra] = Array.isArray(edge) ? edge : [];
    const [a = -1, b = -1] = [index.get(u), index.get(v)];
    const key = Math.min(a, b) * LIMITS.vertices + Math.max(a, b);

    demand(
      a >= 0 && b >= 0 && a !== b && isWeight(weight) && extra.length === 0 && !seen.has(key),
      `edge ${at + 1}`,
    );
    seen.add(key);
  }
  return { form: "edges", vertices: names, edges };
}

/**
 * Validates and reads a map from vertex to color. An expression's vertices are not checked here,
 * since only the solver knows them.
 */
function readColoring(
  value: unknown,
  field: string,
  graph: SceneGraph,
  colors: readonly string[],
): Map<string, string> {
  const rows = rowsIn<[string, string]>(value, "ss", field);
  const vertices =
    graph.form === "edges"
      ? new Set(graph.vertices)
      : graph.form === "intervals"
        ? graph.intervals
        : undefined;
  const known = new Set(colors);
  for (const [vertex, color] of rows) {
    demand(vertices?.has(vertex) ?? true, field, `names ${quoted(vertex)}, which is not a vertex`);
    demand(
      known.has(color) && color !== "",
      field,
      `uses ${quoted(color)}, which is not among the colors`,
    );
  }
  return new Map(rows);
}

/**
 * Validates and reads a scene's JSON, which may come from anywhere. Only `version` and `graph` are
 * required.
 */
export function sceneFromJson(value: unknown): Scene {
  const saved = {
    ...sceneToJson(EMPTY_SCENE),
    graph: undefined,
    version: undefined,
    ...(value as Partial<SavedScene>),
  };
  if (Number(saved.version) > LATEST_VERSION) {
    throw new FormatError(
      `This scene is of version ${saved.version}, from a later release. Open it in an up-to-date page.`,
    );
  }
  demand([1, 2, 3, 4, 5, 6].includes(saved.version ?? 0), "version");
  const { view, formula, title, note, play, moves, viewStates, notation } = saved;
  const problem = PROBLEM_NAMES.find((name) => name === saved.problem);
  const algorithm = ALGORITHM_NAMES.find((name) => name === saved.algorithm);
  const colors = namesIn(saved.colors, LIMITS.colors, "colors");
  const graph = readGraph(saved.graph, colors);
  const placed = rowsIn<[string, number, number]>(saved.positions, "snn", "positions");
  demand(
    placed.every(([, x, y]) => Math.abs(x) < 1e9 && Math.abs(y) < 1e9),
    "positions",
  );
  demand(problem, "problem");
  demand(problem === "soft" || saved.rho === undefined, "rho", 'belongs to the problem "soft"');
  demand(algorithm, "algorithm");
  demand(
    view === null || (isText(view?.name) && Number.isInteger(view.step) && view.step >= 0),
    "view",
  );
  demand([formula, title, note].every(isText), "the title, note or formula");
  demand(play === undefined || isPlay(play), "play");
  demand(moves === undefined || areMoves(moves), "moves");
  demand(viewStates === undefined || areViewStates(viewStates), "viewStates");
  demand(notation === undefined || notation === "paper", "notation");
  if (graph.form === "picture") {
    demand(
      problem === "mhe" && algorithm === "auto",
      "a picture",
      'needs the problem "mhe" and the algorithm "auto"',
    );
    demand(
      !saved.precoloring?.length && !saved.puzzle && !saved.labels,
      "a picture",
      "has strokes, and no precoloring, labels or puzzle",
    );
  }
  const scene: Scene = {
    graph,
    positions: new Map(placed.map(([name, x, y]): [string, Point] => [name, [x, y]])),
    precoloring: readColoring(saved.precoloring, "precoloring", graph, colors),
    ...(saved.labels !== undefined && {
      labels: readColoring(saved.labels, "labels", graph, colors),
    }),
    colors,
    ...readGoal(problem, saved.rho),
    algorithm,
    view: view && { name: view.name, step: view.step },
    puzzle: saved.puzzle === null ? null : readColoring(saved.puzzle, "puzzle", graph, colors),
    formula,
    title,
    note,
  };
  return withViewWork(scene, { play, moves, viewStates: new Map(viewStates), notation });
}

const COLORED_FIELDS = ["precoloring", "labels", "puzzle", "colors"] as const;

/**
 * Throws unless the scene could be saved and read back. `sound` is a scene that has passed already,
 * and the large parts shared with it are not checked again.
 */
export function checkScene(scene: Scene, sound?: Scene): void {
  const shares = (field: keyof Scene): boolean => scene[field] === sound?.[field];
  let unread = shares("positions") ? { ...scene, positions: EMPTY_SCENE.positions } : scene;
  const { graph, precoloring } = EMPTY_SCENE;
  const keepsMethod = scene.graph.form !== "picture" || (shares("problem") && shares("algorithm"));
  if (shares("graph") && COLORED_FIELDS.every(shares) && keepsMethod)
    unread = { ...unread, graph, precoloring, labels: undefined, puzzle: null };
  else if (shares("graph") && scene.graph.form === "edges")
    unread = { ...unread, graph: { ...scene.graph, edges: [] } };
  sceneFromJson(sceneToJson(unread));
}
