// Interprets the cells of an edge table, allowing for the ways in which programs write them.
import { quoted } from "../../../wording/phrases.js";
import type { Row } from "../../tables/rows.js";
import { isNumber, isWhole, parseNumber } from "../numbers.js";
import type { EdgeColumns } from "./columns.js";

/**
 * Returns a function that normalizes vertex ids. If all ids are integers, it turns 1.0 and 1E+00
 * into 1.
 */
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

/**
 * The weight in a cell: the cell itself, or the "weight" in a NetworkX attribute dict, without any
 * numpy wrapper.
 */
export function weightIn(cell: string | undefined): string | undefined {
  if (!cell?.startsWith("{")) return cell;
  return /['"]weight['"]:\s*(?:[\w.]+\()?([^,})\s]+)/.exec(cell)?.[1];
}

const MISSING = /^(NA|NaN|nan|NULL|null|None|<NA>)$/;

/**
 * Finds a word such as NA among the edges' ends, and decides whether it means "missing". It does if
 * all other ends are numbers, or if they are quoted and the word is not, as in R's output.
 * Otherwise it may be a name: NA is also Namibia's country code.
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
 * Returns a function that splits a target cell such as "bob; cy" into vertices. It splits only if
 * some part is a known vertex, and no source has the separator. A comma only gets a note, since it
 * may be in a name such as "Li, Ann".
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

/** If many rows have a blank source, as in a pivot table, fills each one in from the row above. */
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
