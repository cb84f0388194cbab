// The cells of an edge, as programs spell them.
import { quoted } from "../../../wording/phrases.js";
import type { Row } from "../../tables/rows.js";
import { isNumber, isWhole, parseNumber } from "../numbers.js";
import type { EdgeColumns } from "./columns.js";

/** Where all ids are whole numbers, 1.0 and 1E+00 are how a program spelled 1. */
export function spellerFor(
  rows: readonly Row[],
  { source, target }: EdgeColumns,
  isBlank: (id: string) => boolean,
): (id: string) => string {
  const isInteger = (cell = "0"): boolean =>
    isWhole(cell) || isBlank(cell) || Number.isSafeInteger(parseNumber(cell));
  const allWhole = rows.every(({ cells }) => isInteger(cells[source]) && isInteger(cells[target]));
  return (id) => (allWhole && !isWhole(id) ? String(parseNumber(id)) : id);
}

/** A plain cell, or NetworkX's dict of attributes, perhaps with a number as numpy prints it. */
export function weightIn(cell: string | undefined): string | undefined {
  if (!cell?.startsWith("{")) return cell;
  return /['"]weight['"]:\s*(?:[\w.]+\()?([^,})\s]+)/.exec(cell)?.[1];
}

const MISSING = /^(NA|NaN|nan|NULL|null|None|<NA>)$/;

/**
 * The word, such as NA, that some end is spelled with, and whether it stands for no vertex. It does
 * among numbers, and where it alone has no quotes, as R writes it. Elsewhere it may be Namibia.
 */
export function missingEndIn(
  text: string,
  rows: readonly Row[],
  { source, target }: EdgeColumns,
): { word: string; isMissing: boolean } | undefined {
  const endsOf = ({ cells }: Row): string[] => [cells[source] ?? "", cells[target] ?? ""];
  const row = rows.find((each) => endsOf(each).some((end) => MISSING.test(end)));
  const word = row && endsOf(row).find((end) => MISSING.test(end));
  if (!word) return undefined;
  const others = rows.flatMap(endsOf).filter((end) => end !== word && end !== "");
  const isBare =
    !text.includes(`"${word}"`) && others.slice(0, 20).every((end) => text.includes(`"${end}"`));
  return { word, isMissing: isBare || others.every((end) => isNumber(end)) };
}

/**
 * Takes a cell such as "bob; cy" apart, if some such cell lists a vertex and none is a first end. A comma
 * may also part a family name from a given one, so it only gets a note.
 */
export function splitterFor(
  rows: readonly Row[],
  { source, target }: EdgeColumns,
  notes: string[],
): (cell: string) => string[] {
  const whole = (cell: string): string[] => [cell];
  const lists = rows.map(({ cells }) => cells[target] ?? "").filter((cell) => /[;|,]/.test(cell));
  if (lists.length === 0) return whole;
  const names = new Set(rows.flatMap(({ cells }) => [cells[source], cells[target]]));
  for (const mark of [";", "|", ","]) {
    const split = (cell: string): string[] =>
      cell
        .split(mark)
        .map((part) => part.trim())
        .filter(Boolean);
    const list = lists.find(
      (cell) => split(cell).length > 1 && split(cell).some((part) => names.has(part)),
    );
    if (!list || rows.some(({ cells }) => cells[source]?.includes(mark))) continue;
    notes.push(
      mark === ","
        ? `${quoted(list)} was read as one name. To list several, put semicolons between them.`
        : `A cell such as ${quoted(list)} was read as several vertices.`,
    );
    return mark === "," ? whole : split;
  }
  return whole;
}

/** As in a pivot table, a first end that is often blank is the one above it. */
export function filledDown(
  rows: readonly Row[],
  { source, target }: EdgeColumns,
  doubts: string[],
): readonly Row[] {
  const lacksFirst = ({ cells }: Row): boolean => !cells[source] && !!cells[target];
  if (!rows[0]?.cells[source] || rows.filter(lacksFirst).length < Math.max(2, rows.length / 8))
    return rows;
  doubts.push("Where the first end is blank, it was taken from the row above.");
  let above = "";
  return rows.map((row) => {
    above = row.cells[source] || above;
    return lacksFirst(row)
      ? { ...row, cells: Object.assign([...row.cells], { [source]: above }) }
      : row;
  });
}
