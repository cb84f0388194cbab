// What the summary marks in the drawing: a color or a vertex with its neighbors, and wrong guesses.

import type { Overlay } from "../drawing/overlay.js";
import type { SceneEdge } from "../scene/scene.js";

export function neighborsOf(
  members: ReadonlySet<string>,
  edges: readonly SceneEdge[] | undefined,
): string[] {
  const found = new Set<string>();
  for (const [u, v] of edges ?? [])
    if (members.has(u) !== members.has(v)) found.add(members.has(u) ? v : u);
  return [...found];
}

export function overlayOn(members: ReadonlySet<string>, neighbors: readonly string[]): Overlay {
  const framed = new Set([...members, ...neighbors]);
  return {
    framed,
    showsVertex: (name) => framed.has(name),
    showsEdge: (u, v) => members.has(u) || members.has(v),
  };
}

export const missesOverlay = (
  misses: readonly string[],
  among: ReadonlySet<string> | undefined,
): Overlay => ({
  crossedVertices: misses.filter((vertex) => among?.has(vertex) ?? true),
  // With no smiles or rims, the crosses are all that is marked.
  smiling: new Set(),
  legend: [
    ["square", "precolored"],
    ["cross", "not its true label"],
    ["dashed", "ends differ"],
  ],
});
