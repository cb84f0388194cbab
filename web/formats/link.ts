// Encodes a scene as a share link's fragment: "v", the format version, a dot, and compressed JSON.
// The JSON refers to vertices by index and stores tables by column, which brings a hand-drawn graph
// under 600 characters.
import { PHOTO_LIMITS } from "../photo/photo.js";
import { FormatError } from "../scene/errors.js";
import { checkLimit, LIMITS } from "../scene/limits.js";
import type { Scene } from "../scene/scene.js";
import { readAddress } from "./address.js";
import { seal, unseal } from "./envelope.js";
import { LATEST_VERSION, type SavedScene, sceneFromJson, sceneToJson } from "./scene-file.js";

/**
 * Beyond about this many characters, mail and chat programs cut a link, and some servers refuse it.
 */
export const LONGEST_SAFE_LINK = 2000;

type Cell = string | number;
/**
 * The JSON in a link. Its items are, in order:
 * - the vertex names, or their count if they are 1 to n;
 * - for an edge list its vertex count, and for any other form the whole graph;
 * - the edges, the positions, the precolors and the puzzle colors;
 * - the other fields, any labels, and any view state and notation.
 */
type Packed = [
  Cell[] | number,
  number | SavedScene["graph"],
  number[][],
  number[][],
  number[][],
  number[][] | null,
  ...unknown[],
];

const differences = (values: readonly number[]): number[] =>
  values.map((value, at) => value - (values[at - 1] ?? 0));

function sums(values: readonly number[]): number[] {
  let sum = 0;
  return values.map((value) => {
    sum += value;
    return sum;
  });
}

/**
 * Transposes rows to columns. The first column has indices that mostly rise by one, so it is
 * delta-encoded.
 */
function toColumns(rows: readonly (readonly number[])[], width: number): number[][] {
  const columns = Array.from({ length: width }, (_, at) => rows.map((row) => row[at] ?? 1));
  return [differences(columns[0] ?? []), ...columns.slice(1)];
}

function toRows([first = [], ...rest]: number[][]): number[][] {
  return sums(first).map((value, at) => [value, ...rest.map((column) => column[at] as number)]);
}

function pack(saved: SavedScene): Packed {
  const { graph, positions, precoloring, puzzle, colors } = saved;
  const index = new Map("edges" in graph ? graph.vertices.map((name, at) => [name, at]) : []);
  const colorIndex = new Map(colors.map((color, at) => [color, at]));
  const place = (name: string): number => index.get(name) ?? index.set(name, index.size).size - 1;
  const painted = (rows: [string, string][]): number[][] =>
    toColumns(
      rows.map(([vertex, color]) => [place(vertex), colorIndex.get(color) ?? -1]),
      2,
    );
  const edges = "edges" in graph ? graph.edges : [];
  const tables = [
    toColumns(
      edges.map(([u, v, weight = 1]) => [place(u), place(v), weight]),
      edges.some((edge) => edge[2]) ? 3 : 2,
    ),
    toColumns(
      positions.map(([name, x, y]) => [place(name), x, y]),
      3,
    ),
    painted(precoloring),
    puzzle && painted(puzzle),
  ] as const;
  const { play, moves, viewStates, notation } = saved;
  const labels = saved.labels ? painted(saved.labels) : null;
  const optional =
    saved.version >= 5 ? [labels, { play, moves, viewStates, notation }] : labels && [labels];
  const names = [...index.keys()];
  const rest = [
    colors,
    saved.rho === undefined ? saved.problem : [saved.problem, saved.rho],
    saved.algorithm,
    saved.view,
    saved.formula,
    saved.title,
    saved.note,
  ];
  return [
    names.every((name, at) => name === `${at + 1}`) ? names.length : names,
    "edges" in graph ? graph.vertices.length : graph,
    ...tables,
    ...rest,
    ...(optional ?? []),
  ];
}

function unpack([listed, graph, edges, positions, precoloring, puzzle, ...rest]: Packed): unknown {
  const [colors, goal, algorithm, view, formula, title, note, labels, viewWork] = rest;
  const [problem, rho] = Array.isArray(goal) ? goal : [goal];
  if (typeof listed === "number") checkLimit(listed, LIMITS.vertices, "vertices");
  const names =
    typeof listed === "number"
      ? Array.from({ length: listed }, (_, at) => `${at + 1}`)
      : [...listed];
  const painted = (table: number[][]): unknown[] =>
    toRows(table).map(([v = -1, color = -1]) => [names[v], (colors as string[])[color]]);
  const edgeRows = toRows(edges).map(([u = -1, v = -1, weight = 1]) => [
    names[u],
    names[v],
    ...(weight === 1 ? [] : [weight]),
  ]);
  return {
    ...(viewWork as object),
    version: LATEST_VERSION,
    graph: typeof graph === "number" ? { vertices: names.slice(0, graph), edges: edgeRows } : graph,
    positions: toRows(positions).map(([v = -1, x, y]) => [names[v], x, y]),
    precoloring: painted(precoloring),
    puzzle: puzzle && painted(puzzle),
    labels: labels ? painted(labels as number[][]) : undefined,
    ...{ colors, problem, rho, algorithm, view, formula, title, note },
  };
}

/** Encodes a scene as a URL fragment, without the "#". */
export function encodeScene(scene: Scene): string {
  const saved = sceneToJson(scene);
  const picture = "picture" in saved.graph ? saved.graph.picture : {};
  if ("pixels" in picture && String(picture.pixels).length > PHOTO_LIMITS.linkCharacters)
    throw new FormatError("This picture is too large for a link. Share it as a file.");
  return `v${saved.version}.${seal(pack(saved))}`;
}

/**
 * Decodes a scene from a fragment or a whole link. Throws a FormatError if it is truncated or
 * damaged.
 */
export function decodeScene(link: string, readScene = sceneFromJson): Scene {
  const address = readAddress(link);
  if (address?.kind === "lesson")
    throw new FormatError("This link holds a lesson, not a single scene.");
  const [version = "", data = ""] =
    address?.kind === "scene" ? address.fragment.slice(1).split(".") : [];
  return unseal(version, data, (packed) => readScene(unpack(packed as Packed)), LATEST_VERSION);
}

export function linkTo(base: string, scene: Scene): string {
  return `${base.replace(/#.*/s, "")}#${encodeScene(scene)}`;
}
