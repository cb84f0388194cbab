// Converts between a scene's named vertices and the numbered vertices of a `LayoutTask`.

import type { Listing, Point, Scene } from "../scene/scene.js";
import type { LayoutTask } from "./forces.js";

export type Positions = Scene["positions"];

export function taskOf({ vertices, edges }: Listing, pinned: Positions): LayoutTask {
  const index = new Map(vertices.map((name, at) => [name, at]));
  return {
    pinned: vertices.map((name) => pinned.get(name) ?? null),
    edges: edges.map(([u, v]) => [index.get(u) ?? 0, index.get(v) ?? 0]),
  };
}

export const positionsOf = (
  { vertices }: Listing,
  pinned: Positions,
  points: readonly Point[],
): Positions =>
  new Map(vertices.map((name, at) => [name, pinned.get(name) ?? points[at] ?? [0, 0]]));
