// Splits text into rows and cells, detecting the separator. All tabular formats use this.
import Papa from "papaparse";
import { FormatError } from "../../scene/errors.js";

export interface Row {
  line: number;
  cells: string[];
}

export interface Table {
  rows: Row[];
  /**
   * The separator between cells. " " means any white space, and "" a table that was never text,
   * such as a sheet.
   */
  separator: string;
}

const COMMENT = /^\s*(#|%|\/\/)/;
/**
 * Matches one cell of a space-separated line: a quoted name, a Python dict or tuple, or a bare
 * word.
 */
const WORD = /"((?:[^"\\]|\\.)*)"(?=\s|$)|\{[^{}]*\}|\([^()]*\)(?=\s|$)|\S+/g;

function wordsOf(line: string): string[] {
  if (!/["{(]/.test(line)) return line.match(/\S+/g) ?? [];
  const escapes: Record<string, string> = { n: "\n", t: "\t", r: "\r", '"': '"', "\\": "\\" };
  return Array.from(
    line.matchAll(WORD),
    ([word, inside]) => inside?.replace(/\\(.)/g, (all, char) => escapes[char] ?? all) ?? word,
  );
}

/** Yields each line split at white space, skipping blank lines and comments. */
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

/** How many rows have the most common length, among the lengths above 1. */
function countOfUsual(lengths: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const length of lengths) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  return Math.max(0, ...counts.values());
}

/**
 * Guesses the separator as the one that gives the most rows of equal length. Commas are tried last,
 * since they may be decimal commas. `isName` recognizes known names, which may contain spaces.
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
    // A mark separates nothing if it only ends lines, as in "a b;", or only indents them, as a tab
    // may.
    const isIdle = split.every((row) => /\s/.test(row.join("")) && row.filter(Boolean).length < 2);
    // A row with several words but without this mark is evidence that the mark is not the
    // separator. A one-word row is not, since people leave out the separators before blank last
    // cells.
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

/**
 * Whether tabs are only padding that aligns numbers. They are real separators if rows of equal
 * length have a header or blank cells.
 */
function isPadded(rows: readonly string[][]): boolean {
  const numeric = rows.filter((row) => /^([\d\s.+-]|(?<=\d)e)+$/i.test(row.join(" ")));
  const blanks = new Set(numeric.map((row) => String(row.map((cell) => cell === ""))));
  const isGrid = numeric.every(
    (row) => row.length === numeric[0]?.length && !row.join("").includes(" "),
  );
  const hasHeader = rows.some((row) => row.length === numeric[0]?.length && !numeric.includes(row));
  return numeric.length > 0.9 * rows.length && !(isGrid && (blanks.size > 1 || hasHeader));
}

/**
 * Normalizes what users cannot see in a spreadsheet: outer and non-breaking spaces, and Unicode
 * variants.
 */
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

/**
 * Removes the leading apostrophe that stops a spreadsheet from running a cell as a formula (see
 * write/csv-text.ts), and unwraps ="007" to 007.
 */
const unguard = (cell: string): string => cell.replace(/^'(?=[=+\-@'#%/])|^="([^"]*)"$/, "$1");

/** The row without the blank cells at its end, or nothing if all are blank. */
export function rowOf(line: number, cells: string[]): [Row] | [] {
  while (cells.at(-1) === "") cells.pop();
  return cells.length > 0 ? [{ line, cells }] : [];
}

function delimitedRows(text: string, separator: string): Row[] {
  const rows: Row[] = [];
  let [line, offset] = [1, 0];
  // Remove spaces between a separator and an opening quote, or the parser would take the quote as
  // text.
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
      // A line that starts with "#" need not be a comment. The headers of STRING and BioGRID files
      // start with it, and a name may be a hashtag.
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

/**
 * Removes the decoration of a printed table: R's [1,] and [,1], or the outer bars of a Markdown
 * table.
 */
function withoutFrames(text: string): string {
  if (/^\s*\[,1\]/.test(text)) return text.replace(/\[,\d+\]|^[ \t]*\[\d+,\]/gm, "");
  if (/^\s*\|.*\|\s*\n/.test(text)) return text.replace(/^[ \t]*\|(.*)\|[ \t]*$/gm, "$1");
  if (hasTupleNames(text)) return text.replace(/\)\s*?,/g, ") ");
  // A "#" that heads a column of row numbers does not start a comment, so rename it.
  return text.replace(/^#(?=([,;|\t]).*\n1\1.*\n2\1)/m, "No");
}

/**
 * Splits a text into rows and cells. If the graph is known, `isName` recognizes its vertices, which
 * helps to find the separator.
 */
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

/** Whether the lines are NetworkX edges or adjacency lists whose vertex names are tuples. */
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
