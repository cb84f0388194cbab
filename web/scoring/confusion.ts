// The confusion matrix of a coloring against the true labels that were hidden from the solver.
import type { Labels } from "../scene/scene.js";
import { PairCounts } from "./census.js";

export interface Confusion {
  /** Counts of vertices: the row is the true label, and the column is the color that was given. */
  counts: PairCounts;
  misses: string[];
  /** How many hidden vertices have each label, the most common first. */
  sizes: [label: string, count: number][];
}

export function confusionOf(hidden: Labels, coloring: Labels): Confusion {
  const counts = new PairCounts();
  const misses: string[] = [];
  const sizes = new Map<string, number>();
  for (const [vertex, label] of hidden) {
    counts.add(label, coloring.get(vertex) ?? "");
    sizes.set(label, (sizes.get(label) ?? 0) + 1);
    if (coloring.get(vertex) !== label) misses.push(vertex);
  }
  return { counts, misses, sizes: [...sizes].sort((a, b) => b[1] - a[1]) };
}
