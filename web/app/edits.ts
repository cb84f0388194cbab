// Pure edits of a scene: each returns the new scene, or the same one if nothing changes. Those that
// change the graph take its vertices and edges as a `Listing`, and store the result as an edge
// list.

import { FormatError } from "../scene/errors.js";
import { checkName, isWeight } from "../scene/limits.js";
import type { Listing, Point, Scene, SceneEdge, SceneGraph } from "../scene/scene.js";
import { joins } from "../scene/scene.js";
import { withVertexRenamed } from "../scene/view-state.js";
import { roundWeights } from "../scene/weights.js";
import { letterFor, quoted } from "../wording/phrases.js";

type VertexMapChange = <Value>(map: ReadonlyMap<string, Value>) => Map<string, Value>;

/**
 * Sets the graph, and applies `changed` to each of the scene's maps that are keyed by vertex name.
 */
function withVertexMaps(scene: Scene, graph: SceneGraph, changed: VertexMapChange): Scene {
  return {
    ...scene,
    graph,
    positions: changed(scene.positions),
    precoloring: changed(scene.precoloring),
    puzzle: scene.puzzle && changed(scene.puzzle),
    ...(scene.labels && { labels: changed(scene.labels) }),
  };
}

/**
 * Sets the graph, and drops the positions, colors and labels of the vertices that it no longer has.
 */
export function withGraph(scene: Scene, graph: SceneGraph, vertices: Iterable<string>): Scene {
  const kept = new Set(vertices);
  return withVertexMaps(
    scene,
    graph,
    (map) => new Map([...map].filter(([name]) => kept.has(name))),
  );
}

const withEdges = (scene: Scene, { vertices, edges }: Listing): Scene =>
  withGraph(scene, { form: "edges", vertices, edges }, vertices);

/** An unused vertex name: the first free letter if all names are single letters, or else a number. */
export function freshName(vertices: Iterable<string>): string {
  const taken = new Set(vertices);
  const isLettered = taken.size > 0 && [...taken].every((name) => /^[a-z]$/.test(name));
  const letter = isLettered && [..."abcdefghijklmnopqrstuvwxyz"].find((each) => !taken.has(each));
  if (letter) return letter;
  let number = taken.size + 1;
  while (taken.has(String(number))) number++;
  return String(number);
}

export function moveVertex(scene: Scene, name: string, [x, y]: Point): Scene {
  return {
    ...scene,
    positions: new Map(scene.positions).set(name, [Math.round(x) + 0, Math.round(y) + 0]),
  };
}

export function addVertex(
  scene: Scene,
  { vertices, edges }: Listing,
  name: string,
  at: Point,
): Scene {
  return moveVertex(withEdges(scene, { vertices: [...vertices, name], edges }), name, at);
}

export function removeVertex(scene: Scene, { vertices, edges }: Listing, name: string): Scene {
  return withEdges(scene, {
    vertices: vertices.filter((each) => each !== name),
    edges: edges.filter(([u, v]) => u !== name && v !== name),
  });
}

export function addEdge(scene: Scene, { vertices, edges }: Listing, u: string, v: string): Scene {
  if (u === v || edges.some((edge) => joins(edge, u, v))) return scene;
  return withEdges(scene, { vertices, edges: [...edges, [u, v]] });
}

export function removeEdge(
  scene: Scene,
  { vertices, edges }: Listing,
  u: string,
  v: string,
): Scene {
  return withEdges(scene, { vertices, edges: edges.filter((edge) => !joins(edge, u, v)) });
}

export function setWeight(
  scene: Scene,
  { vertices, edges }: Listing,
  u: string,
  v: string,
  weight: number,
): Scene {
  const weighed = ([a, b]: SceneEdge): SceneEdge => (weight === 1 ? [a, b] : [a, b, weight]);
  if (!isWeight(weight)) throw new FormatError("A weight is above 0, and at most 1,000,000,000.");
  const changed = edges.map((edge) => (joins(edge, u, v) ? weighed(edge) : edge));
  const weights = changed.map(([, , each = 1]) => each);
  if (roundWeights(weights).rounded.some((each, at) => each !== weights[at]))
    throw new FormatError(
      "The weights would have to be rounded. From the first digit of the heaviest to the last decimal place of any, there may be nine digits.",
    );
  return withEdges(scene, { vertices, edges: changed });
}

export function renameVertex(
  scene: Scene,
  { vertices, edges }: Listing,
  from: string,
  to: string,
): Scene {
  if (to === from) return scene;
  if (to === "" || vertices.includes(checkName(to))) {
    throw new FormatError(
      to === "" ? "A vertex needs a name." : `There is a vertex named ${quoted(to)} already.`,
    );
  }
  const renamed = (name: string): string => (name === from ? to : name);
  const rekeyed: VertexMapChange = (map) =>
    new Map(Array.from(map, ([name, value]) => [renamed(name), value]));
  const graph: SceneGraph =
    scene.graph.form === "intervals"
      ? { form: "intervals", intervals: rekeyed(scene.graph.intervals) }
      : {
          form: "edges",
          vertices: vertices.map(renamed),
          edges: edges.map(([u, v, weight]) =>
            weight ? [renamed(u), renamed(v), weight] : [renamed(u), renamed(v)],
          ),
        };
  return withVertexMaps(withVertexRenamed(scene, from, to), graph, rekeyed);
}

export function withNewColor(colors: readonly string[]): string[] {
  let at = colors.length;
  while (colors.includes(letterFor(at))) at++;
  return [...colors, letterFor(at)];
}

/**
 * The colors that the user can paint with: the scene's colors, padded with new ones to at least
 * three. A puzzle offers only the colors of its precolored vertices.
 */
export function colorsOnOffer({ colors, puzzle, precoloring }: Scene): readonly string[] {
  const used = new Set(puzzle ? precoloring.values() : []);
  if (used.size > 0) return colors.filter((color) => used.has(color));
  let offered = colors;
  while (offered.length < 3) offered = withNewColor(offered);
  return offered;
}

/** Renames a color throughout the scene. It keeps its position in the palette. */
export function renameColor(scene: Scene, from: string, to: string): Scene {
  if (to === from) return scene;
  const colors = [...new Set([...scene.colors, ...colorsOnOffer(scene)])];
  if (to === "") throw new FormatError("A color needs a name.");
  if (colors.includes(checkName(to)))
    throw new FormatError(`There is a color named ${quoted(to)} already.`);
  const renamed = (color: string): string => (color === from ? to : color);
  const repainted = (map: ReadonlyMap<string, string>): Map<string, string> =>
    new Map(Array.from(map, ([vertex, color]) => [vertex, renamed(color)]));
  return {
    ...scene,
    colors: colors.map(renamed),
    precoloring: repainted(scene.precoloring),
    puzzle: scene.puzzle && repainted(scene.puzzle),
    ...(scene.labels && { labels: repainted(scene.labels) }),
  };
}

/**
 * Sets a vertex's precolor, or clears it if `color` is undefined. In a puzzle, it sets or clears
 * the student's color of a free vertex instead.
 */
export function paint(scene: Scene, name: string, color: string | undefined): Scene {
  const layer = scene.puzzle ?? scene.precoloring;
  if (layer.get(name) === color || (scene.puzzle && scene.precoloring.has(name))) return scene;
  const painted = new Map(layer);
  if (color === undefined) painted.delete(name);
  else painted.set(name, color);
  const colors =
    color === undefined || scene.colors.includes(color)
      ? scene.colors
      : [...new Set([...scene.colors, ...colorsOnOffer(scene), color])];
  return scene.puzzle
    ? { ...scene, colors, puzzle: painted }
    : { ...scene, colors, precoloring: painted };
}
