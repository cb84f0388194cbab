// What the Summary view highlights: a color class or a vertex with its neighbors, and the vertices
// whose color differs from their known label.

import type { Overlay } from "../drawing/overlay.js";
import type { Labels, SceneEdge } from "../scene/scene.js";
import { stateOfView } from "../scene/view-state.js";
import { confusionOf } from "../scoring/confusion.js";
import { hiddenLabels } from "../scoring/recovery.js";
import type { Showing, Stage } from "./showing.js";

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
  // An empty set turns off the happy and unhappy marks, so that only the crosses stand out.
  smiling: new Set(),
  legend: [
    ["square", "precolored"],
    ["cross", "not its true label"],
    ["dashed", "ends differ"],
  ],
});

export const membersOf = (color: string, coloring: Labels): Set<string> =>
  new Set([...coloring.keys()].filter((vertex) => coloring.get(vertex) === color));

export function showSummary({ scene, listing, answer }: Stage): Showing {
  const { vertex = "", choice = "" } = stateOfView(scene, "summary");
  const coloring = answer() ?? new Map();
  const members = coloring.has(vertex) ? new Set([vertex]) : membersOf(choice, coloring);
  const focus = members.size > 0 ? overlayOn(members, neighborsOf(members, listing.edges)) : {};
  const hidden = scene.labels && hiddenLabels(scene.labels, scene.precoloring, listing);
  const misses =
    !!hidden?.size && missesOverlay(confusionOf(hidden, coloring).misses, focus.framed);
  return { overlay: { ...misses, ...focus } };
}
