// Measures how many of the true labels that were hidden from the solver a coloring gets right.

import type { Extent } from "../scene/extent.js";
import type { Labels } from "../scene/scene.js";
import { counted } from "../wording/phrases.js";
import { unreachedAmong } from "./evidence.js";

/**
 * The true labels that colorings are scored on: those of the free vertices that have a path to a
 * precolored one. Other vertices get an arbitrary color, so scoring them would rank methods by
 * luck.
 */
export function hiddenLabels(
  labels: Labels,
  precoloring: Labels,
  { vertices, edges }: Pick<Extent, "vertices" | "edges">,
): Labels {
  const unreached = edges && unreachedAmong(vertices, edges, precoloring);
  return new Map(
    [...labels].filter(([vertex]) => !precoloring.has(vertex) && !unreached?.has(vertex)),
  );
}

/** How many of the hidden labels a coloring has right. */
export const countRecovered = (hidden: Labels, coloring: Labels): number =>
  [...hidden].filter(([vertex, label]) => coloring.get(vertex) === label).length;

export function describeRecovery(hidden: Labels, coloring: Labels): string {
  const recovered = countRecovered(hidden, coloring);
  return `The coloring recovers ${recovered.toLocaleString("en-US")} of ${counted(hidden.size, "hidden label")} (${Math.round((100 * recovered) / hidden.size)}%).`;
}
