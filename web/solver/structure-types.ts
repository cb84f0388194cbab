// The requests and replies of `analyze` and `complete`.
import type { Graph, Limits } from "./types.js";

export type GraphClass = "threshold" | "cograph" | "distanceHereditary" | "interval";
export type WitnessKind =
  "P4" | "C4" | "2K2" | "hole" | "house" | "gem" | "domino" | "asteroidal-triple";

export interface AnalyzeRequest extends Limits {
  graph: Graph;
  /** If false, the expression is the one that a few passes find. It is the same in every release. */
  search?: boolean;
}

export interface FoundExpression {
  /** A nice expression of the graph. */
  text: string;
  width: number;
  /** No expression has fewer labels. */
  lowerBound: number;
  /** Whether `width` is `lowerBound`. */
  minimal: boolean;
  /** Whether a search, or a longer one, might bring the two closer. */
  cutShort: boolean;
  /** Vertices whose subgraph needs `lowerBound` labels, if that is 2 or more. */
  obstruction?: { kind: "edge" | "P4" | "hole" | "search"; vertices: string[] };
}

export interface Analysis {
  ok: true;
  vertices: number;
  edges: number;
  classes: Record<GraphClass, boolean>;
  expression: FoundExpression;
  /** For each class that fails, the vertices that show it: a path or cycle in its order. */
  witnesses: Partial<Record<GraphClass, string[]>>;
  witnessKinds: Partial<Record<GraphClass, WitnessKind>>;
  /** For an interval graph, a model. */
  intervals?: Record<string, [number, number]>;
  /** For a threshold graph, how each vertex joins those before it. */
  creation?: [string, "isolated" | "dominating"][];
  /** For a distance-hereditary graph, removals that leave one vertex. */
  pruning?: [string, "true-twin" | "false-twin" | "pendant", string][];
  warnings: string[];
}

export interface AnalysisProgress {
  width: number;
  lowerBound: number;
  timeMs: number;
  /** The reply, were the search to stop now. */
  best: Analysis;
}

export interface CompleteRequest extends Limits {
  graph: Graph;
  /** The labels are 1 to this. */
  labels: number;
  /** An expression for each piece that is built already. */
  pieces?: readonly string[];
}

/** A piece is named by one of its vertices. */
export type BuildMove =
  | { kind: "vertex"; vertex: string; label: number }
  | { kind: "union"; vertex: string; other: string }
  | { kind: "join" | "rename"; vertex: string; i: number; j: number };

export interface Completion {
  ok: true;
  decision: "yes" | "no" | "unknown";
  /** With "yes": moves that turn the pieces into the graph. */
  moves?: BuildMove[];
  warnings: string[];
}
