// Explains the selected line of a dynamic programming table, with links to the rows it came from.

import type { RowPlace, Table, TableLine } from "../../../solver/table-types.js";
import { type Chip, listed, paragraph, say, term, type Words } from "../../../telling/prose.js";
import {
  arithmeticOf,
  describePicks,
  longReason,
  titleOfLine,
} from "../../../telling/tables/line-words.js";
import type { Telling } from "../../../telling/tables/telling.js";
import { Button, Scroller } from "../../widgets/controls.js";

export type GoToRow = (place: RowPlace) => void;

const MOST_TRACED = 100;

const linkTo = (place: RowPlace, goTo: GoToRow) => (
  <Button
    class="link"
    onClick={() => goTo(place)}
  >{`row ${place.row + 1} of step ${place.step + 1}`}</Button>
);

interface Props<State> {
  line: TableLine<State>;
  telling: Telling<State>;
  goTo: GoToRow;
}

export function LineDetail<State>({ line, telling, goTo }: Props<State>) {
  const sources = line.from.map((place) => say`${linkTo(place, goTo)} (worth ${place.value})`);
  const arithmetic = arithmeticOf(line, telling);
  return (
    <Scroller label="The selected row" class="line-detail">
      <div aria-live="polite">
        {paragraph("", term(`${titleOfLine(line)}, as drawn.`), ...telling.story(line))}
        {paragraph(
          "",
          sources.length > 0 &&
            say`It comes from ${listed(sources)}${arithmetic.includes("=") && `: ${arithmetic}`}.`,
          longReason(line, telling),
        )}
      </div>
    </Scroller>
  );
}

/**
 * Shown under the last table: traces the optimum back through the tables, listing
 * each color choice.
 */
export function TraceBack({
  table,
  chip,
  goTo,
}: {
  table: Table<unknown>;
  chip: Chip;
  goTo: GoToRow;
}) {
  const choices = table.path.filter(({ picks }) => picks.length > 0).reverse();
  return (
    <section class="trace-back">
      <h3>The optimum is {table.value}. Where is its coloring?</h3>
      <p>
        Every row remembers the rows that it came from. Following them back from this one visits one
        row of each table, and picks up the color of each vertex:
      </p>
      <ol>
        {choices.slice(0, MOST_TRACED).map((place) => (
          <li>{say`In ${linkTo(place, goTo)}, ${describePicks(place.picks, chip)}.`}</li>
        ))}
        {choices.length > MOST_TRACED && (
          <li>{choices.length - MOST_TRACED} more choices follow.</li>
        )}
      </ol>
    </section>
  );
}

/**
 * Gives the values of the rows that a question's row comes from, so that the
 * student can compute it.
 */
export function describeAsked<State>(line: TableLine<State>, telling: Telling<State>): Words {
  const values = line.from.map(({ value }) => value);
  if (values.length === 0) return "";
  const sources = values.length > 1 ? "rows worth" : "a row worth";
  return say`${titleOfLine(line)} comes from ${sources} ${listed(values)}${telling.before?.(line)}.`;
}
