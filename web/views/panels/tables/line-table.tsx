// One step's dynamic programming table: the rows that are kept, and the removed ones struck out.

import { useId } from "preact/hooks";
import type { TableLine } from "../../../solver/table-types.js";
import { chipOf } from "../../../telling/chip.js";
import { say } from "../../../telling/prose.js";
import { headingsOf, markOfLine, sourcesOf } from "../../../telling/tables/grid.js";
import { arithmeticOf, shortReason } from "../../../telling/tables/line-words.js";
import type { Telling } from "../../../telling/tables/telling.js";
import { Button, classes, Table } from "../../widgets/controls.js";
import type { Marking } from "./marking.js";

interface Props<State> {
  lines: readonly TableLine<State>[];
  telling: Telling<State>;
  selected?: number;
  /** Selects a line. It is absent in a printed table. */
  select?(at: number): void;
  marking?: Marking;
  hidesSources?: boolean;
}

export function LineTable<State>(props: Props<State>) {
  const { lines, telling, selected, select, marking, hidesSources } = props;
  const id = useId();
  const sources = (!hidesSources && lines[0]?.from) || [];
  const headings = headingsOf(telling, sources);

  function move(event: KeyboardEvent, row: Element, at: number): void {
    const change = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (change === undefined || !lines[at + change]) return;
    event.preventDefault();
    select?.(at + change);
    (change < 0 ? row.previousElementSibling : row.nextElementSibling)
      ?.querySelector("button")
      ?.focus();
  }

  function rowOf(line: TableLine<State>, at: number) {
    const isKept = line.fate === "kept";
    const title = isKept ? `Row ${line.row + 1}` : `Removed row ${markOfLine(line)}`;
    const mark = isKept ? marking?.markOf(line.row) : undefined;
    const isSelected = mark ? mark.isPressed && !mark.isStruck : at === selected;
    const cells = telling.cells(line);
    const columns = [...cells.keys(), cells.length];
    const ids = columns.map((column) => `${id}-${at}-${column}`);
    function tap(): void {
      select?.(at);
      if (isKept) marking?.tap(line.row);
    }
    return (
      <tr
        class={classes(
          mark?.isStruck ? "struck" : line.fate,
          line.optimal && "optimal",
          isSelected && "selected",
        )}
        onClick={tap}
        onKeyDown={(event) => move(event, event.currentTarget, at)}
      >
        <th scope="row">
          <Button
            aria-label={
              line.optimal
                ? `${title}, on the way to the optimum`
                : mark?.pile
                  ? `${title}, pile ${mark.pile[0]}`
                  : title
            }
            aria-describedby={columns.map((column) => `${id}-${column} ${ids[column]}`).join(" ")}
            aria-pressed={mark?.isPressed ?? at === selected}
            // Only the selected row is in the Tab order. The arrow keys move between rows.
            tabIndex={at === selected ? 0 : -1}
            disabled={!select}
          >
            {markOfLine(line)}
            {mark?.pile && chipOf(...mark.pile)}
            {line.optimal && " ★"}
          </Button>
        </th>
        {sources.length > 0 && <td class="from">{sourcesOf(line)}</td>}
        {cells.map((cell, column) => (
          <td
            id={ids[column]}
            class={classes("state", telling.grayed?.includes(column) && "grayed")}
          >{say`${cell}`}</td>
        ))}
        <td id={ids.at(-1)} class="worth">
          <span class={telling.gain ? "sum" : "sum phrase"}>{arithmeticOf(line, telling)}</span>{" "}
          {!isKept && <span class="reason">{say`(${shortReason(line)})`}</span>}
        </td>
      </tr>
    );
  }
  return (
    <Table
      class={classes("lines", marking && "marked")}
      headings={headings.map((words, at) => (
        <span id={`${id}-${at - (sources.length > 0 ? 2 : 1)}`}>{say`${words}`}</span>
      ))}
    >
      {lines.map(rowOf)}
    </Table>
  );
}
