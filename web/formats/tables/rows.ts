// Rows and cells of text in any common separator, for every format that is a table.
import Papa from "papaparse";
import { FormatError } from "../../scene/errors.js";

export interface Row {
  line: number;
  cells: string[];
}

export interface Table {
  rows: Row[];
  /** " " stands for any white space, and "" for cells that never were one text. */
  separator: string;
}

const COMMENT = /^\s*(#|%|\/\/)/;
/** A quoted name, a Python dict of attributes or tuple, or a bare word. */
const WORD = /"((?:[^"\\]|\\.)*)"(?=\s|$)|\{[^{}]*\}|\([^()]*\)(?=\s|$)|\S+/g;

function wordsOf(line: string): string[] {
  if (!/["{(]/.test(line)) return line.match(/\S+/g) ?? [];
  const escapes: Record<string, string> = { n: "\n", t: "\t", r: "\r", '"': '"', "\\": "\\" };
  return Array.from(
    line.matchAll(WORD),
    ([word, inside]) => inside?.replace(/\\(.)/g, (all, char) => escapes[char] ?? all) ?? word,
  );
}

/** Lines split at white space, without blank ones and comments. */
export function* wordRows(text: string, comment: RegExp = COMMENT): Generator<Row> {
  for (let at = 0, line = 1; at < text.length; line++) {
    const end = (text.indexOf("\n", at) + 1 || text.length + 1) - 1;
    const content = text.slice(at, end);
    at = end + 1;
    const cells = comment.test(content) ? [] : wordsOf(content);
    if (cells.length > 0) yield { line, cells };
  }
}

const MARKS = ["\t", ";", "|", ","];

/** How many of the numbers are the commonest of those above 1. */
function countOfUsual(lengths: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const length of lengths) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  return Math.max(0, ...counts.values());
}

/**
 * The separator that gives the most rows one length, where blank cells count. Commas come last, since
 * they may be decimal ones. `isName` knows a line that is one cell, though it has spaces.
 */
function findSeparator(text: string, isName: (line: string) => boolean): string {
  const lines = text
    .slice(0, 100_000)
    .split("\n", 300)
    .filter((line) => line.trim() && !COMMENT.test(line))
    .map((line) => line.replace(/"[^"]{0,2000}"|\{[^}]{0,2000}\}|\s#\s.*/g, "x"));
  if (!text.includes("\t") && lines.every((line) => /^ *([^ ,;]+ +){2}\d+(,\d+)? *$/.test(line)))
    return " ";
  const fits = MARKS.flatMap((mark) => {
    const rows = lines.map((line) => line.split(mark).map((cell) => cell.trim()));
    const split = rows.filter((row) => row.length > 1);
    const named = rows.filter((row) => row.some(isName)).length;
    // In "a b;" the mark only ends a line, and before "a b" a tab only indents it.
    const isIdle = split.every((row) => /\s/.test(row.join("")) && row.filter(Boolean).length < 2);
    // Typed by hand, a row whose last cells are blank has no mark at all.
    const unsplit = rows.filter(
      ([cell = "", more]) => more === undefined && /\s/.test(cell) && !isName(cell),
    );
    if (
      split.length === 0 ||
      (isIdle && named === 0) ||
      unsplit.length > rows.length - unsplit.length
    )
      return [];
    // A comma before a space may be part of a name, as in "Li, Ann".
    const weight = mark === "," && !lines.some((line) => /,(\S|$)/.test(line)) ? 0.6 : 1;
    return [
      {
        mark,
        rows,
        fit: weight * (countOfUsual(rows.map(({ length }) => length)) + split.length + 4 * named),
      },
    ];
  });
  const most = Math.max(...fits.map(({ fit }) => fit));
  const { mark = " ", rows = [] } = fits.find(({ fit }) => fit >= 0.9 * most) ?? {};
  return mark === "\t" && !rows.flat().some(isName) && isPadded(rows) ? " " : mark;
}

/** Whether tabs only line numbers up. They do more if rows of one length have a header, or blank cells. */
function isPadded(rows: readonly string[][]): boolean {
  const numeric = rows.filter((row) => /^([\d\s.+-]|(?<=\d)e)+$/i.test(row.join(" ")));
  const blanks = new Set(numeric.map((row) => String(row.map((cell) => cell === ""))));
  const isGrid = numeric.every(
    (row) => row.length === numeric[0]?.length && !row.join("").includes(" "),
  );
  const hasHeader = rows.some((row) => row.length === numeric[0]?.length && !numeric.includes(row));
  return numeric.length > 0.9 * rows.length && !(isGrid && (blanks.size > 1 || hasHeader));
}

/** Spreadsheets hide these differences, so people do not mean them. */
export const cleanCell = (cell: string): string =>
  /^[!-~]*$/.test(cell)
    ? cell
    : cell
        .replaceAll("\u00a0", " ")
        .trim()
        .normalize(/^[０-９]+$/.test(cell) ? "NFKC" : "NFC");

/** What a spreadsheet shows for a formula that has failed. */
export const SPREADSHEET_ERRORS = [
  "#N/A",
  "#REF!",
  "#VALUE!",
  "#NAME?",
  "#DIV/0!",
  "#NUM!",
  "#NULL!",
];

/** Undoes what keeps a spreadsheet from running a cell (see write/csv.ts), or from changing ="007". */
const unguard = (cell: string): string => cell.replace(/^'(?=[=+\-@'#%/])|^="([^"]*)"$/, "$1");

/** The row without the blank cells at its end, or nothing if all are blank. */
export function rowOf(line: number, cells: string[]): [Row] | [] {
  while (cells.at(-1) === "") cells.pop();
  return cells.length > 0 ? [{ line, cells }] : [];
}

function delimitedRows(text: string, separator: string): Row[] {
  const rows: Row[] = [];
  let [line, offset] = [1, 0];
  // A quote may follow a space after the separator, which a strict reader would take as text.
  const snug =
    separator === "\t"
      ? text
      : text.replace(new RegExp(`("[^"]*")|(^|[${separator}]) +(?=")`, "gm"), "$1$2");
  Papa.parse<string[]>(snug, {
    delimiter: separator,
    newline: "\n",
    step({ data, errors, meta }) {
      const source = snug.slice(offset, meta.cursor);
      const [row] = rowOf(
        line,
        data.map((cell) => unguard(cleanCell(cell))),
      );
      const cells = row?.cells ?? [];
      // STRING and BioGRID begin their header with "#", and a hashtag may be a name.
      const isHeader = line === 1 && cells.length > 1 && /^#\s?(node|source|from|id)/i.test(source);
      const isData =
        source[0] === "#" && source[1] !== " " && rows[0]?.cells.length === cells.length;
      const isError = SPREADSHEET_ERRORS.includes(cells[0] ?? "");
      if (!COMMENT.test(source) || isHeader || isData || isError) {
        if (errors.length > 0)
          throw new FormatError("A quote is not closed where it should be.", line);
        if (row) rows.push(row);
      }
      line += source.split("\n").length - 1;
      offset = meta.cursor;
    },
  });
  return rows;
}

/** Takes off what printing puts around cells: R's [1,] and [,1], or the outer bars of a Markdown table. */
function withoutFrames(text: string): string {
  if (/^\s*\[,1\]/.test(text)) return text.replace(/\[,\d+\]|^[ \t]*\[\d+,\]/gm, "");
  if (/^\s*\|.*\|\s*\n/.test(text)) return text.replace(/^[ \t]*\|(.*)\|[ \t]*$/gm, "$1");
  if (hasTupleNames(text)) return text.replace(/\)\s*?,/g, ") ");
  // Above row numbers, "#" is their heading and begins no comment.
  return text.replace(/^#(?=([,;|\t]).*\n1\1.*\n2\1)/m, "No");
}

/** `isName` knows the vertices, where the text is about those of a graph. */
export function readTable(text: string, isName = (_line: string): boolean => false): Table {
  const stated = /^\s*"?sep=(.)"?\s*\n/i.exec(text);
  const body = withoutFrames(stated ? text.replace(/.+/, "") : text);
  const separator = stated?.[1] ?? (hasTupleNames(body) ? " " : findSeparator(body, isName));
  return {
    separator,
    rows:
      separator === " "
        ? [...wordRows(body.replace(/ #\s[^"\n]*$/gm, ""))]
        : delimitedRows(body, separator),
  };
}

/** Whether the lines are NetworkX's edges or adjacency lists of vertices that are tuples. */
export function hasTupleNames(text: string): boolean {
  const lines = text
    .slice(0, 20_000)
    .split("\n")
    .slice(0, 100)
    .filter((line) => line.trim() && !COMMENT.test(line));
  const isRow = (line: string): boolean =>
    /^\s*(\([^()]*\)[\s,]*)*\([^()]*\)([\s,]+(\{.*\}|[\d.e+-]+))?\s*$/.test(line);
  return (
    lines.every(isRow) &&
    lines.some((line) => /\)[\s,]*\(/.test(line)) &&
    (lines.length > 1 || /[^)\s]\s*$/.test(text))
  );
}
