// The names and traits of each problem. c/solve/problem.c has the same list for the C code.
import type { Problem } from "./types.js";

export interface ProblemDescription {
  title: string;
  fullName: string;
  /** What the score counts. Vertices count 1 each, and edges count by their weight. */
  counts: "vertices" | "edges";
  /** The singular of `counts`. */
  item: "vertex" | "edge";
}

export const PROBLEMS: Record<Problem, ProblemDescription> = {
  mhv: {
    title: "Happy vertices",
    fullName: "Maximum Happy Vertices (MHV)",
    counts: "vertices",
    item: "vertex",
  },
  mhe: {
    title: "Happy edges",
    fullName: "Maximum Happy Edges (MHE)",
    counts: "edges",
    item: "edge",
  },
  soft: {
    title: "Soft happiness",
    fullName: "Soft happiness: a share ρ of the neighbors is enough",
    counts: "vertices",
    item: "vertex",
  },
};

export const PROBLEM_NAMES = Object.keys(PROBLEMS) as readonly Problem[];

/** The problems in which one mismatched color makes a vertex or an edge unhappy. */
export const STRICT_PROBLEMS: readonly Problem[] = ["mhv", "mhe"];

export const countsEdges = (problem: Problem): boolean => PROBLEMS[problem].counts === "edges";
