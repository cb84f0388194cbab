// Finds the vertices that have no path to a precolored vertex. Any color is equally good there, so
// their color in the answer is no prediction.
import { NO_EVIDENCE } from "../drawing/palette.js";
import type { Picture } from "../drawing/picture.js";
import type { Labels, SceneEdge } from "../scene/scene.js";

/** The vertices with no path to a precolored one. Empty if nothing is precolored at all. */
export function unreachedAmong(
  vertices: Iterable<string>,
  edges: readonly SceneEdge[],
  precoloring: Labels,
): Set<string> {
  if (precoloring.size === 0) return new Set();
  const neighbors = new Map(Array.from(vertices, (vertex) => [vertex, [] as string[]]));
  for (const [u, v] of edges) {
    neighbors.get(u)?.push(v);
    neighbors.get(v)?.push(u);
  }
  // A breadth-first search: iterating over a Set also visits the items added during the loop.
  const reached = new Set(precoloring.keys());
  for (const vertex of reached) for (const next of neighbors.get(vertex) ?? []) reached.add(next);
  return new Set([...neighbors.keys()].filter((vertex) => !reached.has(vertex)));
}

/**
 * Gives the "no evidence" swatch to the colored vertices that have no path to a precolored one.
 * Modifies `picture` in place and returns it. A puzzle is left as it is.
 */
export function markUnreached(picture: Picture): Picture {
  const { scene, dots, strokes } = picture;
  if (scene.puzzle) return picture;
  const unreached = unreachedAmong(
    dots.map(({ name }) => name),
    strokes.map(({ from, to }) => [from.name, to.name]),
    scene.precoloring,
  );
  for (const dot of dots)
    if (dot.color !== undefined && unreached.has(dot.name)) dot.swatch = NO_EVIDENCE;
  return picture;
}
