// The headings and cells of one step's dynamic programming table, for the page and the exports.

import type { Grid, GridRow } from "../../drawing/exhibit.js";
import { cutGrid } from "../../drawing/exhibit.js";
import type { RowPlace, Table, TableLine } from "../../solver/table-types.js";
import type { Words } from "../prose.js";
import { say, separated, small } from "../prose.js";
import { snippetsOf } from "../snippets.js";
import { arithmeticOf, shortReason } from "./line-words.js";
import type { Telling } from "./telling.js";

const MOST_EXPORTED = 24;

/**
 * The row number of a kept line, "≤" for one that lost to another, or "✕" for an impossible one.
 */
export const markOfLine = (line: TableLine<unknown>): string =>
  line.fate === "kept" ? String(line.row + 1) : line.fate === "beaten" ? "≤" : "✕";

export const sourcesOf = ({ from }: TableLine<unknown>): string =>
  from.map(({ row }) => row + 1).join(", ");

export function headingsOf<State>(telling: Telling<State>, sources: readonly RowPlace[]): Words[] {
  const steps = `${sources.length > 1 ? "steps" : "step"} ${sources.map(({ step }) => step + 1).join(", ")}`;
  return [
    "Row",
    ...(sources.length > 0 ? [say`From row${small(steps)}`] : []),
    ...telling.headings.map(
      (heading, column) =>
        say`${heading}${!!telling.forgotten?.includes(column) && small(telling.forgottenNote ?? "then forgotten")}`,
    ),
    telling.valueHeading,
  ];
}

/** The table for an export. `total` is its full number of lines, including any not yet fetched. */
export function gridOf<State>(
  { lines, counts }: Table<State>,
  telling: Telling<State>,
  chosen: TableLine<State>,
  total: number,
): Grid {
  const sources = lines[0]?.from ?? [];
  const rows = lines
    .filter((line, at) => at < MOST_EXPORTED || line === chosen)
    .map((line): GridRow => {
      const isKept = line.fate === "kept";
      const cells: Words[] = [
        [markOfLine(line), line.optimal && " ★"],
        ...(sources.length > 0 ? [sourcesOf(line)] : []),
        ...telling.cells(line),
        separated(
          [
            arithmeticOf(line, telling),
            !isKept &&
              say`(${line.fate === "beaten" ? `≤ row ${line.by.row + 1}` : shortReason(line)})`,
          ].filter(Boolean),
          " ",
        ),
      ];
      const look = line === chosen ? "chosen" : isKept ? undefined : "removed";
      return { cells: cells.map(snippetsOf), look };
    });
  const headings = headingsOf(telling, sources).map(snippetsOf);
  const key = `★ leads to the optimum.${total > counts.kept ? " Gray rows are removed." : ""}`;
  return cutGrid({ headings, rows, leftOut: total - rows.length, key }, MOST_EXPORTED);
}
