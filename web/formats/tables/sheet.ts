// Divides a table into titles, a header, a column of row numbers, and the data. The readers of
// edges, intervals and precolors all use this.
import { isNumber } from "../read/numbers.js";
import { countsRows, isLike, isOneShort, locateData, plainName, type TableKind } from "./header.js";
import type { Row, Table } from "./rows.js";

export interface Sheet {
  titles: Row[];
  /** The header row, if any, with its cells aligned to the data's columns. */
  header: Row | undefined;
  /** The header's cells as `plainName` gives them; none without a header. */
  names: string[];
  /**
   * Whether the header was recognized by its words, and not just by differing from the rows below.
   */
  isNamed: boolean;
  /** Whether it is uncertain if the first row is a header or data. */
  isInDoubt: boolean;
  /** If `isInDoubt`: whether the interpretation that was not chosen is far less likely. */
  isNearlySure: boolean;
  /** Whether the first column only numbers the rows, as pandas and R write it. */
  hasIndex: boolean;
  rows: Row[];
  /** A last row that sums the others, which is not among `rows`. */
  totals: Row | undefined;
  /** Remarks under the table, which are not among `rows` either. */
  footer: Row[];
  /**
   * A row after a blank line that seems to be the header of another table. It and those below it
   * are still in `rows`.
   */
  secondHeader: Row | undefined;
  width: number;
}

const MOST_REMARKS = 12;
const INDEX = /^(|unnamed\d+|index|level0|rowname|rownames)$/;
export const TOTAL =
  /^(grand |sub)?(totals?|sum|summe|gesamt|totale?|totaal|suma|итого|合計|合计)\s*:?$/i;

/**
 * Whether a row is filler: a rule under the header, a repeat of the header, or pandas's count of
 * rows.
 */
function isFiller({ cells }: Row, header: Row | undefined): boolean {
  if (!header || header.cells.every(isNumber)) return false;
  const isRule = cells.every((cell) => /^[-:=+]*$/.test(cell));
  const isCount = cells[0]?.startsWith("[") && /^\[\d+ rows x \d+ columns\]$/.test(cells.join(" "));
  return (
    isRule ||
    isCount ||
    cells.every((cell, at) => cell === header.cells[at] && cells.length === header.cells.length)
  );
}

function isTotals(rows: readonly Row[]): boolean {
  const word = rows.at(-1)?.cells.find((cell) => cell !== "") ?? "";
  const others = rows.slice(0, -1);
  return rows.length > 2 && TOTAL.test(word) && !others.some(({ cells }) => cells.includes(word));
}

/**
 * Finds a block of rows below the first blank line that does not resemble the data above it. It is
 * either remarks or another table.
 */
function blockBelow(
  rows: readonly Row[],
  kind: TableKind,
): { at: number; isRemarks: boolean } | undefined {
  const gaps = rows.flatMap(({ line }, at) =>
    line > (rows[at - 1]?.line ?? line) + 1 ? [at] : [],
  );
  const [at = 0] = gaps;
  if (at < 4 || gaps.length > 3) return undefined;
  const above = rows.slice(0, at);
  const belongs = (row: Row): boolean =>
    kind.hasNoRepeats ? kind.isData(row, []) : isLike(row, above);
  if (belongs(rows[at] as Row)) return undefined;
  return { at, isRemarks: rows.length - at < MOST_REMARKS && !rows.slice(at).some(belongs) };
}

export function findSheet(table: Table, header: boolean | undefined, kind: TableKind): Sheet {
  const place = locateData(table, header, kind);
  const top = table.rows.slice(0, place.above - Number(!!place.hasUnits));
  const last = top.at(-1);
  const isOnlyTitle =
    place.isOnlyTitles ||
    (!place.isNamed &&
      !header &&
      last?.cells.length === 1 &&
      (table.rows[place.above]?.cells.length ?? 0) > 1);
  const own = isOnlyTitle ? undefined : last;
  const all = table.rows.slice(place.above).filter((row) => !isFiller(row, own));
  // Drop a second header row such as "Name, Team, Name, Team", as found under headings merged
  // across columns.
  const [first] = all;
  const words = first?.cells.filter(Boolean) ?? [];
  const repeatsItself = first && new Set(words).size <= words.length - 2;
  if (own && repeatsItself && !isLike(first, all.slice(1))) all.shift();
  const block = header === false || table.separator === " " ? undefined : blockBelow(all, kind);
  const footer = block?.isRemarks ? all.splice(block.at) : [];
  const totals = header !== false && isTotals(all) ? all.pop() : undefined;
  const aligned =
    own && (place.isNamed || header) && isOneShort(own, all)
      ? { ...own, cells: ["", ...own.cells] }
      : own;
  const names = aligned?.cells.map(plainName) ?? [];
  const width = all.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const isOverWords = (): boolean =>
    all.every(({ cells }) => !isNumber(cells[1]) && !isNumber(cells[2] ?? "0"));
  return {
    titles: own ? top.slice(0, -1) : top,
    header: aligned,
    names,
    isNamed: !!own && !!place.isNamed,
    isInDoubt: !!place.isInDoubt,
    isNearlySure: !!place.isNearlySure,
    hasIndex: aligned
      ? INDEX.test(names[0] ?? "") && width > 1
      : all.length > 1 && countsRows(all) && isOverWords(),
    rows: all,
    totals,
    footer,
    secondHeader: block && all[block.at],
    width,
  };
}

export function noteTitles(titles: readonly Row[], notes: string[]): void {
  const [first, last] = [titles[0]?.line, titles.at(-1)?.line];
  if (first !== undefined)
    notes.push(
      `Skipped the title on ${first === last ? `line ${first}` : `lines ${first} to ${last}`}.`,
    );
}

/**
 * Adds notes on the rows that were not read as data. A header recognized by its words needs no
 * note.
 */
export function noteLayout(
  { titles, header, isNamed, totals, footer }: Sheet,
  notes: string[],
): void {
  if (isNamed || !header) noteTitles(titles, notes);
  else
    notes.push(
      `Line ${header.line}${titles.length > 0 ? " and those above were" : " was"} read as a heading.`,
    );
  if (footer[0])
    notes.push(`Line ${footer[0].line} and any below it were read as remarks, and left out.`);
  if (totals) notes.push(`Line ${totals.line} was read as a row of totals, and left out.`);
}
