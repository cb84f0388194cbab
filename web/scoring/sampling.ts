import { randomLcg } from "d3-random";
import type { Labels } from "../scene/scene.js";

/**
 * A random sample of the labeled vertices, of the given share and seed. It has at least one vertex
 * of every label, or the solver could never use that label.
 */
export function sampleLabels(labels: Labels, share: number, seed: number): Labels {
  const random = randomLcg(seed);
  const shuffled = [...labels]
    .map((entry) => ({ entry, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ entry }) => entry);
  const firstOf = new Map(shuffled.toReversed().map(([vertex, label]) => [label, vertex]));
  const kept = new Set(firstOf.values());
  for (const [vertex] of shuffled)
    if (kept.size < Math.round(share * labels.size)) kept.add(vertex);
  return new Map([...labels].filter(([vertex]) => kept.has(vertex)));
}
