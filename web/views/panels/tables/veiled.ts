// A table as it is shown while a question about it is open.
import type { Veil } from "../../../lesson/questions/posed.js";
import { pilesIn } from "../../../lesson/questions/table-moves.js";
import type { Table, TableLine } from "../../../solver/table-types.js";
import type { Telling } from "../../../telling/tables/telling.js";

/** A line before the step has judged it, named by its place. An impossible one has what it came with. */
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
): { table: Table<State>; telling: Telling<State> } {
  if (move) {
    // A join tests the labels that it then forgets.
    const forgotten = move === "sort" || move === "keep" ? telling.forgotten : undefined;
    return {
      table: { ...table, lines: linesFor(table.lines, move) },
      telling: { ...telling, forgotten, grayed: forgotten ?? telling.grayed },
    };
  }
  const isAsked = (line: TableLine<State>): boolean => line.fate === "kept" && line.row === row;
  // A count in a cell may be the answer.
  const isSecret = (cell: unknown, at: number): boolean =>
    cells === undefined ? typeof cell === "number" : at >= cells;
  return {
    // A beaten line would tell what the asked row beats it with, and the others are beside the point.
    table: {
      ...table,
      lines: table.lines.filter((line) => line.fate === "kept"),
    },
    telling: {
      ...telling,
      isAsked,
      cells: (line) =>
        telling.cells(line).map((cell, at) => (isAsked(line) && isSecret(cell, at) ? "…" : cell)),
      story: (line) => (isAsked(line) ? ["Its value is the question."] : telling.story(line)),
      overlay(line) {
        const overlay = telling.overlay(line);
        // No edge is drawn as happy while a value is asked.
        const legend = overlay.legend?.filter(([glyph]) => glyph !== "solid");
        return { ...overlay, legend, ...(isAsked(line) && { smiling: new Set() }) };
      },
    },
  };
}
