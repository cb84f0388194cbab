// What the solver makes of a formula's graph.

import { type Game, gameOf } from "../../../lesson/play.js";
import { parseFormula } from "../../../scene/formula.js";
import type { Client } from "../../../solver/client.js";
import type { Assignment } from "../../../solver/reduction-types.js";
import { unwrap } from "../../../solver/request.js";
import type { Solution } from "../../../solver/types.js";
import { paragraph, term } from "../../widgets/prose.js";
import { grouped } from "./tally.js";

export interface Decision {
  solution: Solution;
  assignment: Assignment;
}

export async function reduce(text: string, client: Client, signal: AbortSignal): Promise<Game> {
  const formula = parseFormula(text);
  return gameOf(formula, unwrap(await client.reduceSat({ cnf: formula.cnf }, { signal })));
}

/** Asks for the optimum, not just for k, so that the page can show both. */
export async function decide(
  { formula: { cnf }, reduction }: Game,
  client: Client,
  signal: AbortSignal,
): Promise<Decision> {
  const solution = unwrap(await client.solve({ ...reduction.request, k: undefined }, { signal }));
  const assignment = unwrap(
    await client.readAssignment({ cnf, coloring: solution.coloring }, { signal }),
  );
  return { solution, assignment };
}

function verdictOf(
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

export function DecisionSummary({ game, decision }: { game: Game; decision: Decision }) {
  const { k, size, warnings } = game.reduction;
  const [verdict, reason] = verdictOf(game, decision);
  const figures = {
    "Target k": k,
    [decision.solution.status === "optimal" ? "Optimum" : "Best found"]: decision.solution.value,
    Vertices: size.vertices,
    Edges: size.edges,
  };
  return (
    <>
      {paragraph("", term(verdict), reason)}
      <dl class="figures">
        {Object.entries(figures).map(([name, value]) => (
          <div>
            <dt class="muted">{name}</dt>
            <dd>{grouped(value)}</dd>
          </div>
        ))}
      </dl>
      {warnings.map((warning) => paragraph("muted", warning))}
    </>
  );
}
