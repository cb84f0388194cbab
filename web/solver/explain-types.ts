// The types of `explain`, `whatIf` and `optimalColors`, which show why no coloring is better and
// what other choices would cost. Colors are strings, except in a `Choice` or a `coloring`, where
// they keep the type that they had in the request.
import type { Color, PlanRequest, Solution, VertexId } from "./types.js";

/** A vertex (MHV) or an edge (MHE). */
export type Item = string | [string, string];

export interface Obstacle {
  items: Item[];
  /**
   * At least this many of the items are unhappy in every coloring. It is 1 for a chain, which links
   * two precolors, and more for a tree, which links several.
   */
  loses: number;
  /** The obstacle's weight in the packing is `times / scale`. */
  times: number;
  /** For a chain, the walk along edges from one precolored vertex to the other. */
  route?: string[];
}

export interface Packing {
  obstacles: Obstacle[];
  /**
   * The denominator of `times`. For each item, the `times` of the obstacles that contain it sum to
   * at most `scale` times the item's weight.
   */
  scale: number;
  /** The sum of `times × loses` over the obstacles. */
  counted: number;
  /** The upper bound on every coloring's value: `total − ceil(counted / scale)`. */
  bound: number;
}

/**
 * A bound from a dual solution, which splits each item's weight into shares for its free vertices.
 * Shares and loads are in units of `1 / scale`.
 */
export interface Shares {
  kind: "shares";
  /** The upper bound on every coloring's value: `certain + floor(collected / scale)`. */
  bound: number;
  scale: number;
  /** The weight that is happy whatever the free vertices do. */
  certain: number;
  /** The sum of each vertex's `largest` load. */
  collected: number;
  /**
   * Each vertex's loads: the sum of the shares that it receives in each of the reply's `colors`.
   */
  loads: { vertex: string; byColor: number[]; largest: number }[];
  /**
   * How an item's weight is split `among` its free vertices if it is happy. `shares` has one row
   * if a precolor allows only one `color`, and otherwise a row for each of the reply's `colors`.
   */
  splits: { item: Item; color: string | null; among: string[]; shares: number[][] }[];
}

export interface Cases {
  kind: "cases";
  bound: number;
  vertex: string;
  /** For each color, a proof of the bound when `vertex` is precolored with that color. */
  cases: (Argument & { color: string })[];
}

export type Argument = (Packing & { kind: "obstacles" }) | Shares | Cases;

/** A request for `solve` also fits this type, if its algorithm is absent or "auto". */
export type ExplainRequest = PlanRequest & { algorithm?: "auto" };

export interface Explanation extends Solution, Packing {
  colors: string[];
  /** Whether the obstacles alone prove `value` optimal. */
  complete: boolean;
  /**
   * A proof of optimality, given when the obstacles alone are not enough. Large graphs get none.
   */
  argument?: Shares | Cases;
}

export type WhatIfRequest = ExplainRequest & { vertex: VertexId };

/** The best coloring found in which the request's `vertex` has the color `color`. */
export interface Choice {
  color: Color;
  value: number;
  upperBound: number;
  /** How far `value` is below the best value found for any choice. */
  price: number;
  coloring: Record<string, Color>;
}

export interface WhatIf {
  ok: true;
  value: number;
  upperBound: number;
  total: number;
  choices: Choice[];
  /**
   * For MHV, the best coloring in which the vertex is happy. It is null if two different precolors
   * occur among the vertex and its neighbors.
   */
  happy?: Choice | null;
  warnings: string[];
}

export interface OptimalColors {
  ok: true;
  value: number;
  upperBound: number;
  /**
   * For each free vertex, colors that it has in some optimal coloring. `settled` says that the list
   * of colors is complete.
   */
  vertices: { vertex: string; colors: string[]; settled: boolean }[];
  warnings: string[];
}
