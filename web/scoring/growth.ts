// The instances on which the companion to the paper shows the dynamic programs' tables growing.
import type { SolveRequest } from "../solver/types.js";

export interface Sizes {
  vertices: number;
  colors: number;
  labels: number;
}

/**
 * Assigns the vertices to the labels round-robin, and then joins each label to the next. Every
 * label is needed until the end, so none can be forgotten early. The last vertices are precolored,
 * one with each color.
 */
export function growthRequest(
  problem: "mhv" | "mhe",
  { vertices, colors, labels }: Sizes,
): SolveRequest {
  const leaves = Array.from({ length: vertices }, (_, v) => `${1 + (v % labels)}(v${v})`);
  let expression = leaves.reduce((whole, leaf) => `union(${whole}, ${leaf})`);
  for (let label = 1; label < labels; label++)
    expression = `join(${label},${label + 1}, ${expression})`;
  const precolored = Array.from({ length: colors }, (_, c) => [`v${vertices - 1 - c}`, c + 1]);
  return {
    problem,
    algorithm: "clique-width",
    graph: { expression },
    precoloring: Object.fromEntries(precolored),
  };
}

/** The most rows that a table can have, and the number of colorings. */
export const growthBounds = ({ vertices, colors, labels }: Sizes) => ({
  mhv: (3 * colors + 1) ** labels,
  mhe: vertices ** (colors * labels),
  colorings: colors ** (vertices - colors),
});
