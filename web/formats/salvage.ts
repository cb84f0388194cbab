// Opens a saved scene that the strict reader refuses, by dropping its invalid parts.
// tests/fixtures/damaged has such scenes from an earlier release.
import { PHOTO_LIMITS } from "../photo/photo.js";
import { sizeOf } from "../photo/samples.js";
import { lengthOf } from "../photo/strokes.js";
import { attempt } from "../scene/errors.js";
import { checkName, isWeight, LIMITS } from "../scene/limits.js";
import type { Scene, SceneGraph } from "../scene/scene.js";
import { counted, inWords, letterFor } from "../wording/phrases.js";
import { photoFromJson, readStrokes } from "./photo-file.js";
import { LATEST_VERSION, sceneFromJson } from "./scene-file.js";

type Fields = Record<string, unknown>;
type VerticesOf = (graph: SceneGraph) => readonly string[];
/** Whether a name is that of a vertex. */
type IsVertex = (name: string) => boolean;

/** The phrase for each kind of dropped item, in the singular and the plural. */
const LOSSES = {
  character: ["control character in a name", "control characters in names"],
  color: ["invalid or repeated color name", "invalid or repeated color names"],
  vertex: ["invalid or repeated vertex", "invalid or repeated vertices"],
  strayEdge: ["edge to a vertex that does not exist", "edges to vertices that do not exist"],
  edge: ["loop or repeated edge", "loops or repeated edges"],
  weight: ["invalid weight", "invalid weights"],
  interval: ["invalid or repeated interval", "invalid or repeated intervals"],
  stroke: ["invalid stroke", "invalid strokes"],
  position: ["position out of range", "positions out of range"],
} as const;

const COLORINGS = { precoloring: "precolor", labels: "label", puzzle: "puzzle color" } as const;

const isText = (value: unknown): value is string => typeof value === "string";
const cellsOf = (row: unknown): unknown[] => (Array.isArray(row) ? row : []);
const isName = (text: string): boolean => attempt(() => checkName(text)) !== undefined;

/** Replaces each character that is not allowed in a name with U+FFFD. Equal names stay equal. */
const asName = (text: string): string =>
  isName(text) ? text : Array.from(text, (each) => (isName(each) ? each : "\ufffd")).join("");

class Losses {
  private readonly counts = new Map<string, { count: number; many: string }>();
  private readonly fields: string[] = [];

  add(one: string, many: string, count = 1): void {
    if (count > 0)
      this.counts.set(one, { count: count + (this.counts.get(one)?.count ?? 0), many });
  }

  count(kind: keyof typeof LOSSES, count = 1): void {
    const [one, many] = LOSSES[kind];
    this.add(one, many, count);
  }

  /** Records a dropped field, in words: "viewStates" becomes "the saved view states". */
  addField(field: string): void {
    this.fields.push(`the saved ${field.replace(/[A-Z]/g, " $&").toLowerCase()}`);
  }

  /**
   * The value of a field that should be a list. If it is anything else, the field is recorded as
   * dropped.
   */
  listIn(fields: Fields, field: string): unknown[] {
    const value = fields[field] ?? [];
    if (!Array.isArray(value)) this.addField(field);
    return cellsOf(value);
  }

  /**
   * Cleans a name, and records its replaced characters. Call this only where the name is declared,
   * so that each is counted once.
   */
  nameIn(value: unknown): string | undefined {
    if (!isText(value)) return undefined;
    const name = asName(value);
    if (name !== value) this.count("character", [...value].filter((each) => !isName(each)).length);
    return name;
  }

  get phrases(): string[] {
    const counts = Array.from(this.counts, ([one, { count, many }]) => counted(count, one, many));
    return [...counts, ...this.fields];
  }
}

/**
 * Repairs the palette. An invalid name is replaced by a letter, not removed, since hues and brush
 * strokes refer to colors by position.
 */
function mendColors(saved: Fields, losses: Losses): Set<string> {
  const listed = losses.listIn(saved, "colors");
  losses.count("color", listed.length - LIMITS.colors);
  const names = listed.slice(0, LIMITS.colors).map((name) => losses.nameIn(name));
  const [taken, colors] = [new Set(names), new Set<string>()];
  let spare = 0;
  for (const name of names) {
    if (name !== undefined && !colors.has(name)) {
      colors.add(name);
      continue;
    }
    losses.count("color");
    while (taken.has(letterFor(spare))) spare++;
    colors.add(letterFor(spare++));
  }
  return colors;
}

function mendEdges(graph: Fields, losses: Losses): Fields {
  const places = new Map<string, number>();
  for (const each of cellsOf(graph.vertices)) {
    const name = losses.nameIn(each);
    if (name === undefined || places.has(name)) losses.count("vertex");
    else places.set(name, places.size);
  }
  const edges = new Map<number, unknown[]>();
  for (const row of losses.listIn(graph, "edges")) {
    const [u, v, weight = 1] = cellsOf(row);
    const ends = [u, v].filter(isText).map(asName);
    const [a = -1, b = -1] = ends.map((end) => places.get(end));
    const key = Math.min(a, b) * places.size + Math.max(a, b);
    if (a < 0 || b < 0) losses.count("strayEdge");
    else if (a === b || edges.has(key)) losses.count("edge");
    else if (isWeight(weight as number)) edges.set(key, weight === 1 ? ends : [...ends, weight]);
    else {
      losses.count("weight");
      edges.set(key, ends);
    }
  }
  return { vertices: [...places.keys()], edges: [...edges.values()] };
}

function mendIntervals(rows: readonly unknown[], losses: Losses): Fields {
  const intervals = new Map<string, unknown[]>();
  for (const [first, start, end] of rows.map(cellsOf)) {
    const name = losses.nameIn(first);
    const isSpan = [start, end].every(Number.isFinite) && Number(start) <= Number(end);
    if (name !== undefined && isSpan && !intervals.has(name))
      intervals.set(name, [name, start, end]);
    else losses.count("interval");
  }
  return { intervals: [...intervals.values()] };
}

function mendPhoto(graph: Fields, colorCount: number, losses: Losses): Fields {
  const bare = { picture: graph.picture, strokes: [], contrast: 1 };
  const size = sizeOf(photoFromJson(bare, 0));
  const { contrast } = graph;
  const hasContrast = attempt(() => photoFromJson({ ...bare, contrast }, 0));
  if (!hasContrast) losses.addField("contrast");
  let length = 0;
  const strokes = losses.listIn(graph, "strokes").filter((each) => {
    const [stroke] = attempt(() => readStrokes([each], size, colorCount)) ?? [];
    const fits = stroke && length + lengthOf(stroke) <= PHOTO_LIMITS.strokeLength;
    if (fits) length += lengthOf(stroke);
    else losses.count("stroke");
    return fits;
  });
  return { ...bare, strokes, ...(hasContrast && { contrast }) };
}

/**
 * Repairs the graph. A value that is not a graph at all is returned unchanged, for the strict
 * reader to refuse.
 */
function mendGraph(value: unknown, colorCount: number, losses: Losses): Fields {
  const graph = (value ?? {}) as Fields;
  if (graph.picture !== undefined) return mendPhoto(graph, colorCount, losses);
  if (isText(graph.expression)) return graph;
  if (Array.isArray(graph.intervals)) return mendIntervals(graph.intervals, losses);
  return Array.isArray(graph.vertices) ? mendEdges(graph, losses) : graph;
}

function vertexTest(graph: SceneGraph, verticesOf: VerticesOf): IsVertex {
  if (graph.form === "picture") return () => false;
  if (graph.form === "intervals") return (name) => graph.intervals.has(name);
  try {
    const vertices = new Set(graph.form === "edges" ? graph.vertices : verticesOf(graph));
    return (name) => vertices.has(name);
  } catch {
    // The expression is invalid, but the user can correct it, so accept all names and keep their
    // colors.
    return () => true;
  }
}

function mendPositions(saved: Fields, losses: Losses): unknown[] {
  const isNear = (value: unknown): boolean => typeof value === "number" && Math.abs(value) < 1e9;
  return losses.listIn(saved, "positions").flatMap((row) => {
    const [name, x, y] = cellsOf(row);
    if (isText(name) && isNear(x) && isNear(y)) return [[asName(name), x, y]];
    losses.count("position");
    return [];
  });
}

/** Drops a coloring's invalid rows. A color that the palette lacks is added to `colors`. */
function mendColoring(
  rows: readonly unknown[],
  noun: string,
  isVertex: IsVertex,
  colors: Set<string>,
  losses: Losses,
): unknown[] {
  return rows.flatMap((row) => {
    const [vertex, color] = cellsOf(row).map((cell) => (isText(cell) ? asName(cell) : undefined));
    if (vertex === undefined || !isVertex(vertex)) {
      losses.add(
        `${noun} of a vertex that does not exist`,
        `${noun}s of vertices that do not exist`,
      );
    } else if (!color || (!colors.has(color) && colors.size >= LIMITS.colors)) {
      losses.add(`invalid ${noun}`, `invalid ${noun}s`);
    } else {
      colors.add(color);
      return [[vertex, color]];
    }
    return [];
  });
}

/**
 * Repairs the graph, the palette, the positions and the colorings, so that the strict reader
 * accepts them.
 */
function mendCore(saved: Fields, verticesOf: VerticesOf, losses: Losses): Fields {
  const colors = mendColors(saved, losses);
  const graph = mendGraph(saved.graph, colors.size, losses);
  const isPhoto = graph.picture !== undefined;
  const isKnown = Number.isInteger(saved.version) && Number(saved.version) >= 1;
  const core: Fields = {
    version: isKnown ? saved.version : LATEST_VERSION,
    graph,
    ...(isPhoto && { problem: "mhe" }),
  };
  const isVertex = vertexTest(sceneFromJson({ ...core, colors: [...colors] }).graph, verticesOf);
  for (const [field, noun] of Object.entries(COLORINGS)) {
    const rows = mendColoring(losses.listIn(saved, field), noun, isVertex, colors, losses);
    if (Array.isArray(saved[field]) && !isPhoto) core[field] = rows;
  }
  return { ...core, colors: [...colors], positions: mendPositions(saved, losses) };
}

const CORE_FIELDS = ["version", "graph", "colors", "positions", ...Object.keys(COLORINGS)];

/**
 * Adds each remaining field that the strict reader accepts. It tries them out, so new fields need
 * no code here.
 */
function withOtherFields(core: Fields, saved: Fields, losses: Losses): Scene {
  let kept = core;
  const keeps = (...fields: string[]): boolean => {
    const next = { ...kept, ...Object.fromEntries(fields.map((field) => [field, saved[field]])) };
    const isAccepted = !!attempt(() => sceneFromJson(next));
    if (isAccepted) kept = next;
    return isAccepted;
  };
  const keepsMost = (fields: string[]): string[] => {
    if (fields.length === 0 || keeps(...fields)) return [];
    const half = fields.length >> 1;
    return half === 0 ? fields : [fields.slice(0, half), fields.slice(half)].flatMap(keepsMost);
  };
  // Try `problem` and `rho` together, since the problem "soft" and its ρ are each refused alone.
  keeps("problem", "rho");
  const others = Object.keys(saved).filter(
    (field) => !CORE_FIELDS.includes(field) && saved[field] !== undefined,
  );
  // Run twice, since a field may be valid only once a later one has been added.
  for (const field of keepsMost(keepsMost(others))) losses.addField(field);
  return sceneFromJson(kept);
}

/**
 * Whether the scene colors a name that is not a vertex of its expression. The strict reader cannot
 * check this, since it takes the solver.
 */
function colorsStrangers(scene: Scene, verticesOf: VerticesOf): boolean {
  if (scene.graph.form !== "expression") return false;
  const names = [scene.precoloring, scene.labels, scene.puzzle].flatMap((coloring) => [
    ...(coloring?.keys() ?? []),
  ]);
  return names.length > 0 && !names.every(vertexTest(scene.graph, verticesOf));
}

/**
 * Reads a saved scene, dropping its invalid parts and listing them in `lost`. `verticesOf` is
 * called only for an expression. Throws a FormatError for a later version, or if there is no graph
 * to keep.
 */
export function salvageScene(
  json: unknown,
  verticesOf: VerticesOf,
): { scene: Scene; lost: string[] } {
  const saved = (json ?? {}) as Fields;
  const isLater = Number(saved.version) > LATEST_VERSION;
  const sound = isLater ? sceneFromJson(json) : attempt(() => sceneFromJson(json));
  if (sound && !colorsStrangers(sound, verticesOf)) return { scene: sound, lost: [] };
  const losses = new Losses();
  const scene = withOtherFields(mendCore(saved, verticesOf, losses), saved, losses);
  return { scene, lost: losses.phrases };
}

/** The message that tells the user what was dropped, or "" if nothing was. */
export const describeLosses = (lost: readonly string[]): string =>
  lost.length === 0
    ? ""
    : `This work was damaged, so it opens without ${inWords(lost)}. The rest is as it was saved.`;
