// The sheets of an .xlsx workbook, as CSV. SheetJS reads the cells, and this says what each stands for.
import type * as SheetJS from "@e965/xlsx";
import { zipSync } from "fflate";
import Papa from "papaparse";
import { FormatError } from "../../scene/errors.js";
import { checkLimit, LIMITS } from "../../scene/limits.js";
import { counted } from "../../wording/phrases.js";

type Files = ReadonlyMap<string, Uint8Array>;
type Library = Pick<typeof SheetJS, "read" | "SSF" | "utils">;

export interface Sheet {
  name: string;
  csv: string;
  notes: string[];
  isHidden: boolean;
}

/** Excel's own limit. */
const MOST_ROWS = 1_048_576;
const DAY_MS = 86_400_000;
/** A time of so many days is a date that shows only its time. */
const LONGEST_DURATION = 1000;

let library: Library | undefined;

/** The library is large, so the page fetches it only for a file that may need it. */
export function readWorkbooksWith(given: Library): void {
  library = given;
}

export const isWorkbook = (files: Files): boolean =>
  [...files.keys()].some((name) => /^xl\/workbook\d*\.xml$/i.test(name));

/** Excel counts days from the end of 1899, or on old Macs from 1904. A time alone may pass 24:00. */
function momentOf(days: number, format: string, isFrom1904: boolean): string {
  const ms = Math.round(days * DAY_MS);
  const showsDate = /[yd]/i.test(format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ""));
  const isTime = days < 1 || (!showsDate && days < LONGEST_DURATION);
  const moment = new Date(ms + (isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)));
  if (days < 0 || Number.isNaN(moment.getTime())) return String(days);
  const [date = "", time = ""] = moment
    .toISOString()
    .replace(/(\.000)?Z/, "")
    .split("T");
  if (isTime) return `${Math.floor((24 * ms) / DAY_MS)}${time.slice(2)}`;
  return ms % DAY_MS === 0 ? date : `${date} ${time}`;
}

function numberOf(value: number, format: string, isFrom1904: boolean): string {
  // In a format, "_" and "*" take the next character as padding, which is no part of a date.
  if (library?.SSF.is_date(format.replace(/[_*]./g, "")))
    return momentOf(value, format, isFrom1904);
  if (Number.isInteger(value) && Math.abs(value) < 1e21)
    return String(value).padStart(/^0+$/.test(format) && value >= 0 ? format.length : 0, "0");
  // Excel saves 17 digits but shows 15, so that 0.1 is saved as 0.10000000000000001.
  return String(Number(value.toPrecision(15)));
}

const lacksResult = ({ f, t, v }: SheetJS.CellObject): boolean =>
  !!f && (t === "z" || v === undefined);

function textOf(cell: SheetJS.CellObject, isFrom1904: boolean): string {
  const { t: type, v: value = "", z: format = "", w: shown } = cell;
  if (lacksResult(cell)) return "#N/A";
  if (type === "n") return numberOf(Number(value), String(format), isFrom1904);
  if (type === "e") return shown ?? "#N/A";
  if (type === "b") return value ? "TRUE" : "FALSE";
  return type === "z"
    ? ""
    : String(value)
        .replace(/\s*[\r\n]\s*/g, " ")
        .trim();
}

function tableOf(sheet: SheetJS.WorkSheet, isFrom1904: boolean, notes: string[]): string[][] {
  const rows: string[][] = [];
  const odd = { formulas: [] as string[], numbers: [] as string[] };
  let size = 0;
  function put(row: number, column: number, text: string): void {
    checkLimit(row + 1, MOST_ROWS, "rows");
    const cells = rows[row] ?? [];
    size += text.length + Math.max(1, column - cells.length);
    checkLimit(size, LIMITS.fileBytes, "bytes of cells");
    cells[column] = text;
    rows[row] = cells;
  }
  const { decode_cell: placeOf } = (library as Library).utils;
  for (const address of Object.keys(sheet).filter((key) => !key.startsWith("!"))) {
    const cell: SheetJS.CellObject = sheet[address];
    const [{ r, c }, text] = [placeOf(address), textOf(cell, isFrom1904)];
    if (lacksResult(cell)) odd.formulas.push(address);
    if (cell.t === "n" && Math.abs(Number(cell.v)) > Number.MAX_SAFE_INTEGER)
      odd.numbers.push(address);
    if (text !== "") put(r, c, text);
  }
  // A value that is merged downwards holds for each row. One merged sideways is a title.
  for (const { s: start, e: end } of sheet["!merges"] ?? []) {
    const text = rows[start.r]?.[start.c];
    for (let row = start.r + 1; text && row <= Math.min(end.r, rows.length - 1); row++)
      if (rows[row]) put(row, start.c, text);
  }
  if (odd.formulas.length > 0)
    notes.push(
      `${counted(odd.formulas.length, "formula")}, such as that in ${odd.formulas[0]}, had no saved result, and read as #N/A. Open the workbook in a spreadsheet and save it.`,
    );
  if (odd.numbers.length > 0)
    notes.push(
      `The number in ${odd.numbers[0]} is too long to be exact. If it is an id, store it as text.`,
    );
  return Array.from(rows, (row = []) => Array.from(row, (cell = "") => cell));
}

function asCsv(rows: readonly string[][]): string {
  // A table need not begin in column A, but one empty corner cell may be a matrix's.
  const margin = rows.reduce(
    (least, row) => (row.length > 0 ? Math.min(least, row.findIndex(Boolean)) : least),
    Infinity,
  );
  const table = rows.map((row) => row.slice(margin));
  return Papa.unparse(table, { newline: "\n", quotes: (cell) => /[\s;|]/.test(cell) });
}

function opened(files: Files): SheetJS.WorkBook {
  if (!library) throw new FormatError("This is a workbook. Unpack it, and open it as a file.");
  try {
    // The library gets the files that have been checked and measured, and not the archive as it came.
    const plain = zipSync(Object.fromEntries(files), { level: 0 });
    return library.read(plain, { cellNF: true, cellHTML: false, sheetStubs: true, WTF: true });
  } catch (error) {
    throw new FormatError(
      `The workbook is damaged (${(error as Error).message}). Save it again, or as CSV.`,
    );
  }
}

/** The sheets that are not empty, in their order. */
export function sheetsOf(files: Files): Sheet[] {
  const { SheetNames: names, Sheets: sheets, Workbook: book } = opened(files);
  return names.flatMap((name, at) => {
    const notes: string[] = [];
    const csv = asCsv(tableOf(sheets[name] ?? {}, !!book?.WBProps?.date1904, notes));
    return csv.trim() === "" ? [] : [{ name, csv, notes, isHidden: !!book?.Sheets?.[at]?.Hidden }];
  });
}
