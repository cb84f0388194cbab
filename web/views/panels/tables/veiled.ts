// Hides the answer in a dynamic programming table while a lesson's question about it is open.
import type { Veil } from "../../../lesson/questions/posed.js";
import { pilesIn } from "../../../lesson/questions/table-moves.js";
import type { Table, TableLine } from "../../../solver/table-types.js";
import type { Telling } from "../../../telling/tables/telling.js";

/**
 * Copies a line and makes the copy look like a kept row numbered `row`, to hide whether the step
 * removes the line. An impossible line has no value, so the copy gets the value of its source row.
 */
function unjudged<State>(line: TableLine<State>, row: number): TableLine<State> {
  const { state, from, picks, coloring, counted } = line;
  const { value, gain } = "value" in line ? line : { value: from[0]?.value ?? 0, gain: 0 };
  return { fate: "kept", optimal: false, row, value, gain, state, from, picks, coloring, counted };
}

function linesFor<State>(
  lines: readonly TableLine<State>[],
  move: NonNullable<Veil["table"]>["move"],
): TableLine<State>[] {
  if (move === "strike") return lines.map(unjudged);
  if (move === "struck")
    return lines.map((line, at) => ("value" in line ? unjudged(line, at) : line));
  const rows = pilesIn(lines).flat();
  if (move === "sort") rows.sort((a, b) => a - b);
  return rows.map((row) => unjudged(lines[row] as TableLine<State>, row));
}

export function veiled<State>(
  table: Table<State>,
  telling: Telling<State>,
  { row, cells, move }: NonNullable<Veil["table"]>,
  isUnion: boolean,
): { table: Table<State>; telling: Telling<State> } {
  if (move) {
    // Gray out the labels that a join drops only if the question compares rows. A question about
    // impossible rows still needs those labels.
    const forgotten = move === "sort" || move === "keep" ? telling.forgotten : undefined;
    return {
      table: { ...table, lines: linesFor(table.lines, move) },
      telling: { ...telling, forgotten, grayed: forgotten ?? telling.grayed },
    };
  }
  const isAsked = (line: TableLine<State>): boolean => line.fate === "kept" && line.row === row;
  // Hide the asked row's cells from index `cells` on. If `cells` is not set, hide the cells that
  // are numbers, since one of them may be the answer.
  const isSecret = (cell: unknown, at: number): boolean =>
    cells === undefined ? typeof cell === "number" : at >= cells;
  return {
    // Show only kept rows. A beaten line would reveal the value of the row that beat it. At a
    // union the reader works from the two parts' tables, so only the asked row is shown.
    table: {
      ...table,
      lines: table.lines.filter((line) => (isUnion ? isAsked(line) : line.fate === "kept")),
    },
    telling: {
      ...telling,
      isAsked,
      cells: (line) =>
        telling.cells(line).map((cell, at) => (isAsked(line) && isSecret(cell, at) ? "…" : cell)),
      story: (line) => (isAsked(line) ? ["Its value is the question."] : telling.story(line)),
      overlay(line) {
        const overlay = telling.overlay(line);
        // Happy edges are not marked while a value is being asked for, so drop their legend entry.
        const legend = overlay.legend?.filter(([glyph]) => glyph !== "solid");
        return { ...overlay, legend, ...(isAsked(line) && { smiling: new Set() }) };
      },
    },
  };
}
