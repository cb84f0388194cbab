// Each problem, described once. c/solve/problem.c is its counterpart.
import type { Problem } from "./types.js";

export interface ProblemDescription {
  title: string;
  fullName: string;
  /** What the score counts. Its total is their number, or for edges their weight. */
  counts: "vertices" | "edges";
  /** One of them. */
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

/** The paper's two, in which one neighbor of another color is enough to spoil a thing. */
export const STRICT_PROBLEMS: readonly Problem[] = ["mhv", "mhe"];

export const countsEdges = (problem: Problem): boolean => PROBLEMS[problem].counts === "edges";
