// Which hidden labels an answer takes for which.
import type { Labels } from "../scene/scene.js";
import { PairCounts } from "./census.js";

export interface Confusion {
  /** Of the hidden labels: by true label, then by the color given. */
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
