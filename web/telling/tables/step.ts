// One step of a table view: its chosen line, and what the drawing and the exports show of it.

import type { Overlay } from "../../drawing/overlay.js";
import type { ViewState } from "../../scene/view-state.js";
import type { Table, TableLine } from "../../solver/table-types.js";
import { sentences, textOf } from "../prose.js";
import { arithmeticOf, longReason, titleOfLine } from "./line-words.js";
import type { Telling } from "./telling.js";

export const FIRST_LINES = 80;

/** The solver's limit for one reply. */
export const MOST_LINES = 2000;

export function overlayOf<State>(
  title: string,
  table: Table<State>,
  telling: Telling<State>,
  line: TableLine<State>,
  hasTable: boolean,
): Overlay {
  const caption = sentences(
    `${title}, step ${table.step + 1} of ${table.path.length}.`,
    telling.sentence,
    `${titleOfLine(line)} is drawn.`,
    line.fate === "kept"
      ? `${telling.valueHeading}: ${arithmeticOf(line, telling)}.`
      : longReason(line, telling),
  );
  const hint = `Step ${table.step + 1}. ${titleOfLine(line)} is drawn; select any row to see it.`;
  return { ...telling.overlay(line), caption: textOf(caption), hint: hasTable ? hint : "" };
}

/** Where the chosen line is in the table. With no choice, that is the line of the optimum. */
export function placeOf({ lines }: Table<unknown>, { row, line }: ViewState): number | undefined {
  const at = lines.findIndex((each, place) => {
    if (line !== undefined) return place === line && each.fate !== "kept";
    return row === undefined ? each.optimal : each.fate === "kept" && each.row === row;
  });
  return at < 0 ? undefined : at;
}
