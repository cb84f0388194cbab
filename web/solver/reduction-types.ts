import type { Color, Limits, SolveRequest } from "./types.js";

/** DIMACS text, or clauses such as `[[1, -2], [2]]`. */
export type Cnf = string | readonly (readonly number[])[];

export interface ReduceSatRequest extends Limits {
  cnf: Cnf;
  /**
   * Return the full threshold graph of the reduction, instead of its smaller weighted equivalent.
   */
  expand?: boolean;
}

export interface Reduction {
  ok: true;
  k: number;
  /** The size of the full threshold graph, whether or not `expand` is set. */
  size: { vertices: number; edges: number };
  /** A request for `solve`, whose `decision` is "yes" exactly when the formula is satisfiable. */
  request: SolveRequest & { k: number };
  clauses: { vertex: string; literals: number[] }[];
  variables: {
    variable: number;
    vertex: string;
    copies: number;
    trueColor: string;
    falseColor: string;
  }[];
  /**
   * The precolored vertices, in batches of one color. The clique vertices have nested
   * neighborhoods, and `vertex` is the first of them that is adjacent to the batch.
   */
  groups: { vertex: string; color: string; count: number }[];
  warnings: string[];
}

export interface ReadAssignmentRequest extends Limits {
  cnf: Cnf;
  coloring: Readonly<Record<string, Color>>;
}

export interface Assignment {
  ok: true;
  /** For each variable x, the literal that is true: x or −x. */
  assignment: number[];
  satisfied: boolean;
  /** The indices of the unsatisfied clauses, from 0. */
  failedClauses: number[];
  warnings: string[];
}

export interface TallyReductionRequest extends ReadAssignmentRequest {
  /**
   * The number of copies of each variable, from 1 to m² for a formula of m clauses. The default is
   * m². With fewer, an unsatisfiable formula may also reach k.
   */
  copies?: number;
  /** A vertex of the clique, for which the reply is to list `options`. */
  vertex?: string;
}

/**
 * The number of happy edges of one kind, and the number that this kind contributes to the target k.
 */
export interface Term {
  value: number;
  target: number;
}

export interface ReductionTally {
  ok: true;
  k: number;
  /** The sum of the terms. */
  value: number;
  copies: number;
  cliqueSize: number;
  /** The number of edges between clause vertices. */
  clausePairs: number;
  terms: Record<"precolored" | "copies" | "clauses" | "surplus", Term>;
  /**
   * The clique's vertices in bundles. Each clause vertex is a bundle of its own. After those, the
   * copies of a variable that share a color form one bundle. `vertex` is the bundle's first vertex.
   */
  bundles: { vertex: string; size: number; color: string; precolored: Term; inside: number }[];
  /** The position of the request's `vertex` in the clique, from 1. */
  place?: number;
  /**
   * For each color, how many precolored neighbors and clique neighbors of the request's `vertex`
   * have that color, and the coloring's `value` if the vertex took it.
   */
  options?: { color: string; own: boolean; precolored: number; clique: number; value: number }[];
  warnings: string[];
}
