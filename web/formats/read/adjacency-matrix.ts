// Reads an adjacency matrix: a square table of numbers or marks such as "x". It may have a title or
// a count above it, and names along its sides.
import { FormatError } from "../../scene/errors.js";
import { quoted } from "../../wording/phrases.js";
import { areDefaultNames, countsRows, plainName } from "../tables/header.js";
import type { Row, Table } from "../tables/rows.js";
import { noteTitles, TOTAL } from "../tables/sheet.js";
import { GraphBuilder } from "./builder.js";
import { namedEnds } from "./edges/ends.js";
import { isNumber, parseNumber } from "./numbers.js";
import type { Contents, ReadContext, Reader } from "./reader.js";

interface Matrix {
  /** The matrix's rows. Every cell is the text of a number. */
  rows: Row[];
  names?: string[];
}

interface Found extends Matrix {
  titles: Row[];
  /** Whether the row names are the same as the column names, and are not just numbers. */
  isNamedTwice: boolean;
  hasFurther?: boolean;
}

const NO_EDGE = /^(|[-–—.]|na|nan|inf|∞|false|no)$/i;
const EDGE = /^([x×✓✔*+]|true|yes)$/i;
const MOST_TITLES = 5;

const isEntry = (cell: string): boolean => isNumber(cell) || NO_EDGE.test(cell) || EDGE.test(cell);
const asNumber = (cell: string): string =>
  NO_EDGE.test(cell) ? "0" : EDGE.test(cell) ? "1" : cell;
const valueAt = (rows: readonly Row[], i: number, j: number): number =>
  parseNumber(rows[i]?.cells[j] ?? "0");

/** Removes a last row and a last column that are headed "Total". */
function withoutTotals(all: Row[]): Row[] {
  const rows = TOTAL.test(all.at(-1)?.cells[0] ?? "") ? all.slice(0, -1) : all;
  const heading = rows
    .slice(0, MOST_TITLES + 1)
    .find(({ cells }) => cells.length > 3 && TOTAL.test(cells.at(-1) ?? ""));
  return heading
    ? rows.map(({ line, cells }) => ({ line, cells: cells.slice(0, heading.cells.length - 1) }))
    : rows;
}

/**
 * The table's rows without totals, and with rows such as "0110" split into one cell for each digit.
 */
function tableOf(table: Table): Row[] {
  const rows = withoutTotals(table.rows);
  const isPacked = ({ cells }: Row): boolean =>
    cells.length === 1 && /^[01]{3,}$/.test(cells[0] ?? "");
  if (!isPacked(rows.at(-1) ?? { line: 0, cells: [] })) return rows;
  return rows.map((row) => (isPacked(row) ? { ...row, cells: [...(row.cells[0] ?? "")] } : row));
}

/**
 * The vertex names, if the first column holds row names. The row names must match the column names,
 * unless the columns have no names, or the rows or the columns are just numbered automatically.
 */
function sideNamesOf(
  rows: readonly Row[],
  top: readonly string[] | undefined,
): string[] | undefined {
  const n = rows.length;
  const side = rows.map(({ cells }) => cells[0] ?? "");
  const isFull = rows.every(({ cells }) => cells.length === n + 1);
  if (top?.length !== n) return isFull && !side.some(isEntry) ? side : undefined;
  // R makes a column's name valid by putting X before a digit, and replacing spaces with dots.
  const isSame = (name: string, at: number): boolean =>
    [name, `x${name}`].map(plainName).includes(plainName(top[at] ?? ""));
  if (side.every(isSame) || (isFull && areDefaultNames(top.map(plainName)))) return side;
  return isFull && countsRows(rows) && !top.some(isNumber) ? [...top] : undefined;
}

function matrixAt(all: readonly Row[], skipped: number): Found | undefined {
  const n = all.length - skipped;
  const [first, heading] = [all[skipped], all[skipped - 1]];
  // A row with an empty first cell is the row of column names, even if they are numbers.
  if (
    !first ||
    first.cells[0] === "" ||
    (first.cells.length < n && (heading?.cells.length ?? 0) < n)
  )
    return undefined;
  const rows = all.slice(skipped);
  const above = heading?.cells.filter((cell) => cell !== "") ?? [];
  const hasCorner = above.length === n + 1 && !isNumber(above[0]);
  const top = (above.length === n || hasCorner) && skipped <= n ? above.slice(-n) : undefined;
  const sideNames = sideNamesOf(rows, top);
  const body = rows.map(({ line, cells }) => ({ line, cells: cells.slice(Number(!!sideNames)) }));
  const fits = ({ cells }: Row): boolean =>
    (sideNames ? cells.length <= n : cells.length === n) && cells.every(isEntry);
  if (n < 2 || !body.every(fits) || body.every(({ cells }) => cells.length === 0)) return undefined;
  // A matrix with numbers may have marks such as "x" only on its diagonal.
  const isMixed = body.some(({ cells }) => cells.some((cell) => parseNumber(cell) > 0));
  const hasCrossedDiagonal = body.every(({ cells }, i) => EDGE.test(cells[i] ?? ""));
  const isStray = (cell: string, i: number, j: number): boolean =>
    EDGE.test(cell) && !(hasCrossedDiagonal && i === j);
  if (isMixed && body.some(({ cells }, i) => cells.some((cell, j) => isStray(cell, i, j))))
    return undefined;
  const hasTop =
    top?.length === n && new Set(top).size === n && (!!sideNames || heading?.cells.length === n);
  return {
    rows: body.map(({ line, cells }, i) => ({
      line,
      cells: cells.map((cell, j) => (hasCrossedDiagonal && i === j ? "0" : asNumber(cell))),
    })),
    names: sideNames ?? (hasTop ? top : undefined),
    titles: all.slice(0, skipped - Number(hasTop)),
    isNamedTwice: !!sideNames?.every(
      (name, at) =>
        !isNumber(name) &&
        name.toLowerCase() === top?.[at]?.toLowerCase() &&
        name === rows[at]?.cells[0],
    ),
  };
}

export const isSymmetric = (rows: readonly Row[]): boolean =>
  rows.every(
    ({ cells }, i) =>
      valueAt(rows, i, i) === 0 &&
      cells.every((_, j) => valueAt(rows, i, j) === valueAt(rows, j, i)),
  );

function matrixIn(all: readonly Row[]): Found | undefined {
  for (let skipped = 0; skipped <= MOST_TITLES; skipped++) {
    const found = matrixAt(all, skipped);
    if (!found) continue;
    const n = found.rows.length;
    const isSize = ([first, ...rest]: string[]): boolean =>
      rest.length === 0 || (rest.length === 1 && Number(first) === n && isSymmetric(found.rows));
    // A title may end in a number, as "Table 1" does, if it is far shorter than a row.
    const isWords = ([first, ...rest]: string[]): boolean =>
      !rest.every(isEntry) || (!isNumber(first) && rest.length === 1 && n > 3);
    const isTitle = ({ cells }: Row): boolean => isSize(cells) || isWords(cells);
    return found.titles.every(isTitle) ? found : undefined;
  }
  return undefined;
}

/**
 * Finds the matrix in a table. If there are several, separated by empty lines as House of Graphs
 * and nauty write them, it takes the first.
 */
function findMatrix(all: readonly Row[]): Found | undefined {
  const whole = matrixIn(all);
  if (whole) return whole;
  const gap = all.findIndex(({ line }, at) => at > 2 && line > (all[at - 1]?.line ?? line) + 1);
  const first = gap > 0 ? matrixIn(all.slice(0, gap)) : undefined;
  return first && first.rows.length > 2 && isSymmetric(first.rows)
    ? { ...first, hasFurther: true }
    : undefined;
}

/** Whether a square table is more likely a matrix than a short list of weighted edges. */
export function looksLikeMatrix(rows: readonly Row[]): boolean {
  const isBinary = rows.every(({ cells }) =>
    cells.every((cell) => [0, 1].includes(parseNumber(cell))),
  );
  return (
    rows.length > 4 ||
    (rows.length > 2 && (isBinary || rows.every((_, i) => valueAt(rows, i, i) === 0)))
  );
}

export function buildMatrix({ rows, names }: Matrix, context: ReadContext): Contents {
  const builder = new GraphBuilder(context);
  builder.listsBothWays = true;
  const nameOf = (i: number): string => names?.[i] ?? String(i + 1);
  for (const [i, { line }] of rows.entries()) {
    if (builder.vertex(nameOf(i), line) !== i)
      throw new FormatError(`Two rows are named ${quoted(nameOf(i))}.`, line);
  }
  for (const [i, { cells, line }] of rows.entries()) {
    for (const [j, cell] of cells.entries()) {
      if (cell === "0" || valueAt(rows, i, j) === 0) continue;
      builder.edge(nameOf(i), nameOf(j), cell, line);
      builder.directed ||= valueAt(rows, j, i) === 0;
    }
  }
  const contents = builder.finish();
  // In a symmetric matrix, loops on the diagonal do not suggest a misreading, so do not count them
  // as dropped.
  if (
    rows.every(({ cells }, i) => cells.every((_, j) => valueAt(rows, i, j) === valueAt(rows, j, i)))
  )
    context.dropped = 0;
  return contents;
}

/**
 * Whether a table that failed to parse as a matrix is clearly meant as one: it has wide rows of 0s
 * and 1s, or the same names on both sides of an empty corner.
 */
function isBrokenMatrix(rows: readonly Row[]): boolean {
  const [heading, first] = rows;
  if (rows.length < 3 || !heading || !first) return false;
  if (rows.slice(0, 12).some(({ cells }) => namedEnds(cells.map(plainName)))) return false;
  const isBinary = ({ cells }: Row): boolean =>
    cells.length > 3 &&
    cells.filter((cell) => cell === "0" || cell === "1").length >= cells.length - 1;
  const top = new Set(heading.cells);
  const hasSides =
    heading.cells[0] === "" &&
    rows.slice(1).every(({ cells }) => top.has(cells[0] ?? "") && !isNumber(cells[0]));
  return (
    hasSides ||
    (rows.slice(1).every(isBinary) && first.cells.length > (heading.cells[0] === "" ? 3 : 4))
  );
}

export const adjacencyMatrix: Reader = {
  name: "adjacency-matrix",
  label: "Adjacency matrix",
  fileNames: /\.mat$|matrix[^/]*$/i,
  takesSheets: true,
  claims(_, { cells }) {
    const rows = tableOf(cells());
    const found = findMatrix(rows);
    if (!found) return isBrokenMatrix(rows) ? [{ fit: "sure" }] : [];
    const isEven = found.rows.length > 2 && isSymmetric(found.rows);
    if (isEven || found.isNamedTwice) return [{ fit: "sure", order: -2 }];
    const isPlausible =
      looksLikeMatrix(found.rows) || (found.rows.length === 4 && found.titles.length === 0);
    return isPlausible ? [{ fit: "fair", order: looksLikeMatrix(found.rows) ? 0 : 2 }] : [];
  },
  read(_, context) {
    const rows = tableOf(context.cells());
    const found = findMatrix(rows);
    if (!found) {
      const width = rows[0]?.cells.length;
      const odd = rows
        .slice(1)
        .find(({ cells }) => cells.length !== width || !cells.slice(1).every(isNumber));
      throw new FormatError(
        "A matrix must be square and hold only numbers or marks, with any names in one order along both sides.",
        odd?.line,
      );
    }
    noteTitles(found.titles, context.notes);
    if (withoutTotals(context.cells().rows) !== context.cells().rows)
      context.notes.push("The totals were left out.");
    if (found.hasFurther) context.notes.push("Read the first matrix and ignored what follows.");
    return buildMatrix(found, context);
  },
};
