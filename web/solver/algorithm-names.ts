/** A copy of the names in c/solve/algorithm.h. A test checks that the two lists agree. */
export const ALGORITHM_NAMES = [
  "auto",
  "branch-and-bound",
  "clique-width",
  "interval",
  "interval-sweep",
  "treewidth",
  "brute-force",
  "greedy",
  "growth",
  "harmonic",
] as const;

/** Whether the algorithm is a heuristic that does no search for a better coloring. */
export const isBaseline = (name: string): boolean =>
  ["greedy", "growth", "harmonic"].includes(name);
