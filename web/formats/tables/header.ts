// Where a table's data begins: below any titles, and below its header if it has one.
import { isNumber, isWhole } from "../read/numbers.js";
import type { Row, Table } from "./rows.js";

export interface TableKind {
  /** Whether these names head a table of this kind. */
  isHeader(names: readonly string[]): boolean;
  /** Whether a row is data after all, whatever it looks like. */
  isData(row: Row, below: readonly Row[]): boolean;
  /** Whether the rows' names never recur, so that `isData` alone can tell a header. */
  hasNoRepeats?: boolean;
}

const MOST_TITLES = 12;

/** A column's name, without case, spaces, punctuation, or a type or unit after it. */
export const plainName = (cell: string): string =>
  cell
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(?<=\S)\s*(\([^()]*\)|:(int|long|float|double|string))$/, "")
    .replace(/[^\p{L}\d]/gu, "");

/** The names that programs give to columns that have none: V1, V2, … or 0, 1, … */
export function areDefaultNames(
  names: readonly string[],
  prefix = "(v|x|var|col|column|field)?",
): boolean {
  const numbers = names.map((name) => Number(new RegExp(`^${prefix}(\\d+)$`).exec(name)?.at(-1)));
  const [first = Number.NaN] = numbers;
  return first <= 1 && numbers.every((number, at) => number === first + at);
}

/** Whether a column runs 0, 1, 2, … or 1, 2, 3, … */
export function countsRows(rows: readonly Row[], column = 0): boolean {
  const first = Number(rows[0]?.cells[column]);
  return first <= 1 && rows.every(({ cells }, at) => cells[column] === String(first + at));
}

/** R leaves the column of row names without a name, so its header is one cell short. */
export function isOneShort(header: Row, below: readonly Row[]): boolean {
  const number = (at: number): number => Number(below[at]?.cells[0] ?? -1);
  return (
    below.length > 0 &&
    below.every(
      ({ cells }, at) =>
        cells.length === header.cells.length + 1 &&
        isWhole(cells[0]) &&
        number(at) > number(at - 1),
    )
  );
}

/** A number, a date or a time. */
const isValue = (cell: string | undefined): boolean =>
  isNumber(cell) || /^\d+[-/:.]\d+[-/:.\s\d]/.test(`${cell} `);

function isProgramHeader(first: Row, below: readonly Row[]): boolean {
  const [corner = "", ...rest] = first.cells.map(plainName);
  const isOverWords = below.every(({ cells }) => !isNumber(cells.at(-1)) || !isNumber(cells[1]));
  if (first.cells[0] === "" || /^unnamed\d+$/.test(corner)) return rest.length > 0;
  if (isOneShort(first, below) && countsRows(below) && below.length > 1)
    return !first.cells.some(isNumber) || (areDefaultNames([corner, ...rest]) && isOverWords);
  return rest.length > 0 && areDefaultNames([corner, ...rest], "(v|x|var|col|column|field)");
}

/** How many of the first rows are unlike the rest: words above numbers. */
function countUnlikeRows(rows: readonly Row[]): number {
  const hasNumericEnds = ({ cells }: Row): boolean =>
    isNumber(cells[0]) && isNumber(cells[1] ?? "0");
  const inColumn =
    (column: number) =>
    ({ cells }: Row) =>
      isValue(cells[column]);
  const tests = [hasNumericEnds, ...[2, 1, 0, 3, 4].map(inColumn)];
  for (const [number, isData] of tests.entries()) {
    const first = rows.slice(0, MOST_TITLES + 1).findIndex(isData);
    if (first < 1 || !rows.slice(first).every(isData)) continue;
    const [above, data] = [rows.slice(0, first), rows.slice(first)];
    const names = new Set(data.flatMap(({ cells }) => cells.slice(0, 2)));
    const isEdge = ({ cells }: Row): boolean => cells.length <= 3 && names.has(cells[1] ?? "");
    const last = above.at(-1)?.cells ?? [];
    const lacksOnlyWeight = number === 1 && last.length === 2;
    // One column of numbers says less than numeric ends or weights do.
    const isWeak =
      number > 1 &&
      (first > 1 ||
        data.length < 2 ||
        last.length < (data[0]?.cells.length ?? 0) ||
        last.some((cell) => isValue(cell) || names.has(cell)));
    if (!lacksOnlyWeight && !isWeak && !above.some(isEdge)) return first;
  }
  return 0;
}

/**
 * In a table with separators, lone cells at the top are a title, unless later rows have them too.
 * One that must stand out is a sentence, or has a gap below.
 */
function countTitleRows({ rows, separator }: Table, mustStandOut = false): number {
  const first = rows.slice(0, MOST_TITLES + 1).findIndex(({ cells }) => cells.length > 1);
  if (separator === " " || first < 1) return 0;
  const isAboveGap = (rows[first]?.line ?? 0) > (rows[first - 1]?.line ?? 0) + 1;
  const isUnusual = !rows.slice(first).some(({ cells }) => cells.length === 1);
  const standsOut = isAboveGap || / .* /.test(rows[0]?.cells[0] ?? "");
  return (mustStandOut ? standsOut && isUnusual : isUnusual) ? first : 0;
}

/** The same for all single letters, and for names that differ only in their numbers. */
export const shapeOf = (cell = ""): string =>
  /^\p{L}$/u.test(cell) ? "a" : cell.replace(/\d+/g, "0");

/** Whether a row has a cell that one of the others has too, or that is spelled like theirs. */
export function isLike({ cells: own }: Row, others: readonly Row[]): boolean {
  if (own[0]?.endsWith(":")) return false;
  const [values, shapes] = [new Set(own.filter(Boolean)), own.map(shapeOf)];
  return others.some(
    ({ cells }, at) =>
      cells.some(
        (cell, column) =>
          values.has(cell) || (at < 200 && cell && shapeOf(cell) === shapes[column]),
      ) && String(cells) !== String(own),
  );
}

/**
 * A header in any language is a row of words that the rows below never repeat. So is an edge that touches
 * no other, which is the likelier the more such edges there are.
 */
function locateByValues(
  { rows, separator }: Table,
  isData: (at: number) => boolean,
  kind: TableKind,
): Place | undefined {
  const first = rows
    .slice(0, MOST_TITLES + 1)
    .findIndex((row, at) => isData(at) || isLike(row, rows.slice(at + 1)));
  if (first < 1) return undefined;
  const below = rows.slice(first, first + 200);
  const width = Math.max(...below.map(({ cells }) => cells.length));
  const widthOf = ({ cells }: Row): number =>
    cells.some((cell) => isValue(cell) || cell.endsWith(":")) ||
    (separator === " " && cells.length > Math.max(width, 2))
      ? 0
      : cells.filter(Boolean).length;
  const widest = Math.max(...rows.slice(0, first).map(widthOf), 2);
  const full = rows.slice(0, first).flatMap((row, at) => (widthOf(row) === widest ? [at] : []));
  // Of rows that fit alike, those above a gap are titles and those below the header are data.
  const at =
    full.findLast((each) => (rows[each]?.line ?? 0) > (rows[each - 1]?.line ?? Infinity) + 1) ??
    full[0];
  if (at === undefined) {
    const isTitle = ({ cells }: Row): boolean => cells.length > 1 || / .* /.test(cells[0] ?? "");
    return separator !== " " && rows.slice(0, first).every(isTitle)
      ? { above: first, isOnlyTitles: true }
      : undefined;
  }
  const isOverValues = rows[at]?.cells.some((_, column) =>
    below.every(({ cells }) => /\d/.test(cells[column] ?? "")),
  );
  if (kind.hasNoRepeats || isOverValues) return { above: at + 1 };
  const counts = new Map<string, number>();
  for (const { cells } of rows.slice(first, first + 5000))
    for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const isApart = ({ cells }: Row): boolean => cells.every((cell) => (counts.get(cell) ?? 1) === 1);
  const apart = [...rows.slice(at + 1, first), ...below].filter(isApart).length;
  if (at === 0 && 3 * apart > below.length) return { above: 0, isInDoubt: true };
  return {
    above: at + 1,
    isInDoubt: true,
    isNearlySure: at > 0 || (apart === 0 && below.length > 4 && separator !== " "),
  };
}

interface Place {
  /** How many rows lie above the data. */
  above: number;
  isNamed?: boolean;
  isOnlyTitles?: boolean;
  /** The header is the last but one of those rows, and the last gives units. */
  hasUnits?: boolean;
  isInDoubt?: boolean;
  isNearlySure?: boolean;
}

export function locateData(table: Table, header: boolean | undefined, kind: TableKind): Place {
  if (header === false) return { above: countTitleRows(table, true), isOnlyTitles: true };
  const { rows, separator } = table;
  const isData = (at: number): boolean =>
    !header && kind.isData(rows[at] as Row, rows.slice(at + 1));
  // Rows that look like those below them are no titles.
  const isUnderTitles = (at: number): boolean =>
    at < 2 || rows.slice(1, at).some(({ cells }) => cells.length !== rows[at]?.cells.length);
  const named = rows
    .slice(0, MOST_TITLES)
    .findIndex(
      ({ cells }, at) => kind.isHeader(cells.map(plainName)) && isUnderTitles(at) && !isData(at),
    );
  if (named >= 0) return { above: named + 1, isNamed: true };
  const titles = rows[0] && isData(0) ? 0 : countTitleRows(table);
  const [first, below] = [rows[titles], rows.slice(titles + 1)];
  if (!first || below.length === 0) return { above: header ? rows.length : 0 };
  if (isProgramHeader(first, below) && (first.cells[0] === "" || !isData(titles)))
    return { above: titles + 1, isNamed: true };
  // pandas heads its columns 0, 1, …, which is also how many an edge list begins.
  if (first.cells.length > 1 && first.cells.every((cell, at) => cell === String(at))) {
    const isOverWords = below.every(({ cells }) => !cells.slice(0, 2).every(isNumber));
    const isInDoubt = header === undefined && (isOverWords || separator !== " ");
    return { above: titles + Number(header ?? isOverWords), isNamed: true, isInDoubt };
  }
  const unlike = kind.hasNoRepeats ? 0 : countUnlikeRows(rows);
  if (unlike > 0 && !isData(unlike - 1)) {
    const looksLikeData = rows
      .slice(0, unlike)
      .every(({ cells }) => cells.length === rows[unlike]?.cells.length);
    const [last = [], before = []] = [rows[unlike - 1]?.cells, rows[unlike - 2]?.cells];
    if (!last[0] && !last[1] && before[0] && before[1]) return { above: unlike, hasUnits: true };
    return { above: unlike, isInDoubt: header === undefined && unlike > 1 && looksLikeData };
  }
  const found = locateByValues(table, isData, kind);
  if (header)
    return {
      above: found ? found.above + Number(!!found.isOnlyTitles || found.above === 0) : titles + 1,
    };
  return found ?? { above: titles };
}
