// Generates random scenes that resemble a given one, with the same problem and colors and a similar
// size.
import type { Listing, Point, Scene, SceneEdge, SceneGraph } from "../scene/scene.js";

/** Returns a random number from 0 up to, but not including, 1. */
export type Random = () => number;

const SPACING = 95;

const range = (count: number): number[] => Array.from({ length: count }, (_, at) => at);
const below = (random: Random, bound: number): number => Math.floor(random() * bound);

export function shuffled<Item>(random: Random, items: readonly Item[]): Item[] {
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/**
 * A random connected planar graph. Vertices lie near the points of a triangular lattice, and edges
 * join lattice neighbors, so no two cross. Joining each vertex to an earlier one makes it
 * connected.
 */
export function planarGraph(
  random: Random,
  names: readonly string[],
  { edges: edgeCount, columns = Math.ceil(Math.sqrt(1.3 * names.length)), spacing = SPACING }: Size,
  heaviest: number,
): Pick<Scene, "positions"> & { graph: SceneGraph & Listing } {
  const lattice = names.map((_, at): Point => {
    const row = Math.floor(at / columns);
    return [(at % columns) + (row % 2) / 2, 0.87 * row];
  });
  const earlierNeighbors = lattice.map(([x, y], v) =>
    shuffled(
      random,
      range(v).filter(
        (u) => Math.hypot((lattice[u]?.[0] ?? 0) - x, (lattice[u]?.[1] ?? 0) - y) < 1.1,
      ),
    ).map((u) => [u, v]),
  );
  const tree = earlierNeighbors.flatMap((pairs) => pairs.slice(0, 1));
  const more = shuffled(
    random,
    earlierNeighbors.flatMap((pairs) => pairs.slice(1)),
  );
  const edges = [...tree, ...more]
    .slice(0, Math.max(edgeCount, tree.length))
    .map(([u = 0, v = 0]): SceneEdge => {
      const weight = 1 + below(random, heaviest);
      const ends = [names[u] ?? "", names[v] ?? ""] as const;
      return weight === 1 ? ends : [...ends, weight];
    });
  const jittered = (value: number): number =>
    Math.round(spacing * (value + 0.2 * (random() - 0.5)));
  return {
    graph: { form: "edges", vertices: names, edges },
    positions: new Map(lattice.map(([x, y], at) => [names[at] ?? "", [jittered(x), jittered(y)]])),
  };
}

function intervalGraph(random: Random, names: readonly string[]): SceneGraph {
  const spans = names.map((name, at): [string, [number, number]] => {
    const start = 2 * at + below(random, 2);
    return [name, [start, start + 2 + below(random, 4)]];
  });
  return { form: "intervals", intervals: new Map(spans) };
}

export interface Size {
  vertices: number;
  edges: number;
  /**
   * `columns` is the number of vertices in a row of the lattice, and `spacing` the distance between
   * them.
   */
  columns?: number;
  spacing?: number;
}

export function lookAlike(random: Random, scene: Scene, size: Size): Scene {
  const names = range(size.vertices).map((at) =>
    size.vertices <= 26 ? String.fromCharCode(97 + at) : `v${at + 1}`,
  );
  const weights =
    scene.graph.form === "edges" ? scene.graph.edges.map(([, , weight = 1]) => weight) : [];
  const drawn =
    scene.graph.form === "intervals" || scene.view?.name === "interval"
      ? { graph: intervalGraph(random, names), positions: new Map() }
      : planarGraph(random, names, size, Math.min(9, Math.ceil(Math.max(1, ...weights))));
  const colors = [...new Set(scene.precoloring.values())];
  const count =
    colors.length === 0
      ? 0
      : Math.max(colors.length, Math.min(scene.precoloring.size, Math.round(0.4 * size.vertices)));
  const precolors = shuffled(random, names)
    .slice(0, count)
    .map((name, at): [string, string] => [name, colors[at % colors.length] ?? ""]);
  return { ...scene, ...drawn, precoloring: new Map(precolors), algorithm: "auto" };
}

/** A random formula of distinct two-literal clauses over three variables. */
export function randomFormula(random: Random, clauseCount: number): string {
  const pairs = ["ab", "ac", "bc"].flatMap(([x, y]) =>
    ["", "not "].flatMap((first) =>
      ["", "not "].map((second) => `(${first}${x} or ${second}${y})`),
    ),
  );
  return shuffled(random, pairs).slice(0, clauseCount).join(" and ");
}
