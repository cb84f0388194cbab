import type { ALGORITHM_NAMES } from "./algorithm-names.js";
import type {
  ExplainRequest,
  Explanation,
  OptimalColors,
  WhatIf,
  WhatIfRequest,
} from "./explain-types.js";
import type {
  Assignment,
  ReadAssignmentRequest,
  ReduceSatRequest,
  Reduction,
  ReductionTally,
  TallyReductionRequest,
} from "./reduction-types.js";
import type {
  Analysis,
  AnalysisProgress,
  AnalyzeRequest,
  CompleteRequest,
  Completion,
} from "./structure-types.js";
import type { Table, TableRequest } from "./table-types.js";
import type { Trace } from "./trace-types.js";

/** `1` and `"1"` are the same vertex; replies use strings. */
export type VertexId = string | number;
export type Color = string | number;
export type Problem = "mhv" | "mhe" | "soft";
/**
 * The share ρ, above 0 and at most 1. It is a fraction such as "2/3", or a number, which is read as
 * the exact decimal that it prints as.
 */
export type Rho = number | string;
export type Edge = readonly [VertexId, VertexId] | readonly [VertexId, VertexId, number];
export type ListedEdge = [string, string] | [string, string, number];

export type Graph =
  | { vertices?: readonly VertexId[]; edges: readonly Edge[] }
  | { expression: string }
  | { intervals: Readonly<Record<string, readonly [number, number]>> };

export type AlgorithmName = (typeof ALGORITHM_NAMES)[number];

export type ErrorCode = "invalid_request" | "not_applicable" | "limit_exceeded" | "internal_error";

export interface Failure {
  ok: false;
  error: { code: ErrorCode; message: string };
}

/** The limits that every request may set. */
export interface Limits {
  /** Default 10,000. The time is measured from when the request has been read. */
  timeLimitMs?: number;
  /** Default 1,536. */
  memoryLimitMb?: number;
}

export interface SolveRequest extends Limits {
  problem: Problem;
  /** For "soft": the share of its neighbors that a happy vertex must match. */
  rho?: Rho;
  graph: Graph;
  precoloring?: Readonly<Record<string, Color>>;
  algorithm?: AlgorithmName;
  /** The decision version's target: is a value of at least `k` possible? */
  k?: number;
  /** Record the algorithm's steps. */
  trace?: boolean;
  /** Add a proof of the bound, for `verifyCertificate`. */
  certificate?: boolean;
}

export interface SolveStats {
  timeMs: number;
  peakBytes: number;
  /** The number of table entries or colorings visited. */
  states?: number;
  /** The most states that one table of a dynamic program had. */
  largestTable?: number;
  /** The number of nodes in the search tree. */
  nodes?: number;
  /** The number of iterations of a numerical method, such as that for the linear relaxation. */
  iterations?: number;
  /** Width of the expression or decomposition used. */
  width?: number;
}

export interface Solution {
  ok: true;
  /** "optimal" only when `value` equals the proven `upperBound`. */
  status: "optimal" | "feasible";
  value: number;
  upperBound: number;
  /** The value if everything were happy: the vertex count, or the weight of all edges. */
  total: number;
  coloring: Record<string, Color>;
  /**
   * The happy vertices (MHV, soft) or happy edges (MHE). For MHE it is left out if the graph was
   * given as an expression or as intervals.
   */
  happy?: string[] | [string, string][];
  decision?: "yes" | "no" | "unknown";
  algorithm: Exclude<AlgorithmName, "auto">;
  /** Why `auto` chose the algorithm. */
  reason?: string;
  trace?: Trace;
  certificate?: Certificate;
  stats: SolveStats;
  warnings: string[];
}

/** `solve` for large graphs. The vertices are 0, 1, 2, …, and the colors are positive integers. */
export interface CompactRequest extends Limits, Pick<SolveRequest, "problem" | "algorithm"> {
  /** For each vertex, its precolor, or 0 if it is free. */
  precolors: readonly number[] | Int32Array;
  /** Edge i joins `ends[2 * i]` and `ends[2 * i + 1]`. */
  ends: readonly number[] | Int32Array;
  weights?: readonly number[] | Int32Array;
}

export interface CompactSolution
  extends Omit<Solution, "coloring" | "happy" | "decision" | "trace" | "certificate"> {
  /** The color of each vertex. */
  colors: number[];
}

export type Proof =
  | { scale: number; shares: number[] }
  | { vertex: string; cases: Proof[] }
  | { group: number; cases: Proof[] };

export interface Certificate {
  version: 1 | 2;
  /** The number d of decimal places in the weights. Flows and shares count in units of 10^−d. */
  decimals?: number;
  colors: string[];
  cuts?: { color: string; vertices: string[]; flows: number[] }[];
  parts: { groups: number[]; proof: Proof }[];
  upperBound: number;
}

export type PlanRequest = Pick<
  SolveRequest,
  "problem" | "rho" | "graph" | "precoloring" | keyof Limits
>;

export interface Plan {
  ok: true;
  algorithms: { name: Solution["algorithm"]; exact: boolean; applies: boolean; reason: string }[];
  warnings: string[];
}

export interface Progress<Best = Solution> {
  value: number;
  upperBound: number;
  timeMs: number;
  /** A whole reply, sent when the coloring has improved since the last report. */
  best?: Best;
}

export interface ListGraphRequest extends Limits {
  graph: Graph;
  /** If the graph has more edges than this, the reply leaves out `edges`. Default 100,000. */
  maxEdges?: number;
}

export interface GraphListing {
  ok: true;
  vertices: string[];
  edgeCount: number;
  edges?: ListedEdge[];
  warnings: string[];
}

/** For each call of the C module, the types of its request and of its successful reply. */
export interface Calls {
  solve: [SolveRequest, Solution];
  solveCompact: [CompactRequest, CompactSolution];
  explain: [ExplainRequest, Explanation];
  whatIf: [WhatIfRequest, WhatIf];
  optimalColors: [ExplainRequest, OptimalColors];
  table: [TableRequest, Table];
  plan: [PlanRequest, Plan];
  analyze: [AnalyzeRequest, Analysis];
  complete: [CompleteRequest, Completion];
  reduceSat: [ReduceSatRequest, Reduction];
  readAssignment: [ReadAssignmentRequest, Assignment];
  tallyReduction: [TallyReductionRequest, ReductionTally];
  listGraph: [ListGraphRequest, GraphListing];
}

export type CallName = keyof Calls;
export type RequestOf<Name extends CallName> = Calls[Name][0];
export type ReplyOf<Name extends CallName> = Calls[Name][1] | Failure;

export interface CallOptions<Name extends CallName = "solve"> {
  onProgress?: (
    progress: Name extends "analyze"
      ? AnalysisProgress
      : Progress<Name extends "solveCompact" ? CompactSolution : Solution>,
  ) => void;
}
