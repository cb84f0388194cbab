// Precolors from a table of vertices.

import { quoted } from "../../wording/phrases.js";
import type { LabelOptions } from "../options.js";
import { EDGE_TABLE, linkedEnds, namedEnds } from "../read/edges/ends.js";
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
import { plainName } from "../tables/header.js";
import type { Row, Table } from "../tables/rows.js";
import { findSheet, noteLayout, type Sheet } from "../tables/sheet.js";
import type { Assignment, Vertices } from "./assignment.js";
import type { Choice } from "./colors.js";
import { COLOR, findColorColumns, findVertexColumns, isColorHeading, VERTEX } from "./columns.js";

const TITLE_AS_VERTEX: Choice = {
  taken: "under a title",
  meaning: "with the title as a vertex",
  options: { header: false },
  isUnlikely: true,
};
const SECOND_WORD: Choice = {
  taken: "with all words as the color",
  meaning: "with the colors in column 2",
  options: { columns: { color: 2 } },
};

const isHeader = (names: readonly string[]): boolean =>
  names.some((name) => VERTEX.test(name)) && names.some(isColorHeading);

/**
 * Whether a table lists vertices, one a row, and not edges, judging by both its header and its
 * values.
 */
export function isVertexTable(table: Table): boolean {
  const isAboutVertices = (names: readonly string[]): boolean =>
    isHeader(names) || (names.includes("id") && names.includes("name"));
  if (!table.rows.slice(0, 12).some(({ cells }) => isAboutVertices(cells.map(plainName))))
    return false;
  const sheet = findSheet(table, undefined, { isHeader: isAboutVertices, isData: () => false });
  const words = filledColumns(sheet).filter(
    (at) => !isNumeric(sheet, at) && !COLOR.test(sheet.names[at] ?? ""),
  );
  const hasEnds =
    EDGE_TABLE.isHeader(sheet.names) ||
    columnNamed(sheet, /^(start|begin)/) >= 0 ||
    linkedEnds(sheet, words);
  const names = valuesIn(sheet, columnNamed(sheet, VERTEX));
  return isAboutVertices(sheet.names) && !hasEnds && isDistinct(names);
}

function findVertexSheet(table: Table, vertices: Vertices, header: boolean | undefined): Sheet {
  // A row counts as data if it names a vertex. Numbers past the first column are ignored, since
  // they may match a vertex by chance, as in the title "Class 3" or the header ",0".
  const isData = ({ cells }: Row): boolean =>
    cells.some((cell, at) => vertices.find(cell) && (at === 0 || !isNumber(cell))) &&
    !isHeader(cells) &&
    cells.join() !== "0,1";
  const sheet = findSheet(table, header, { isHeader, isData, hasNoRepeats: true });
  const [first, ...rest] = sheet.rows;
  // A first row "0,1" is pandas's default header if a later row is also about vertex 0.
  const isRepeated =
    !sheet.header && sheet.isInDoubt && rest.some(({ cells }) => cells[0] === first?.cells[0]);
  return isRepeated ? findSheet(table, true, { isHeader, isData }) : sheet;
}

/**
 * Splits lines such as "New York light blue" into the longest prefix that is a vertex, and the rest
 * as its color.
 */
function fromWords({ rows, width }: Sheet, vertices: Vertices, notes: string[]): Assignment {
  const entries = rows.map(({ cells, line }) => {
    const last = cells.findLastIndex(
      (_, at) => at < 10 && vertices.find(cells.slice(0, at + 1).join(" ")),
    );
    const length = Math.max(last, 0) + 1;
    return { line, name: cells.slice(0, length).join(" "), value: cells.slice(length).join(" ") };
  });
  const long = entries.find(({ value }) => value.includes(" "))?.value;
  if (long)
    notes.push(
      `All words after a vertex were read as its color, as in ${quoted(long)}. To take one column, choose it (--color).`,
    );
  // The words may really be separate columns if the same second word occurs with different later
  // words.
  const mayBeColumns =
    rows.every(({ cells }) => cells.length === width && vertices.find(cells[0] ?? "")) &&
    new Set(entries.map(({ value }) => value)).size >
      Math.max(2, new Set(rows.map(({ cells }) => cells[1])).size);
  return { entries, notes, choices: mayBeColumns ? [SECOND_WORD] : [] };
}

export function fromTable(table: Table, vertices: Vertices, options: LabelOptions): Assignment {
  const sheet = findVertexSheet(table, vertices, options.header);
  const chosen = chosenColumns(sheet, options, ["vertex", "color"]);
  const notes: string[] = [];
  noteLayout(sheet, notes);
  const isRagged = sheet.rows.some(({ cells }) => cells.length !== sheet.width);
  const isProse =
    table.separator === " " &&
    sheet.width > Math.max(2, sheet.names.length) &&
    (isRagged || !(isDistinct(valuesIn(sheet, 1)) || isNumeric(sheet, 1) || isNumeric(sheet, 2)));
  if (isProse && Object.keys(chosen).length === 0) return fromWords(sheet, vertices, notes);
  const [vertex = Math.max(columnNamed(sheet, VERTEX), 0), otherVertex] =
    chosen.vertex === undefined
      ? findVertexColumns(sheet, vertices, chosen.color)
      : [chosen.vertex];
  const { best, rivals = [] } =
    chosen.color === undefined ? findColorColumns(sheet, vertex, vertices) : {};
  const color = chosen.color ?? (best?.isPossible ? best.at : NO_COLUMN);
  // Our own export gives every vertex a color, and its "precolored" column says which are
  // precolors.
  const flag = columnNamed(sheet, /^precolored$/);
  if (best?.isPossible && flag === NO_COLUMN && filledColumns(sheet).length > 2)
    notes.push(`The colors were taken from ${titleOf(sheet, color)}.`);
  const choice = (role: "vertex" | "color", other: number): Choice => {
    const words = (at: number) =>
      `with the ${role === "color" ? "colors" : "vertices"} in ${titleOf(sheet, at)}`;
    const options = { columns: { [role]: choiceOf(sheet, other) } };
    return { taken: words({ vertex, color }[role]), meaning: words(other), options };
  };
  const choices = best?.isPossible
    ? rivals.map(({ at, isUnlikely }) => ({ ...choice("color", at), isUnlikely }))
    : [];
  const isBare = sheet.titles.length > 0 && !sheet.header && options.header === undefined;
  const isMoved = otherVertex !== undefined && otherVertex !== color;
  return {
    entries: sheet.rows.map(({ cells, line }) => ({
      line,
      name: cells[vertex] ?? "",
      value: /^(no|false|0)$/i.test(cells[flag] ?? "") ? "" : (cells[color] ?? ""),
    })),
    notes,
    choices: [
      ...choices,
      ...(isMoved ? [choice("vertex", otherVertex)] : []),
      ...(isBare ? [TITLE_AS_VERTEX] : []),
    ],
    objection:
      best && !best.isPossible
        ? `The ${titleOf(sheet, best.at)} gives nearly every vertex a value of its own, so it seems to be no color. If it is, choose it (--color).`
        : undefined,
    heading: isColorHeading(sheet.names[color] ?? "") ? "color" : namedEnds(sheet.names) && "ends",
    isExact: flag !== NO_COLUMN,
    table: previewOf(sheet, { vertex, color }),
  };
}
