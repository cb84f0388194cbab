// The terms of k for the reader's play, and why they fall short.

import { falseClauses, type Game, type Play } from "../../../lesson/play.js";
import type { ReductionTally, Term } from "../../../solver/reduction-types.js";
import { say, type Words } from "../../../telling/prose.js";
import { grouped } from "../../../telling/reduction/verdict.js";
import { counted, inWords, verbatim } from "../../../wording/phrases.js";
import { Scroller, Table } from "../../widgets/controls.js";
import { usePart } from "../parts.js";

function difference({ value, target }: Term) {
  const text =
    value === target ? "✓" : `${value > target ? "+" : "−"}${grouped(Math.abs(value - target))}`;
  return <td class={value < target ? "value problem" : "value good"}>{text}</td>;
}

export function TermTable({ game: { reduction }, tally }: { game: Game; tally: ReductionTally }) {
  const { terms, copies, cliqueSize: size } = tally;
  const explains = usePart("rule");
  const row = (name: string, formula: string, term: Term, className?: string) => (
    <tr class={className}>
      <th scope="row">
        {name}
        {formula && explains && <small>{formula}</small>}
      </th>
      <td class="value">{grouped(term.value)}</td>
      <td class="value">{grouped(term.target)}</td>
      {difference(term)}
    </tr>
  );
  const rows = [
    terms.precolored.target > 0 &&
      row(
        "To precolored vertices",
        `${size} × (1 + 2 + … + ${size}), if all take an own literal`,
        terms.precolored,
      ),
    copies > 1 &&
      row(
        "Among a variable's copies",
        `${reduction.variables.length} × every pair among ${copies} copies, if the copies agree`,
        terms.copies,
      ),
    row(
      copies > 1 ? "From clauses to copies" : "From clauses to variables",
      `${reduction.clauses.length} × ${copies}, if every clause takes a true literal`,
      terms.clauses,
    ),
    reduction.clauses.length > 1 &&
      row("Surplus", "between clauses of one color; k asks for none", terms.surplus),
    row("Total", "", { value: tally.value, target: tally.k }, "total"),
  ];
  return (
    <Scroller label="The terms of k">
      <Table class="terms" headings={["Happy edges", "Yours", "k asks", "Gap"]}>
        {rows}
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

/** What a move has changed in the drawing, and the table's last row. */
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
