// Colors in a trace are always strings.

/**
 * What a state records about one label. For MHV, `color` is the color of all the label's vertices,
 * or null if they differ. `need` is the color that their future neighbors must have, or null if
 * none of the vertices claims to be happy. For MHE, `counts` has the label's number of vertices of
 * each color.
 */
export type LabelCell =
  { color: string | null; need: string | null } | { counts: [string, number][] };

interface TableRow {
  value: number;
  /** Whether the optimum is derived from this row. */
  optimal: boolean;
}

/**
 * One node of the clique-width expression. The nodes come in post-order, and `children` holds
 * indices of earlier steps.
 */
export type ExpressionStep = {
  children: number[];
  /** The labels that the rows have a cell for. */
  live: number[];
  tried: number;
  rejected: number;
  rowCount: number;
  rows: (TableRow & { cells: LabelCell[] })[];
} & (
  | { kind: "vertex"; vertex: string; label: number }
  | { kind: "union" }
  | { kind: "rename"; i: number; j: number; iVertices: string[] }
  | {
      kind: "join";
      i: number;
      j: number;
      iVertices: string[];
      jVertices: string[];
      skipped: boolean;
    }
);

/** One step of the `interval` algorithm, at the start or end of a vertex's interval. */
export interface IntervalStep {
  kind: "start" | "end";
  vertex: string;
  open: string[];
  farthest: string | null;
  rowCount: number;
  rows: (TableRow & { happy: number; color: string | null; other: string | null })[];
}

export type TraceStep =
  | ExpressionStep
  | IntervalStep
  | { kind: "start" | "end"; vertex: string; value: number }
  | { kind: "eliminate"; bag: string[]; entries: number }
  | {
      kind: "node";
      depth: number;
      vertices: number;
      groups: number;
      iterations: number;
      closed: boolean;
    }
  | { kind: "improve"; tried: number; value: number }
  | { kind: "try"; color: string; gain: number }
  | { kind: "grow" | "fill"; vertex: string; color: string };

export interface Trace {
  steps: TraceStep[];
  truncated: boolean;
}
