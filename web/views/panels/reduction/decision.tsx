// Shows whether the solver found the formula satisfiable, with the target k and the optimum.

import type { Game } from "../../../lesson/play.js";
import { paragraph, term } from "../../../telling/prose.js";
import type { Decision } from "../../../telling/reduction/decision.js";
import { verdictOf } from "../../../telling/reduction/decision.js";
import { grouped } from "../../../telling/reduction/verdict.js";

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
