// Describes a solver's result in words, for both the page and the command line.

import { PROBLEMS } from "../solver/problems.js";
import type { Problem, Solution } from "../solver/types.js";
import { counted } from "./phrases.js";

export const inFull = (count: number): string =>
  count < 10_000 ? String(count) : count.toLocaleString("en-US", { maximumFractionDigits: 15 });

export function describeCount(
  problem: Problem,
  value: number,
  total: number,
  weighted: boolean,
): string {
  const things = weighted ? "edge weight" : PROBLEMS[problem].counts;
  return `${inFull(value)} of ${inFull(total)} ${things} happy`;
}

export const describeTally = (matching: number, degree: number, needed: number): string =>
  degree === 0 ? "it has no neighbors" : `${matching} of ${degree} match, needs ${needed}`;

export function describeProof({
  status,
  upperBound,
}: Pick<Solution, "status" | "upperBound">): string {
  return status === "optimal" ? "proven optimal" : `not proven, at most ${inFull(upperBound)}`;
}

export function describeTime(ms: number): string {
  if (ms < 1) return "under 1 ms";
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
}

export function describeSize(vertices: number, edges: number): string {
  return `${counted(vertices, "vertex", "vertices")} and ${counted(edges, "edge")}`;
}
