// One step of a dynamic program: finds the selected line of its table, and builds
// the overlay for it.

import type { Overlay } from "../../drawing/overlay.js";
import type { ViewState } from "../../scene/view-state.js";
import { stateOfView } from "../../scene/view-state.js";
import { unwrap } from "../../solver/request.js";
import type { Table, TableLine, TableRequest } from "../../solver/table-types.js";
import { sentences, textOf } from "../prose.js";
import type { Showing, Stage } from "../showing.js";
import { withoutSteps } from "../showing.js";
import { paragraphsOf, snippetsOf } from "../snippets.js";
import { gridOf } from "./grid.js";
import { arithmeticOf, longReason, titleOfLine } from "./line-words.js";
import type { Run, Telling } from "./telling.js";

const FIRST_LINES = 80;

/** The most table lines that the solver returns in one reply. */
export const MOST_LINES = 2000;

/**
 * The index of the selected line. If none is selected, it is the line that leads to the optimum.
 */
export function placeOf({ lines }: Table<unknown>, { row, line }: ViewState): number | undefined {
  const at = lines.findIndex((each, place) => {
    if (line !== undefined) return place === line && each.fate !== "kept";
    return row === undefined ? each.optimal : each.fate === "kept" && each.row === row;
  });
  return at < 0 ? undefined : at;
}

/** Whether the table is that of a union in a clique-width expression, which pairs two tables. */
export const isUnion = ({ algorithm }: TableRequest, { path, step }: Table<unknown>): boolean =>
  algorithm === "clique-width" && path[step]?.reads.length === 2;

/** How many lines to request from the solver so that the selected line is among them. */
export const linesFor = ({ line = 0 }: ViewState): number =>
  Math.min(Math.max(FIRST_LINES, line + 1), MOST_LINES);

/** Which parts of the view are shown. What a lesson hides is left out of its exports too. */
interface Parts {
  hasTable?: boolean;
  hasRule?: boolean;
  isVeiled?: boolean;
  showsRemoved?: boolean;
}

export function overlayOf<State>(
  run: Run<State>,
  table: Table<State>,
  telling: Telling<State>,
  line: TableLine<State>,
  { hasTable = true, hasRule = true, isVeiled = false, showsRemoved = true }: Parts = {},
): Overlay {
  const heading = `${run.title}, step ${table.step + 1} of ${table.path.length}`;
  const drawn = [
    `${titleOfLine(line)} is drawn.`,
    line.fate === "kept"
      ? `${telling.valueHeading}: ${arithmeticOf(line, telling)}.`
      : longReason(line, telling),
  ];
  const hasGrid = hasTable && hasRule && !isVeiled;
  const total = showsRemoved ? table.counts.lines : table.counts.kept;
  const hint = `Step ${table.step + 1}. ${titleOfLine(line)} is drawn; select any row to see it.`;
  return {
    ...telling.overlay(line),
    caption: textOf(sentences(`${heading}.`, telling.sentence, ...drawn)),
    hint: hasTable ? hint : "",
    exhibit: {
      heading,
      paragraphs: paragraphsOf([telling.sentence], [hasRule && telling.rule], drawn),
      expression: telling.expression ? snippetsOf(telling.expression) : undefined,
      grid: hasGrid ? gridOf(table, telling, line, total) : undefined,
      bars: run.barsAt?.(table.step),
    },
  };
}

/**
 * The overlays for a run's steps. The scene's current step draws the selected line, and every other
 * step draws the row that leads to the optimum.
 */
export async function showRun<State>(
  run: Run<State>,
  { scene, client, signal }: Stage,
): Promise<Showing> {
  if (run.stepCount === 0) return withoutSteps("The graph has no vertex.");
  const own = Math.min(scene.view?.step ?? 0, run.stepCount - 1);
  async function at(step: number): Promise<Overlay> {
    const chosen = step === own ? stateOfView(scene, scene.view?.name) : {};
    const request = { ...run.request, step, row: chosen.row, maxLines: linesFor(chosen) };
    const table = unwrap(await client.table(request, { signal })) as Table<State>;
    const line = table.lines[placeOf(table, chosen) ?? placeOf(table, {}) ?? 0];
    return line ? overlayOf(run, table, run.tell(table), line) : { coloring: new Map() };
  }
  return { overlay: await at(own), steps: { count: run.stepCount, at } };
}
