// The words for a selected line, and the ways back to the rows that it came from.
import type { RowPlace, Table, TableLine } from "../../../solver/table-types.js";
import { button, type Child, h } from "../../dom.js";
import { type Chip, listed, paragraph, say } from "../prose.js";
import { arithmeticOf, describePicks, longReason } from "./line-words.js";
import type { Telling } from "./telling.js";

export type GoToRow = (place: RowPlace) => void;

const MOST_TRACED = 100;

const linkTo = (place: RowPlace, goTo: GoToRow): HTMLElement =>
  button(`row ${place.row + 1} of step ${place.step + 1}`, () => goTo(place), "link");

export const titleOfLine = (line: TableLine<unknown>): string =>
  line.fate === "kept" ? `Row ${line.row + 1}` : "A removed row";

export function lineDetail<State>(
  line: TableLine<State>,
  telling: Telling<State>,
  goTo: GoToRow,
): Child[] {
  const sources = line.from.map((place) => say`${linkTo(place, goTo)} (worth ${place.value})`);
  const arithmetic = arithmeticOf(line, telling);
  return [
    paragraph("", h("strong", {}, `${titleOfLine(line)}, as drawn.`), ...telling.story(line)),
    paragraph(
      "",
      sources.length > 0 &&
        say`It comes from ${listed(sources)}${arithmetic.includes("=") && `: ${arithmetic}`}.`,
      longReason(line, telling),
    ),
  ];
}

/** Under the last table: each choice on the way to the optimum, from the last back to the first. */
export function traceBack({ path, value }: Table<unknown>, chip: Chip, goTo: GoToRow): HTMLElement {
  const choices = path.filter(({ picks }) => picks.length > 0).reverse();
  return h(
    "section",
    { class: "trace-back" },
    h("h3", {}, `The optimum is ${value}. Where is its coloring?`),
    h(
      "p",
      {},
      "Every row remembers the rows that it came from. Following them back from this one visits the ★ row of each table, and picks up the color of each vertex:",
    ),
    h(
      "ol",
      {},
      ...choices
        .slice(0, MOST_TRACED)
        .map((place) =>
          h("li", {}, say`In ${linkTo(place, goTo)}, ${describePicks(place.picks, chip)}.`),
        ),
      choices.length > MOST_TRACED &&
        h("li", {}, `${choices.length - MOST_TRACED} more choices follow.`),
    ),
  );
}
