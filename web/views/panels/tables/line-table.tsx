// A step's lines as a table: the rows that it keeps, and struck out, those that it removes.
import type { TableLine } from "../../../solver/table-types.js";
import { h } from "../../dom.js";
import { say } from "../prose.js";
import { arithmeticOf, shortReason } from "./line-words.js";
import type { Telling } from "./telling.js";

export interface LineTable {
  element: HTMLTableElement;
  /** Marks a line as the selected one, and returns its table row. */
  mark(at: number): HTMLElement | undefined;
}

function lineElement<State>(
  line: TableLine<State>,
  telling: Telling<State>,
  hasSources: boolean,
): HTMLElement {
  const isKept = line.fate === "kept";
  const title = isKept ? `Row ${line.row + 1}` : "Removed row";
  const handle = h(
    "button",
    {
      type: "button",
      class: "quiet",
      "aria-label": line.optimal ? `${title}, on the way to the optimum` : title,
    },
    isKept ? String(line.row + 1) : "✕",
    line.optimal && " ★",
  );
  const reason = !isKept && h("span", { class: "reason" }, say`(${shortReason(line)})`);
  return h(
    "tr",
    { class: line.optimal ? "kept optimal" : line.fate },
    h("th", { scope: "row" }, handle),
    hasSources && h("td", { class: "from" }, line.from.map(({ row }) => row + 1).join(", ")),
    ...telling.cells(line).map((cell) => h("td", { class: "state" }, say`${cell}`)),
    h(
      "td",
      { class: "value" },
      h("span", { class: telling.gain ? "sum" : "sum phrase" }, arithmeticOf(line, telling)),
      " ",
      reason,
    ),
  );
}

export function lineTable<State>(
  lines: readonly TableLine<State>[],
  telling: Telling<State>,
  select: (at: number) => void,
): LineTable {
  const sources = lines[0]?.from ?? [];
  const rows = lines.map((line) => lineElement(line, telling, sources.length > 0));
  const handleAt = (at: number): HTMLButtonElement | null | undefined =>
    rows[at]?.querySelector("button");
  for (const [at, row] of rows.entries()) {
    row.addEventListener("click", () => select(at));
    row.addEventListener("keydown", (event) => {
      const next = { ArrowUp: at - 1, ArrowDown: at + 1 }[event.key];
      if (next === undefined || !rows[next]) return;
      event.preventDefault();
      select(next);
      handleAt(next)?.focus();
    });
  }
  const steps = `${sources.length > 1 ? "steps" : "step"} ${sources.map(({ step }) => step + 1).join(", ")}`;
  const headings = [
    "Row",
    ...(sources.length > 0 ? [say`From row${h("small", {}, steps)}`] : []),
    ...telling.headings,
    telling.valueHeading,
  ];
  return {
    element: h(
      "table",
      { class: "lines" },
      h(
        "thead",
        {},
        h("tr", {}, ...headings.map((words) => h("th", { scope: "col" }, say`${words}`))),
      ),
      h("tbody", {}, ...rows),
    ),
    mark(selected) {
      for (const [at, row] of rows.entries()) {
        row.classList.toggle("selected", at === selected);
        handleAt(at)?.setAttribute("aria-pressed", String(at === selected));
        // The table is one stop for Tab, and the arrows move within it.
        handleAt(at)?.setAttribute("tabindex", at === selected ? "0" : "-1");
      }
      return rows[selected];
    },
  };
}
