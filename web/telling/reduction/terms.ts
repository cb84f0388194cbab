// The SAT reduction's target k is a sum of terms. These tables compare each with the user's count.

import type { Grid } from "../../drawing/exhibit.js";
import type { Game } from "../../lesson/play.js";
import type { ReductionTally, Term } from "../../solver/reduction-types.js";
import { snippetsOf } from "../snippets.js";
import { grouped } from "./verdict.js";

export interface TermRow {
  key: keyof ReductionTally["terms"] | "total";
  name: string;
  formula: string;
  term: Term;
}

export const TERM_HEADINGS = ["Happy edges", "Yours", "k asks", "Gap"];

export const gapOf = ({ value, target }: Term): string =>
  value === target ? "✓" : `${value > target ? "+" : "−"}${grouped(Math.abs(value - target))}`;

export function termRows({ reduction }: Game, tally: ReductionTally): TermRow[] {
  const { terms, copies, cliqueSize: size } = tally;
  const row = (key: keyof typeof terms, name: string, formula: string): TermRow => ({
    key,
    name,
    formula,
    term: terms[key],
  });
  const rows: (TermRow | false)[] = [
    terms.precolored.target > 0 &&
      row(
        "precolored",
        "To precolored vertices",
        `${size} × (1 + 2 + … + ${size}), if all take an own literal`,
      ),
    copies > 1 &&
      row(
        "copies",
        "Among a variable's copies",
        `${reduction.variables.length} × every pair among ${copies} copies, if the copies agree`,
      ),
    row(
      "clauses",
      copies > 1 ? "From clauses to copies" : "From clauses to variables",
      `${reduction.clauses.length} × ${copies}, if every clause takes a true literal`,
    ),
    reduction.clauses.length > 1 &&
      row("surplus", "Surplus", "between clauses of one color; k asks for none"),
    { key: "total", name: "Total", formula: "", term: { value: tally.value, target: tally.k } },
  ];
  return rows.filter((each) => !!each);
}

/** The terms as a table for export. `chosen` is the term whose edges the drawing highlights. */
export const termGrid = (rows: readonly TermRow[], chosen?: TermRow): Grid => ({
  headings: TERM_HEADINGS.map(snippetsOf),
  rows: rows.map((row) => ({
    cells: [row.name, grouped(row.term.value), grouped(row.term.target), gapOf(row.term)].map(
      snippetsOf,
    ),
    look: row === chosen ? "chosen" : undefined,
  })),
  leftOut: 0,
  isNumeric: true,
});
