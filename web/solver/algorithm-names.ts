/** The C table in solve/algorithm.h is the source; a test keeps this list in step with it. */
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

/** These do not search, so more time changes nothing. */
export const isBaseline = (name: string): boolean =>
  ["greedy", "growth", "harmonic"].includes(name);
