// Precolors from a table: which column names the vertices, and which gives their colors.

import { FormatError } from "../../scene/errors.js";
import { quoted } from "../../wording/phrases.js";
import type { LabelOptions } from "../options.js";
import { EDGE_TABLE } from "../read/edges/columns.js";
import { isNumber } from "../read/numbers.js";
import {
  choiceOf,
  chosenColumns,
  columnNamed,
  filledColumns,
  isDistinct,
  isNumeric,
  NO_COLUMN,
  previewOf,
  titleOf,
  valuesIn,
} from "../tables/columns.js";
import { type Row, readTable, type Table } from "../tables/rows.js";
import { findSheet, noteLayout, plainName, type Sheet } from "../tables/sheet.js";
import type { Assignment, Vertices } from "./assignment.js";
import type { Doubt } from "./colors.js";

const VERTEX = /^(vertex|node|name|id)(id|name)?$/;
const COLOR =
  /^((pre)?colou?r|(modularity)?class|group|community|department|category|cluster|partition)(id|name|label)?$/;
const LABEL = /^labels?(id)?$/;
/** A layout's and a measure's columns, as Gephi and Cytoscape add them. */
const NO_COLOR =
  /^(x|y|z|size|timeset|suid|selected|happy|precolored|.*degree|.*centrality|pageranks?)$/;
const MOST_OTHER_COLUMNS = 2;
/** Below this, a color for each vertex is still a plausible thing to ask for. */
const MANY_VERTICES = 20;

export const isColorHeading = (cell: string): boolean =>
  [COLOR, LABEL].some((pattern) => pattern.test(plainName(cell)));

function isHeader(names: readonly string[]): boolean {
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  return has(VERTEX) && (has(COLOR) || has(LABEL));
}

/** Whether a table's header says that it is about vertices, each in a row of its own. */
export function isVertexTable(table: Table): boolean {
  const isAboutVertices = (names: readonly string[]): boolean =>
    isHeader(names) || (names.includes("id") && names.includes("name"));
  if (!table.rows.slice(0, 12).some(({ cells }) => isAboutVertices(cells.map(plainName))))
    return false;
  const sheet = findSheet(table, undefined, { isHeader: isAboutVertices, isData: () => false });
  const hasEnds =
    EDGE_TABLE.isHeader(sheet.names) || sheet.names.some((name) => /^(start|begin)/.test(name));
  return (
    isAboutVertices(sheet.names) &&
    !hasEnds &&
    isDistinct(valuesIn(sheet, columnNamed(sheet, VERTEX)))
  );
}

function findVertexSheet(text: string, vertices: Vertices, header: boolean | undefined): Sheet {
  const table = readTable(text);
  const isData = ({ cells }: Row): boolean =>
    !!vertices.find(cells[0]) && !isHeader(cells) && cells.join() !== "0,1";
  const sheet = findSheet(table, header, { isHeader, isData });
  const [first] = sheet.rows;
  if (sheet.header || header === false || !first || sheet.rows.length < 2) return sheet;
  // A row of words in which no cell is a vertex is a header, whatever it says. So is pandas's "0,1"
  // if a later row is about vertex 0.
  const isWords = !isNumber(first.cells[0]) && !first.cells.some((cell) => vertices.find(cell));
  const isRepeated =
    sheet.isInDoubt && sheet.rows.slice(1).some(({ cells }) => cells[0] === first.cells[0]);
  return isWords || isRepeated ? findSheet(table, true, { isHeader, isData }) : sheet;
}

/** The column with the most different vertices; of equals a named one, and the row numbers last. */
function findVertexColumn(sheet: Sheet, vertices: Vertices, taken: number | undefined): number {
  const scoreOf = (at: number): number => {
    const found = new Set(valuesIn(sheet, at).map((cell) => vertices.find(cell)));
    found.delete(undefined);
    const name = sheet.names[at] ?? "";
    if (found.size === 0 || at === taken || COLOR.test(name)) return 0;
    if (sheet.hasIndex && at === 0)
      return filledColumns(sheet).length < 2 ? Infinity : found.size - 0.5;
    return VERTEX.test(name) ? 2 * found.size : found.size;
  };
  const scores = Array.from({ length: Math.min(sheet.width, 20) }, (_, at) => scoreOf(at));
  const best = Math.max(...scores);
  return best > 0 ? scores.indexOf(best) : Math.max(columnNamed(sheet, VERTEX), 0);
}

function givesEachItsOwn(sheet: Sheet, column: number): boolean {
  const values = valuesIn(sheet, column);
  return values.length > 2 && new Set(values).size >= 0.9 * values.length;
}

/** The columns that could be the color, the likeliest first. */
function rankColors(sheet: Sheet, vertex: number): number[] {
  const open = filledColumns(sheet).filter((at) => at !== vertex);
  const rankOf = (at: number): number[] => {
    const name = sheet.names[at] ?? "";
    const isSmallGroup = COLOR.test(name) && sheet.rows.length < MANY_VERTICES;
    const isName = givesEachItsOwn(sheet, at) && !isSmallGroup;
    return [
      Number(/^(pre)?colou?r$/.test(name)),
      Number(!isName),
      Number(COLOR.test(name) || LABEL.test(name)),
      Number(!NO_COLOR.test(name) && !VERTEX.test(name)),
      Number(new Set(valuesIn(sheet, at)).size > 1),
      Number(!isNumeric(sheet, at)),
      sheet.header ? -at : at,
    ];
  };
  const ranks = new Map(open.map((at) => [at, rankOf(at)]));
  const compare = (a: number[] = [], b: number[] = []): number =>
    b.map((part, at) => part - (a[at] ?? 0)).find(Boolean) ?? 0;
  return open.sort((a, b) => compare(ranks.get(a), ranks.get(b)));
}

function guessColor(
  sheet: Sheet,
  vertex: number,
  vertices: Vertices,
): { color: number; doubts: Doubt[] } {
  const [color = NO_COLUMN, ...others] = rankColors(sheet, vertex);
  const name = sheet.names[color] ?? "";
  const isName = (at: number): boolean =>
    givesEachItsOwn(sheet, at) && !COLOR.test(sheet.names[at] ?? "");
  const coversMost = valuesIn(sheet, color).length > Math.max(4, 0.8 * vertices.all.length);
  if (isName(color) && coversMost)
    throw new FormatError(
      `The ${titleOf(sheet, color)} gives nearly every vertex a value of its own, so it seems to be no color. If it is, choose it (--color).`,
    );
  const isRival = (at: number): boolean =>
    COLOR.test(name) || LABEL.test(name)
      ? COLOR.test(sheet.names[at] ?? "") && !/colou?r/.test(name)
      : !NO_COLOR.test(sheet.names[at] ?? "") &&
        new Set(valuesIn(sheet, at)).size > 1 &&
        !(isName(at) && sheet.rows.length >= MANY_VERTICES) &&
        (!!sheet.header || others.length <= MOST_OTHER_COLUMNS);
  const doubts = others
    .filter(isRival)
    .slice(0, MOST_OTHER_COLUMNS)
    .map((at) => ({
      taken: `with the colors in ${titleOf(sheet, color)}`,
      meaning: `with the colors in ${titleOf(sheet, at)}`,
      options: { columns: { color: choiceOf(sheet, at) } },
    }));
  return { color, doubts };
}

/** "New York light blue": the longest beginning that is a vertex, and the rest as its color. */
function fromWords({ rows }: Sheet, vertices: Vertices): Assignment {
  const entries = rows.map(({ cells, line }) => {
    const last = cells.findLastIndex(
      (_, at) =>
        at < Math.min(cells.length - 1, 10) && vertices.find(cells.slice(0, at + 1).join(" ")),
    );
    const length = Math.max(last, 0) + 1;
    return { line, name: cells.slice(0, length).join(" "), value: cells.slice(length).join(" ") };
  });
  const note = `All words after a vertex were read as its color, as in ${quoted(entries[0]?.value ?? "")}. To take one column, choose it (--color).`;
  return {
    entries,
    notes: entries.some(({ value }) => value.includes(" ")) ? [note] : [],
    doubts: [],
  };
}

export function fromTable(text: string, vertices: Vertices, options: LabelOptions): Assignment {
  const sheet = findVertexSheet(text, vertices, options.header);
  const chosen = chosenColumns(sheet, options, ["vertex", "color"]);
  const notes: string[] = [];
  noteLayout(sheet, notes);
  const isRagged = sheet.rows.some(({ cells }) => cells.length !== sheet.width);
  const isProse =
    readTable(text).separator === " " &&
    sheet.width > Math.max(2, sheet.names.length) &&
    (isRagged || !(givesEachItsOwn(sheet, 1) || isNumeric(sheet, 1) || isNumeric(sheet, 2)));
  if (isProse && Object.keys(chosen).length === 0) {
    const assignment = fromWords(sheet, vertices);
    return { ...assignment, notes: [...notes, ...assignment.notes] };
  }
  const vertex = chosen.vertex ?? findVertexColumn(sheet, vertices, chosen.color);
  // Our own export has every vertex's color, and says which were precolored.
  const flag = columnNamed(sheet, /^precolored$/);
  const { color, doubts } =
    chosen.color === undefined
      ? guessColor(sheet, vertex, vertices)
      : { color: chosen.color, doubts: [] };
  if (filledColumns(sheet).length > 2 && flag === NO_COLUMN && chosen.color === undefined)
    notes.push(`The colors were taken from ${titleOf(sheet, color)}.`);
  const entries = sheet.rows.map(({ cells, line }) => ({
    line,
    name: cells[vertex] ?? "",
    value: /^(no|false|0)$/i.test(cells[flag] ?? "") ? "" : (cells[color] ?? ""),
  }));
  return {
    entries,
    notes,
    doubts,
    isExact: flag !== NO_COLUMN,
    table: previewOf(sheet, { vertex, color }),
  };
}
