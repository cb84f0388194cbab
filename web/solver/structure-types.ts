// The requests and replies of `analyze` and `complete`.
import type { Graph, Limits } from "./types.js";

export type GraphClass = "threshold" | "cograph" | "distanceHereditary" | "interval";
export type WitnessKind =
  "P4" | "C4" | "2K2" | "hole" | "house" | "gem" | "domino" | "asteroidal-triple";

export interface AnalyzeRequest extends Limits {
  graph: Graph;
  /**
   * If false, a quick heuristic finds the expression, with no search for a narrower one. The
   * heuristic's result is the same in every release.
   */
  search?: boolean;
}

export interface FoundExpression {
  /**
   * A clique-width expression of the graph. It is nice: no join adds an edge that already exists.
   */
  text: string;
  width: number;
  /** No expression of the graph has fewer labels than this. */
  lowerBound: number;
  /** Whether `width` equals `lowerBound`, and so is the clique-width. */
  minimal: boolean;
  /** Whether more searching might narrow the gap between `width` and `lowerBound`. */
  cutShort: boolean;
  /** An induced subgraph that needs `lowerBound` labels. It is given if the bound is 2 or more. */
  obstruction?: { kind: "edge" | "P4" | "hole" | "search"; vertices: string[] };
}

export interface Analysis {
  ok: true;
  vertices: number;
  edges: number;
  classes: Record<GraphClass, boolean>;
  expression: FoundExpression;
  /**
   * For each class that the graph is not in, the vertices of a forbidden structure that proves it.
   * A path or cycle is listed in order.
   */
  witnesses: Partial<Record<GraphClass, string[]>>;
  witnessKinds: Partial<Record<GraphClass, WitnessKind>>;
  /** For an interval graph, each vertex's interval. */
  intervals?: Record<string, [number, number]>;
  /**
   * For a threshold graph, its creation sequence: each vertex is adjacent to none ("isolated") or
   * all ("dominating") of the vertices before it.
   */
  creation?: [string, "isolated" | "dominating"][];
  /**
   * For a distance-hereditary graph, a pruning sequence that leaves one vertex. Each entry is the
   * removed vertex, its relation to a remaining vertex, and that remaining vertex.
   */
  pruning?: [string, "true-twin" | "false-twin" | "pendant", string][];
  warnings: string[];
}

export interface AnalysisProgress {
  width: number;
  lowerBound: number;
  timeMs: number;
  /** The reply that `analyze` would give if the search stopped now. */
  best: Analysis;
}

export interface CompleteRequest extends Limits {
  graph: Graph;
  /** The number of labels that the expression may use. They are numbered from 1. */
  labels: number;
  /** The parts of the graph that are already built, each as a clique-width expression. */
  pieces?: readonly string[];
}

/**
 * One operation of a clique-width expression. It names the piece that it acts on by any of that
 * piece's vertices.
 */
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
