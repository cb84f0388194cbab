// Reads the sheets of an .xlsx workbook. SheetJS parses the cells, and this file converts them to
// text.
import type { CellObject, WorkBook, WorkSheet } from "@e965/xlsx";
import sheetJs from "@e965/xlsx/dist/xlsx.mini.min.js";
import { strFromU8, strToU8, zipSync } from "fflate";
import { FormatError } from "../../scene/errors.js";
import { checkLimit, LIMITS } from "../../scene/limits.js";
import { counted, quoted } from "../../wording/phrases.js";
import type { Entry } from "../entries.js";
import { cleanCell, type Row, rowOf, SPREADSHEET_ERRORS } from "../tables/rows.js";

type Files = ReadonlyMap<string, Uint8Array>;

/** Running totals over all sheets, for the size limits. */
interface Tally {
  values: number;
  characters: number;
  /** The sum of the tables' areas, in rows times columns. */
  area: number;
}

/** A workbook is refused as too sparse if its tables span more cells than this per filled cell. */
const MOST_CELLS_A_VALUE = 500;
const MOST_CELLS = 50_000_000;
/** Excel's numeric codes for the errors in `SPREADSHEET_ERRORS`, in the same order. */
const ERROR_CODES = [42, 23, 15, 29, 7, 36, 0];
const DAY_MS = 86_400_000;
/** A time-formatted value of this many days or more is read as a date, not as a duration. */
const LONGEST_DURATION = 1000;

export const isWorkbook = (files: Files): boolean =>
  [...files.keys()].some((name) => /^xl\/workbook\d*\.xml$/i.test(name));

/**
 * Formats an Excel date or time. Excel counts days from the end of 1899, or on old Macs from 1904.
 * A time without a date may exceed 24:00.
 */
function momentOf(days: number, format: string, isFrom1904: boolean): string {
  const ms = Math.round(days * DAY_MS);
  const showsDate = /[yd]/i.test(format);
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
  // Strip quoted text, padding and brackets other than [h] from the format before testing it for a
  // date.
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, "");
  if (sheetJs.SSF.is_date(codes) && !/[#?0]/.test(codes.replace(/s\]?[.,]0+/i, "")))
    return momentOf(value, codes, isFrom1904);
  if (Number.isInteger(value) && Math.abs(value) < 1e21)
    return String(value).padStart(/^0+$/.test(format) && value >= 0 ? format.length : 0, "0");
  // Excel saves 17 digits but shows 15, so that 0.1 is saved as 0.10000000000000001.
  return String(Number(value.toPrecision(15)));
}

const lacksResult = ({ f, t, v }: CellObject): boolean => !!f && (t === "z" || v === undefined);

function textOf(cell: CellObject, isFrom1904: boolean): string {
  const { t: type, v: value = "", z: format = "" } = cell;
  if (lacksResult(cell)) return "#N/A";
  if (type === "n") return numberOf(Number(value), String(format), isFrom1904);
  if (type === "e") return SPREADSHEET_ERRORS[ERROR_CODES.indexOf(Number(value))] ?? "#N/A";
  if (type === "b") return value ? "TRUE" : "FALSE";
  return type === "z" ? "" : cleanCell(String(value).replace(/\s*[\r\n]\s*/g, " "));
}

/** A sheet's non-empty cells as text, by row and then by column, both counted from 0. */
function valuesOf(
  sheet: WorkSheet,
  isFrom1904: boolean,
  tally: Tally,
  notes: string[],
): [number, Map<number, string>][] {
  const byRow = new Map<number, Map<number, string>>();
  const odd = { formulas: [] as string[], numbers: [] as string[] };
  function put(row: number, column: number, text: string): void {
    tally.values++;
    tally.characters += text.length;
    checkLimit(tally.characters, LIMITS.fileBytes, "characters in cells");
    byRow.set(row, (byRow.get(row) ?? new Map()).set(column, text));
  }
  for (const address of Object.keys(sheet).filter((key) => !key.startsWith("!"))) {
    const cell: CellObject = sheet[address];
    const [{ r, c }, text] = [sheetJs.utils.decode_cell(address), textOf(cell, isFrom1904)];
    if (lacksResult(cell)) odd.formulas.push(address);
    if (cell.t === "n" && Math.abs(Number(cell.v)) > Number.MAX_SAFE_INTEGER)
      odd.numbers.push(address);
    if (text !== "") put(r, c, text);
  }
  const rows = [...byRow].sort(([a], [b]) => a - b);
  const places = new Map(rows.map(([row], at) => [row, at]));
  // Copy the value of a vertically merged cell into each of its rows. A horizontal merge is just a
  // title.
  for (const { s: start, e: end } of sheet["!merges"] ?? []) {
    const text = byRow.get(start.r)?.get(start.c);
    for (let at = (places.get(start.r) ?? 0) + 1; text; at++) {
      const [row = Infinity, cells] = rows[at] ?? [];
      if (row > end.r || cells?.has(start.c)) break;
      put(row, start.c, text);
    }
  }
  if (odd.formulas.length > 0)
    notes.push(
      `${counted(odd.formulas.length, "formula")}, such as that in ${odd.formulas[0]}, had no saved result, and read as #N/A. Open the workbook in a spreadsheet and save it.`,
    );
  if (odd.numbers.length > 0)
    notes.push(
      `The number in ${odd.numbers[0]} is too long to be exact. If it is an id, store it as text.`,
    );
  return rows;
}

/**
 * Turns sparse cells into rows. Leading empty columns are dropped, and any long run of empty
 * columns between filled ones is shortened.
 */
function rowsOf(values: readonly [number, Map<number, string>][], tally: Tally): Row[] {
  const used = [...new Set(values.flatMap(([, cells]) => [...cells.keys()]))].sort((a, b) => a - b);
  const places = new Map<number, number>();
  let place = 0;
  for (const [at, column] of used.entries()) {
    place += Math.min(column - (used[at - 1] ?? column), 8);
    places.set(column, place);
  }
  tally.area += values.length * place;
  if (tally.area > Math.min(MOST_CELLS, MOST_CELLS_A_VALUE * tally.values))
    throw new FormatError(
      "The values are too far apart to be a table. Copy the table to a new workbook.",
    );
  return values.map(([row, own]) => {
    const cells: string[] = [];
    for (const [column, text] of own) cells[places.get(column) ?? 0] = text;
    return { line: row + 1, cells: Array.from(cells, (cell = "") => cell) };
  });
}

/**
 * Finds a second table of at least two columns to the right of an empty column. It often holds
 * labels.
 */
function rowsBeside(rows: readonly Row[]): Row[] {
  const filled = new Set(
    rows.flatMap(({ cells }) => cells.flatMap((cell, at) => (cell ? [at] : []))),
  );
  const start = Math.min(
    ...[...filled].filter((at) => at > 2 && !filled.has(at - 1) && filled.has(at + 1)),
  );
  return start === Infinity
    ? []
    : rows.flatMap(({ line, cells }) => rowOf(line, cells.slice(start)));
}

/**
 * Strips a worksheet's XML down to its values and merges, since SheetJS would create an object for
 * every cell that only has a format or a link. Other files of the workbook are returned unchanged.
 */
function withoutTrimmings(bytes: Uint8Array): Uint8Array {
  if (!/<(\w+:)?worksheet[\s>]/.test(strFromU8(bytes.subarray(0, 1000), true))) return bytes;
  const xml = strFromU8(bytes);
  const [start, end] = [xml.search(/<(\w+:)?sheetData[\s>]/), xml.lastIndexOf("sheetData>")];
  if (start >= 0 && end < start + 12 && !/sheetData[^>]*\/>/.test(xml)) return new Uint8Array();
  const data = start < 0 ? "" : xml.slice(start, end + "sheetData>".length);
  // A cell without an address gets its position by counting the cells before it. If the sheet has
  // such a cell, the empty cells must stay.
  const isCounted = /<(\w+:)?(c|row)(?![^<>]*\sr=)[\s/>]/.test(data);
  const filled = isCounted ? data : data.replace(/<(\w+:)?(c|row) [^<>]*(\/>|><\/\1\2>)/g, "");
  const merges = xml.slice(end).match(/<(\w+:)?mergeCell [^<>]*>/g) ?? [];
  return strToU8(`<worksheet>${filled}${merges.join("")}</worksheet>`);
}

const damaged = (what: string): FormatError =>
  new FormatError(`${what} is damaged. Save the workbook again, or the sheet as CSV.`);

function opened(files: Files): WorkBook {
  // Drop the relationship files, which link a sheet to its comments and drawings.
  const needed = [...files].filter(([name]) => !/worksheets\/_rels\//i.test(name));
  const parts = needed.map(([name, bytes]) => [name, withoutTrimmings(bytes)]);
  try {
    // Give SheetJS a new ZIP of the files that passed our checks, never the original archive.
    const plain = zipSync(Object.fromEntries(parts), { level: 0 });
    return sheetJs.read(plain, {
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
    });
  } catch {
    throw damaged("The workbook");
  }
}

/** The sheets that are not empty, in their order. */
export function sheetsOf(files: Files): Entry[] {
  const { SheetNames: names, Sheets: sheets, Workbook: book } = opened(files);
  const tally = { values: 0, characters: 0, area: 0 };
  return names.flatMap((name, at) => {
    const sheet = Object.getOwnPropertyDescriptor(sheets, name)?.value;
    // SheetJS silently omits a sheet that it cannot read.
    if (!sheet) throw damaged(`The sheet ${quoted(name)}`);
    const notes: string[] = [];
    const rows = rowsOf(valuesOf(sheet, !!book?.WBProps?.date1904, tally, notes), tally);
    const isAside = !!book?.Sheets?.[at]?.Hidden;
    const tables = [
      { name, rows },
      { name: `${name}, right side`, rows: rowsBeside(rows) },
    ];
    return tables
      .filter((table) => table.rows.length > 0)
      .map((table) => ({
        name: table.name,
        content: { rows: table.rows, separator: "" },
        isInner: true,
        isAside,
        notes,
      }));
  });
}
