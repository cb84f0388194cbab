import { FormatError } from "../../scene/errors.js";
import { quoted } from "../../wording/phrases.js";
import { type Row, wordRows } from "../tables/rows.js";
import { GraphBuilder } from "./builder.js";
import { isNumber, parseNumber } from "./numbers.js";
import type { Reader } from "./reader.js";

const BANNER = /%%?MatrixMarket\s+matrix\s+(\w+)\s+(\w+)\s+([\w-]+)/i;

/**
 * Removes the row with the matrix's size, and returns it. Network Repository's files have the size
 * in a comment or not at all, so then it is inferred.
 */
function takeSize(text: string, rows: Row[], isArray: boolean, notes: string[]): Row {
  const [first] = rows;
  if (!first) throw new FormatError("The line with the matrix's size is missing.");
  if (isArray || first.cells.length > 2) return rows.shift() as Row;
  const stated = /^%\s*(\d+)\s+(\d+)\s+(\d+)\s*$/m.exec(text)?.slice(1).map(Number) ?? [];
  const highest = rows.reduce((most, { cells }) => Math.max(most, ...cells.map(Number)), 0);
  // The comment has the row and column counts, with the number of entries after them or, as in
  // KONECT, before them. Either way, its middle number is the size.
  const n = stated[1] !== undefined && stated[1] >= highest ? stated[1] : highest;
  notes.push(`There is no line with the size, so the matrix was taken as ${n} by ${n}.`);
  const entries = stated.find((count) => count !== n) ?? stated[0] ?? rows.length;
  return { line: first.line, cells: [n, n, entries].map(String) };
}

/**
 * Adds row and column numbers to the entries of the "array" layout, and returns the expected count
 * too. Entries run down each column, starting at the diagonal if symmetric and below it if
 * skew-symmetric.
 */
function withPlaces(rows: readonly Row[], n: number, symmetry: string): [Row[], number] {
  const skipped = Number(symmetry === "skew-symmetric");
  const top = (column: number): number => (symmetry === "general" ? 1 : column + skipped);
  let [i, j] = [top(1), 1];
  const placed = rows.map(({ line, cells }) => {
    const row = { line, cells: [String(i), String(j), ...cells] };
    if (++i > n) i = top(++j);
    return row;
  });
  return [placed, symmetry === "general" ? n * n : (n * (n + 1)) / 2 - skipped * n];
}

export const matrixMarket: Reader = {
  name: "matrix-market",
  label: "Matrix Market",
  isMarked: (text) => BANNER.test(text.slice(0, 500)),
  read(text, context) {
    const [, layout = "coordinate", field, symmetry = "general"] =
      BANNER.exec(text)?.map((word) => word.toLowerCase()) ?? [];
    const rows = [...wordRows(text.replace(/^[^%]*(?=%)/, (title) => title.replace(/[^\n]/g, "")))];
    const size = takeSize(text, rows, layout === "array", context.notes);
    const [n, columns, declared] = size.cells;
    if (n !== columns)
      throw new FormatError(
        `A matrix of ${n} by ${columns} is not square, so it is no graph. If its rows and columns are two kinds of vertex, put "% bip" in the place of its header, as KONECT does.`,
        size.line,
      );
    const builder = new GraphBuilder(context);
    builder.declare(n, size.line);
    builder.directed = builder.listsBothWays = symmetry === "general";
    const [entries, expected] =
      layout === "array" ? withPlaces(rows, Number(n), symmetry) : [rows, Number(declared)];
    const isComplex = field === "complex";
    for (const { cells, line } of entries) {
      const [u, v, ...parts] = cells;
      if (parts.length > (isComplex ? 2 : 1) || !parts.every(isNumber))
        throw new FormatError(`Expected one entry, but found ${quoted(parts.join(" "))}.`, line);
      if (parts.length > 0 && parts.every((part) => parseNumber(part) === 0)) continue;
      const weight = isComplex ? undefined : parts[0];
      builder.edge(builder.numbered(u, line), builder.numbered(v, line), weight, line);
    }
    if (isComplex)
      context.notes.push("The entries are complex, so they were not taken as weights.");
    builder.checkCount(expected, entries.length, "entry", "entries");
    return builder.finish();
  },
};
