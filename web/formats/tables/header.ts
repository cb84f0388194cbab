// Where a table's data begins: below any titles, and below its header if it has one.
import { isNumber, isWhole } from "../read/numbers.js";
import type { Row, Table } from "./rows.js";

export interface TableKind {
  /** Whether these normalized names are the header of this kind of table. */
  isHeader(names: readonly string[]): boolean;
  /** Whether a row that may look like a header is in fact data. */
  isData(row: Row, below: readonly Row[]): boolean;
  /**
   * Set if a name never occurs in two rows of this kind of table. Data rows then cannot be
   * recognized by their recurring names, but only by `isData`.
   */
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

/** Whether these are the names that programs give to unnamed columns: V1, V2, … or 0, 1, … */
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

/**
 * Whether the header has one cell fewer than the rows below, and those rows start with rising
 * numbers. R writes tables this way, with no heading over the row names.
 */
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

/** Whether a cell is a number, a date or a time. */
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

/** Counts the rows at the top that have words where all later rows have numbers. */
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
    // A single numeric column is weaker evidence of a header than numeric ends or weights, so it
    // needs more checks.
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
 * Counts the single-cell rows at the top that are titles. They are not if later rows have a single
 * cell too. With `mustStandOut`, a title must also be a sentence or have a blank line below it.
 */
function countTitleRows({ rows, separator }: Table, mustStandOut = false): number {
  const first = rows.slice(0, MOST_TITLES + 1).findIndex(({ cells }) => cells.length > 1);
  if (separator === " " || first < 1) return 0;
  const isAboveGap = (rows[first]?.line ?? 0) > (rows[first - 1]?.line ?? 0) + 1;
  const isUnusual = !rows.slice(first).some(({ cells }) => cells.length === 1);
  const standsOut = isAboveGap || / .* /.test(rows[0]?.cells[0] ?? "");
  return (mustStandOut ? standsOut && isUnusual : isUnusual) ? first : 0;
}

/**
 * A cell's pattern. It is the same for all single letters, and for names that differ only in their
 * numbers.
 */
export const shapeOf = (cell = ""): string =>
  /^\p{L}$/u.test(cell) ? "a" : cell.replace(/\d+/g, "0");

/**
 * Whether a row resembles the others: it shares a value with one, or a cell's pattern in the same
 * column.
 */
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
 * Finds a header in any language, as a row of words that never recur below. An isolated edge looks
 * the same, so the more such edges the table has, the less sure the header is.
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
  // Of several candidates for the header, take the last that follows a blank line, or else the
  // first.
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
  /** Whether the last row above the data gives units, with the header just above it. */
  hasUnits?: boolean;
  isInDoubt?: boolean;
  isNearlySure?: boolean;
}

export function locateData(table: Table, header: boolean | undefined, kind: TableKind): Place {
  if (header === false) return { above: countTitleRows(table, true), isOnlyTitles: true };
  const { rows, separator } = table;
  const isData = (at: number): boolean =>
    !header && kind.isData(rows[at] as Row, rows.slice(at + 1));
  // A row counts as the header only if the rows above it look like titles, which means that they
  // differ from it in their number of cells.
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
  // A first row "0, 1, …" may be pandas's default header, but many edge lists also begin with that
  // edge.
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
