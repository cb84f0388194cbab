// Reduces a SAT formula to a graph, solves the graph, and reports whether the
// formula is satisfiable.

import type { Game } from "../../lesson/play.js";
import { gameOf } from "../../lesson/play.js";
import { parseFormula } from "../../scene/formula.js";
import type { Assignment } from "../../solver/reduction-types.js";
import { unwrap } from "../../solver/request.js";
import type { Solution } from "../../solver/types.js";
import type { Asking } from "../showing.js";

export interface Decision {
  solution: Solution;
  assignment: Assignment;
}

export async function reduce(text: string, { client, signal }: Asking): Promise<Game> {
  const formula = parseFormula(text);
  return gameOf(formula, unwrap(await client.reduceSat({ cnf: formula.cnf }, { signal })));
}

/** Solves for the optimum instead of stopping at the target k, so that the page can show both. */
export async function decide(
  { formula: { cnf }, reduction }: Game,
  { client, signal }: Asking,
): Promise<Decision> {
  const solution = unwrap(await client.solve({ ...reduction.request, k: undefined }, { signal }));
  const assignment = unwrap(
    await client.readAssignment({ cnf, coloring: solution.coloring }, { signal }),
  );
  return { solution, assignment };
}

export function verdictOf(
  { reduction, literal }: Game,
  { solution, assignment }: Decision,
): [string, string] {
  const values =
    assignment.assignment
      .map((each) => `${literal(`x${Math.abs(each)}`)} = ${each > 0}`)
      .join(", ") || "nothing";
  if (solution.value >= reduction.k && assignment.satisfied)
    return [
      "Satisfiable.",
      `The optimum reaches k. The variables' colors read ${values}, and every clause was checked against that.`,
    ];
  if (solution.upperBound >= reduction.k)
    return ["Undecided.", "The time limit came before an answer."];
  const failed = assignment.failedClauses.map((at) => `C${at + 1}`).join(", ");
  return [
    "Unsatisfiable.",
    `No coloring reaches k. The best one reads ${values}, which fails ${failed}.`,
  ];
}
