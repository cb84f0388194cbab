// Reconstructs the subgraph that a clique-width expression has built at a given step.
import type { ExpressionStep } from "../../solver/trace-types.js";

export interface Part {
  /** Each vertex of the subgraph, with its label after the step. */
  labels: ReadonlyMap<string, number>;
  having(label: number): string[];
  hasEdge(u: string, v: string): boolean;
}

/**
 * The index of the first step in the subtree of step `at`. Steps are in post-order, so that subtree
 * is the range from the result to `at`.
 */
export function firstStepBelow(steps: readonly ExpressionStep[], at: number): number {
  let first = at;
  for (
    let child = steps[first]?.children[0];
    child !== undefined;
    child = steps[first]?.children[0]
  )
    first = child;
  return first;
}

export function partAt(steps: readonly ExpressionStep[], at: number): Part {
  const labels = new Map<string, number>();
  const joinedTo = new Map<string, Set<string>[]>();
  for (const step of steps.slice(firstStepBelow(steps, at), at + 1)) {
    if (step.kind === "vertex") {
      labels.set(step.vertex, step.label);
      joinedTo.set(step.vertex, []);
    } else if (step.kind === "rename") {
      for (const vertex of step.iVertices) labels.set(vertex, step.j);
    } else if (step.kind === "join" && !step.skipped) {
      const side = new Set(step.jVertices);
      for (const vertex of step.iVertices) joinedTo.get(vertex)?.push(side);
    }
  }
  const reaches = (u: string, v: string): boolean => !!joinedTo.get(u)?.some((side) => side.has(v));
  return {
    labels,
    having: (label) => [...labels.keys()].filter((vertex) => labels.get(vertex) === label),
    hasEdge: (u, v) => reaches(u, v) || reaches(v, u),
  };
}

/** The labels that the steps use, in increasing order. */
export function labelsIn(steps: readonly ExpressionStep[]): number[] {
  const used = steps.flatMap((step) => {
    if (step.kind === "vertex") return [step.label];
    return step.kind === "union" ? [] : [step.i, step.j];
  });
  return [...new Set(used)].sort((a, b) => a - b);
}
