// Compares the user's happy edges with each term of the SAT reduction's target k.

import { falseClauses, type Game, type Play } from "../../../lesson/play.js";
import type { ReductionTally } from "../../../solver/reduction-types.js";
import { say, type Words } from "../../../telling/prose.js";
import { gapOf, TERM_HEADINGS, termRows } from "../../../telling/reduction/terms.js";
import { grouped } from "../../../telling/reduction/verdict.js";
import { counted, inWords, verbatim } from "../../../wording/phrases.js";
import { Scroller, Table } from "../../widgets/controls.js";
import { usePart } from "../parts.js";

export function TermTable({ game, tally }: { game: Game; tally: ReductionTally }) {
  const explains = usePart("rule");
  return (
    <Scroller label="The terms of k">
      <Table class="terms" headings={TERM_HEADINGS}>
        {termRows(game, tally).map(({ key, name, formula, term }) => (
          <tr class={key === "total" ? "total" : undefined}>
            <th scope="row">
              {name}
              {formula && explains && <small>{formula}</small>}
            </th>
            <td class="value">{grouped(term.value)}</td>
            <td class="value">{grouped(term.target)}</td>
            <td class={term.value < term.target ? "value problem" : "value good"}>{gapOf(term)}</td>
          </tr>
        ))}
      </Table>
    </Scroller>
  );
}

export function describeCopies({ reduction }: Game, { clausePairs }: ReductionTally): Words[] {
  const m = reduction.clauses.length;
  const full = reduction.variables[0]?.copies ?? 0;
  return [
    say`A false clause loses one edge for each copy. Against that, clauses of one color earn a surplus, which can be as large as the ${counted(clausePairs, "pair")} of clauses.`,
    say`With m = ${counted(m, "clause")} there are m² = ${full} copies, always more than the pairs. So no surplus can pay for even one false clause.`,
    "Try fewer copies, and see if you can reach k with a false clause.",
  ];
}

/** Describes a move for a screen reader: what changed, and the new total against the target k. */
export function describeMove(game: Game, before: Play, now: Play, tally: ReductionTally): string {
  const clause = now.clauses.findIndex((color, at) => color !== before.clauses[at]);
  const variable = now.variables.find(({ color }, at) => color !== before.variables[at]?.color);
  const change = variable
    ? `${verbatim(game.literal(variable.color))} is now true. `
    : clause >= 0 && `C${clause + 1} takes ${verbatim(game.literal(now.clauses[clause] ?? ""))}. `;
  return `${change || ""}Total ${grouped(tally.value)}, and k asks ${grouped(tally.k)}.`;
}

export function describeTruth(game: Game, play: Play): string {
  const split = play.variables.findIndex(({ dissenters }) => dissenters > 0);
  if (split >= 0) return `The copies of ${game.literal(`x${split + 1}`)} disagree.`;
  const isFalse = falseClauses(game, play);
  const astray = game.reduction.clauses
    .filter((_, at) => !play.variables.some(({ color }) => color === play.clauses[at]))
    .map(({ vertex }) => vertex)
    .filter((vertex) => !isFalse.includes(vertex));
  const advice = astray.length > 0 ? ` ${inWords(astray)} must still pick a true literal.` : "";
  if (isFalse.length === 0) return `Every clause has a true literal.${advice}`;
  const values = inWords(play.variables.map(({ color }) => game.literal(color)));
  return `${values} ${play.variables.length > 1 ? "are" : "is"} true, so ${inWords(isFalse)} ${isFalse.length > 1 ? "are" : "is"} false.${advice}`;
}
