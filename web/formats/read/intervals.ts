// Reads intervals from rows of "name, start, end" or "name: [start, end]".

import { FormatError } from "../../scene/errors.js";
import { checkLimit, checkName, LIMITS } from "../../scene/limits.js";
import { EMPTY_SCENE } from "../../scene/scene.js";
import { quoted } from "../../wording/phrases.js";
import {
  type Columns,
  chosenColumns,
  columnNamed,
  filledColumns,
  isDistinct,
  isNumeric,
  NO_COLUMN,
  noteUnused,
  previewOf,
  valuesIn,
} from "../tables/columns.js";
import type { TableKind } from "../tables/header.js";
import {
  type DateOrder,
  dayOf,
  MINUTES_IN_A_DAY,
  momentOf,
  NUMERIC_DATE,
} from "../tables/moments.js";
import type { Row, Table } from "../tables/rows.js";
import { findSheet, noteLayout, type Sheet } from "../tables/sheet.js";
import { withReadColors } from "./builder.js";
import { linkedEnds } from "./edges/ends.js";
import { isNumber, isWhole } from "./numbers.js";
import type { Claim, Reader, ReadOptions } from "./reader.js";

const WHEN = "(s|time|date|datetime|day|year|pos|position|sat|at)?";
const START = new RegExp(`^((start|begin|left|low|l)${WHEN}|checkin|arrival|chromstart)$`);
const END = new RegExp(
  `^((end|finish|stop|right|high|r)${WHEN}|checkout|departure|chromend|until)$`,
);
const BRACKETED = /^(.*?)[\s:=]*\[([^,\]]+),([^,\]]+)\],?$/;
const ROLES = ["name", "start", "end", "day", "color"] as const;

const KIND: TableKind = {
  isHeader: (names) =>
    [START, END].every((pattern) => columnNamed({ names: [...names] }, pattern) >= 0),
  isData: () => false,
};

interface Layout {
  sheet: Sheet;
  columns: Columns<(typeof ROLES)[number]>;
  /** The orders of day and month under which all dates in the table are valid. */
  orders: DateOrder[];
}

function bracketedTable(text: string): Table | undefined {
  if (!text.includes("[")) return undefined;
  const rows: Row[] = [];
  for (const [at, content] of text.split("\n").entries()) {
    if (/^\s*(#|$)/.test(content)) continue;
    const cells = content.length < 1000 ? BRACKETED.exec(content.trim())?.slice(1) : undefined;
    if (!cells?.[0]) return undefined;
    rows.push({ line: at + 1, cells: cells.map((cell) => cell.trim()) });
  }
  return { rows, separator: "," };
}

const kindIn = (sheet: Sheet, column: number): string | undefined =>
  (momentOf(sheet.rows[0]?.cells[column], "dmy") ?? momentOf(sheet.rows[0]?.cells[column], "mdy"))
    ?.kind;

function guessEnds(sheet: Sheet): [start: number, end: number] {
  if (KIND.isHeader(sheet.names)) return [columnNamed(sheet, START), columnNamed(sheet, END)];
  const filled = filledColumns(sheet);
  for (const kind of ["time", "date"]) {
    const [start, end] = filled.filter((at) => kindIn(sheet, at) === kind);
    if (start !== undefined && end !== undefined) return [start, end];
  }
  const [start = 0, end = 1] = filled.length === 2 ? filled : filled.slice(1);
  return [start, end];
}

function findLayout(text: string, options: ReadOptions): Layout {
  const sheet = findSheet(bracketedTable(text) ?? options.cells(), options.header, KIND);
  const chosen = chosenColumns(sheet, options, ROLES);
  const guessed = guessEnds(sheet);
  const { start = guessed[0], end = guessed[1] } = chosen;
  let open = filledColumns(sheet).filter(
    (at) => ![start, end, ...Object.values(chosen)].includes(at),
  );
  const take = (test: (column: number) => boolean): number => {
    const column = open.find(test) ?? NO_COLUMN;
    open = open.filter((at) => at !== column);
    return column;
  };
  const isCalled = (pattern: RegExp) => (at: number) => pattern.test(sheet.names[at] ?? "");
  const isDay = (at: number): boolean =>
    kindIn(sheet, start) === "time" &&
    (isCalled(/^(week)?(day|date)$/)(at) ||
      valuesIn(sheet, at).every(
        (cell) => !isNumber(cell) && (dayOf(cell, "dmy") ?? dayOf(cell, "mdy")) !== undefined,
      ));
  const day = chosen.day ?? take(isDay);
  const color =
    chosen.color ?? take(sheet.header ? isCalled(/^(pre)?colou?r$/) : (at) => at === end + 1);
  const canName = (at: number): boolean =>
    !isCalled(/^(weight|length|duration)$/)(at) &&
    isDistinct(valuesIn(sheet, at)) &&
    sheet.rows.some(({ cells }) => cells[at] && cells[start]);
  const called = chosen.name ?? take(isCalled(/^(name|vertex|label)$/));
  const name = called === NO_COLUMN && chosen.name === undefined ? take(canName) : called;
  const dates = [start, end, day]
    .flatMap((at) => valuesIn(sheet, at))
    .filter((cell) => NUMERIC_DATE.test(cell));
  const orders = (["dmy", "mdy"] as const).filter((order) =>
    dates.every((cell) => momentOf(cell, order)),
  );
  // Dates written with dots, such as 1.2.2024, always have the day first.
  const isInDoubt = dates.some((cell) => !/^\d+\./.test(cell));
  return {
    sheet,
    columns: { name, start, end, day, color },
    orders: options.dates ? [options.dates] : isInDoubt ? orders : ["dmy"],
  };
}

function spanOf(
  { cells }: Row,
  { columns }: Layout,
  order: DateOrder,
): [number, number] | undefined {
  const [left, right] = [
    momentOf(cells[columns.start], order),
    momentOf(cells[columns.end], order),
  ];
  const offset = columns.day === NO_COLUMN ? 0 : dayOf(cells[columns.day], order);
  if (!left || left.kind !== right?.kind || offset === undefined) return undefined;
  // Dates are counted in days and not minutes, which keeps the numbers readable.
  const unit = left.kind === "date" ? MINUTES_IN_A_DAY : 1;
  const span: [number, number] = [(offset + left.value) / unit, (offset + right.value) / unit];
  return span[0] <= span[1] && Number.isFinite(span[1] - span[0]) ? span : undefined;
}

/**
 * Whether the start and end values are consecutive integers from 0 or 1, as the vertices of an edge
 * table would be.
 */
function endsLookLikeVertices({ sheet, columns }: Layout): boolean {
  const ends = new Set([columns.start, columns.end].flatMap((at) => valuesIn(sheet, at)));
  return [...ends].every((cell) => isWhole(cell) && Number(cell) <= ends.size);
}

/**
 * How well a table of plain numbers fits as intervals, given that the numbers might also be
 * vertices.
 */
function claimOfNumbers(layout: Layout, allFit: boolean): Claim | undefined {
  const { sheet, columns } = layout;
  const names = valuesIn(sheet, columns.name);
  const hasWords = names.length > 0 && !names.some(isNumber);
  if (!KIND.isHeader(sheet.names)) {
    const isPlain =
      columns.name >= 0 && columns.name < columns.start && names.length === sheet.rows.length;
    if (!allFit || !hasWords || !isPlain || sheet.isNamed) return undefined;
    return { fit: "fair", order: sheet.header ? 1 : 0 };
  }
  if (columnNamed(sheet, /^(source|from)$/) >= 0) return undefined;
  const title = sheet.names[columns.name] ?? "";
  const namesEdges = /edge|link|arc|road/.test(title);
  if (columns.name >= 0 && !namesEdges && title !== "id" && (hasWords || title === "name"))
    return { fit: "sure", order: -2 };
  const isLikelier =
    (columns.name >= 0 ? !namesEdges : sheet.width === 2) || !endsLookLikeVertices(layout);
  const hasKindsOfEdge = columnNamed(sheet, /^(type|relation|relationship)$/) >= 0;
  if (!allFit || (hasKindsOfEdge && !isLikelier)) return undefined;
  return { fit: "fair", order: isLikelier ? -1 : 1 };
}

function claims(text: string, options: ReadOptions): Claim[] {
  // A text of only numbers is never taken for intervals. Returning early saves time on large edge
  // lists.
  if (text && !/[^\d\s,;.]/.test(text.replace(/^[#%].*/gm, "").slice(0, 100_000))) return [];
  const layout = findLayout(text, options);
  const { sheet, columns, orders } = layout;
  const rest = filledColumns(sheet).filter((at) => at !== columns.start && at !== columns.end);
  const hasWordsForNames = columns.name !== NO_COLUMN && !isNumeric(sheet, columns.name);
  // In "a: [0, 3]" the numbers are not neighbors, since the vertices have words for names.
  const isBracketed = hasWordsForNames && !!bracketedTable(text);
  // Edges can have start and end times too. So the table may hold edges if two of its other columns
  // share values, as the ends of edges do.
  const mayBeEdges = linkedEnds(
    sheet,
    hasWordsForNames ? rest.filter((at) => !isNumeric(sheet, at)) : rest,
  );
  const rank = mayBeEdges ? ({ fit: "fair", order: hasWordsForNames ? -1 : 1 } as const) : {};
  const fits = (row: Row): boolean => orders.some((order) => spanOf(row, layout, order));
  const isTimed = ["time", "date"].includes(kindIn(sheet, columns.start) ?? "");
  if (!isTimed) {
    const hasNamedRow = sheet.rows.some(
      (row) => fits(row) && (columns.name < 0 || row.cells[columns.name]),
    );
    // If at least half the rows are valid intervals, the fit is sure. A row with a typo is then
    // reported, instead of the whole text being read as an adjacency list.
    if (isBracketed && 2 * sheet.rows.filter(fits).length >= sheet.rows.length)
      return [{ fit: "sure", order: -2, meaning: "as intervals" }];
    const claim = hasNamedRow ? claimOfNumbers(layout, sheet.rows.every(fits)) : undefined;
    return claim ? [{ ...claim, ...rank, meaning: "as intervals" }] : [];
  }
  // A table with dates and a "source" or "target" column is an edge table.
  const hasEnds = columnNamed(sheet, /^(source|target)$/) >= 0;
  if (hasEnds || !(KIND.isHeader(sheet.names) || sheet.rows.every(fits))) return [];
  if (orders.length < 2) return [{ fit: "sure", order: -2, ...rank, meaning: "as intervals" }];
  return orders.map((dates) => ({
    fit: "sure",
    order: -2,
    ...rank,
    options: { dates },
    meaning: `as intervals with the ${dates === "dmy" ? "day" : "month"} first`,
    note: `Dates were read with the ${dates === "dmy" ? "day" : "month"} first.`,
  }));
}

export const intervals: Reader = {
  name: "intervals",
  label: "Intervals",
  takesSheets: true,
  claims,
  read(text, context) {
    const layout = findLayout(text, context);
    const { sheet, columns, orders } = layout;
    noteLayout(sheet, context.notes);
    noteUnused(sheet, columns, context.notes);
    context.table = previewOf(sheet, columns);
    checkLimit(sheet.rows.length, LIMITS.vertices, "vertices");
    const model = new Map<string, [number, number]>();
    const precoloring = new Map<string, string>();
    for (const row of sheet.rows) {
      const { cells, line } = row;
      const vertex = checkName(cells[columns.name] || String(model.size + 1), line);
      const span = spanOf(row, layout, orders[0] ?? "dmy");
      if (!span) {
        throw new FormatError(
          `Expected a start and an end that is not before it, both numbers, times or dates, but found ${quoted(cells.join(" "))}.`,
          line,
        );
      }
      if (model.has(vertex))
        throw new FormatError(`There are two intervals named ${quoted(vertex)}.`, line);
      model.set(vertex, span);
      const color = cells[columns.color];
      if (color) precoloring.set(vertex, color);
    }
    const scene = { ...EMPTY_SCENE, graph: { form: "intervals", intervals: model } as const };
    return { scene: withReadColors(scene, precoloring, context), attributes: new Map() };
  },
};
