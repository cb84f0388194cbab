// Times the animation after a precolor changes: new colors spread outward from that vertex.
import type { Picture } from "./picture.js";

const STEP_MS = 70;
const LONGEST_MS = 450;

/** The vertices whose precolor differs between two pictures of one graph. */
export function changedPrecolors(before: Picture | undefined, after: Picture): string[] {
  const [earlier, later] = [before?.scene.precoloring, after.scene.precoloring];
  if (!earlier || earlier === later || before?.scene.graph !== after.scene.graph) return [];
  return after.dots.map(({ name }) => name).filter((name) => earlier.get(name) !== later.get(name));
}

/**
 * For each vertex, the animation's delay in milliseconds, which grows with its
 * distance from `sources`.
 */
export function arrivalTimes(
  { dots, strokes }: Picture,
  sources: readonly string[],
): Map<string, number> {
  const neighbors = new Map(dots.map(({ name }) => [name, [] as string[]]));
  for (const { from, to } of strokes) {
    neighbors.get(from.name)?.push(to.name);
    neighbors.get(to.name)?.push(from.name);
  }
  // Breadth-first search: iterating a Map also visits the entries added during the loop.
  const distances = new Map(sources.map((name) => [name, 0]));
  for (const [name, distance] of distances)
    for (const next of neighbors.get(name) ?? [])
      if (!distances.has(next)) distances.set(next, distance + 1);
  const step = Math.min(STEP_MS, LONGEST_MS / Math.max(1, ...distances.values()));
  return new Map(Array.from(distances, ([name, distance]) => [name, Math.round(step * distance)]));
}
