import type { CallName } from "./types.js";

const CALL_NAMES: readonly CallName[] = [
  "solve",
  "solveCompact",
  "explain",
  "whatIf",
  "optimalColors",
  "table",
  "plan",
  "analyze",
  "complete",
  "reduceSat",
  "readAssignment",
  "tallyReduction",
  "listGraph",
];

/** An object with one method for each call of the C module. */
export function methodPerCall<Methods>(method: (name: CallName) => unknown): Methods {
  return Object.fromEntries(CALL_NAMES.map((name) => [name, method(name)])) as Methods;
}
