// Statistics of a coloring for each color: its vertices, happy vertices and edges.

import { needsUnder } from "../scene/goal.js";
import type { Labels, SceneEdge } from "../scene/scene.js";
import type { Rho } from "../solver/types.js";

/** Counts of pairs, such as the edges between two colors. */
export class PairCounts {
  private readonly rows = new Map<string, Map<string, number>>();

  add(row: string, column: string): void {
    const counts = this.rows.get(row) ?? new Map<string, number>();
    this.rows.set(row, counts.set(column, (counts.get(column) ?? 0) + 1));
  }

  get(row: string, column: string): number {
    return this.rows.get(row)?.get(column) ?? 0;
  }

  /** The counts in one row, the largest first. */
  inRow(row: string): [column: string, count: number][] {
    return [...(this.rows.get(row) ?? [])].sort((a, b) => b[1] - a[1]);
  }
}

export interface ColorCount {
  color: string;
  size: number;
  precolored: number;
  /** How many vertices of this color are happy. Undefined if the edges are too many to list. */
  happy: number | undefined;
}

export interface Census {
  /** One entry for each color, starting with the color that has the most vertices. */
  colors: ColorCount[];
  /**
   * The number of edges for each pair of colors, in either order. (c, c) counts the edges within c.
   */
  edges: PairCounts | undefined;
}

export function censusOf(
  coloring: Labels,
  precoloring: Labels,
  edges: readonly SceneEdge[] | undefined,
  rho?: Rho,
): Census {
  const between = new PairCounts();
  const neighbors = new PairCounts();
  for (const [u, v] of edges ?? []) {
    const [a = "", b = ""] = [coloring.get(u), coloring.get(v)];
    between.add(a, b);
    if (a !== b) between.add(b, a);
    for (const end of [u, v]) neighbors.add(a === b ? "matching" : "differing", end);
  }
  const needs = needsUnder(rho);
  const counts = new Map<string, ColorCount>();
  for (const [vertex, color] of coloring) {
    const count = counts.get(color) ?? { color, size: 0, precolored: 0, happy: edges && 0 };
    counts.set(color, count);
    count.size++;
    if (precoloring.has(vertex)) count.precolored++;
    const matching = neighbors.get("matching", vertex);
    const isHappy = matching >= needs(matching + neighbors.get("differing", vertex));
    if (count.happy !== undefined && isHappy) count.happy++;
  }
  return { colors: [...counts.values()].sort((a, b) => b.size - a.size), edges: edges && between };
}
