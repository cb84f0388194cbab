// Warnings for a table that parses as edges, but shows signs of being other data or of holding more
// than edges.
import { quoted } from "../../../wording/phrases.js";
import { filledColumns, isDistinct, isNumeric, titleOf, valuesIn } from "../../tables/columns.js";
import type { Sheet } from "../../tables/sheet.js";
import type { EdgeLayout } from "./columns.js";

const YES_OR_NO = /^(yes|no|y|n|true|false|ja|nein|oui|non|s[ií]|да|нет)$/i;

export function doubtsOnEdges(
  sheet: Sheet,
  { columns, isNamed }: EdgeLayout,
  text: string,
): string[] {
  const { rows, secondHeader, width } = sheet;
  const unused = filledColumns(sheet)
    .slice(0, 20)
    .filter((at) => !Object.values(columns).includes(at));
  const names = unused.find(
    (at) =>
      !isNamed &&
      at < columns.source &&
      isNumeric(sheet, columns.source) &&
      isDistinct(valuesIn(sheet, at)) &&
      valuesIn(sheet, at).every((cell) => !/\d/.test(cell)) &&
      valuesIn(sheet, at).length === rows.length,
  );
  const answers = unused.find(
    (at) =>
      !isDistinct(valuesIn(sheet, at)) && valuesIn(sheet, at).every((cell) => YES_OR_NO.test(cell)),
  );
  const last = rows.at(-1);
  const isCut =
    /[^\n]$/.test(text.slice(-1)) &&
    rows.length > 4 &&
    width > 2 &&
    rows.findIndex(({ cells }) => cells.length < width) === rows.length - 1;
  return [
    names !== undefined &&
      `The ${titleOf(sheet, names)} names each row, so the numbers may be measurements and no vertices.`,
    answers !== undefined &&
      `The ${titleOf(sheet, answers)} says yes or no, but every row was taken for an edge.`,
    secondHeader &&
      `Line ${secondHeader.line}, ${quoted(secondHeader.cells.join(", "))}, may begin another table, but was read as more edges. If so, move that table to a sheet of its own.`,
    isCut && `Line ${last?.line} has fewer cells than all others. The file may be cut short.`,
  ].filter((doubt): doubt is string => !!doubt);
}
