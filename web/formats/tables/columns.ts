// Helpers for giving a table's columns their roles, by heading, by value or by the user's choice.
import { FormatError } from "../../scene/errors.js";
import { inWords, quoted } from "../../wording/phrases.js";
import type { ColumnChoice, Role, TableOptions } from "../options.js";
import { isNumber } from "../read/numbers.js";
import { plainName } from "./header.js";
import type { Sheet } from "./sheet.js";

/** The column of each role, counted from 0, or NO_COLUMN if the table has none for it. */
export type Columns<Own extends Role> = Record<Own, number>;
export const NO_COLUMN = -1;

export interface TablePreview {
  header: string[] | undefined;
  /** The table's first few rows of data. */
  rows: string[][];
  /** The roles that this kind of table has, each with its column counted from 1, or null. */
  columns: Partial<Record<Role, number | null>>;
}

const PREVIEWED_ROWS = 5;

export const columnNamed = ({ names }: Pick<Sheet, "names">, pattern: RegExp): number =>
  names.findIndex((name) => pattern.test(name));

/** A column's cells that are not empty. */
export function valuesIn({ rows }: Sheet, column: number): string[] {
  const values: string[] = [];
  for (const { cells } of rows) if (cells[column]) values.push(cells[column]);
  return values;
}

export const isNumeric = (sheet: Sheet, column: number): boolean =>
  sheet.rows.every(({ cells }) => !cells[column] || isNumber(cells[column]));

/** Whether a cell is a decimal, a date or a time, and so unlikely to be a name. */
export const isMeasure = (cell: string): boolean =>
  /^-?\d*[.,]\d*[1-9]\d*$|^\d+[-/.]\d+[-/.]\d+|^\d+:\d\d/.test(cell);

export const isOfYears = (sheet: Sheet, column: number): boolean =>
  sheet.rows.every(({ cells }) => /^((19|20)\d\d)?$/.test(cells[column] ?? ""));

export const isDistinct = (values: readonly string[]): boolean =>
  new Set(values).size === values.length;

/** The indices of the non-empty columns, apart from a column of row numbers. */
export const filledColumns = ({ width, hasIndex, rows }: Sheet): number[] =>
  Array.from({ length: width }, (_, at) => at).filter(
    (at) => !(hasIndex && at === 0) && rows.some(({ cells }) => cells[at]),
  );

/**
 * Identifies a column for the import options: by its heading if that is unambiguous, and otherwise
 * by its number.
 */
export function choiceOf({ header }: Sheet, column: number): ColumnChoice {
  if (column === NO_COLUMN) return null;
  const name = header?.cells[column] ?? "";
  const isClear = /^(?!none$)[\p{L}_:]/u.test(name) && header?.cells.indexOf(name) === column;
  return isClear ? name : column + 1;
}

export function titleOf(sheet: Sheet, column: number): string {
  const choice = choiceOf(sheet, column);
  return `column ${typeof choice === "string" ? quoted(choice) : choice}`;
}

function placeOf({ header, names, width }: Sheet, choice: ColumnChoice): number {
  if (choice === null) return NO_COLUMN;
  const count = Math.max(width, names.length);
  const exact = header?.cells.indexOf(String(choice)) ?? NO_COLUMN;
  const byName = exact >= 0 ? exact : names.indexOf(plainName(String(choice)));
  const place = /^\d+$/.test(String(choice)) ? Number(choice) - 1 : byName;
  if (place >= 0 && place < count) return place;
  const known = header
    ? `, or one of ${inWords(header.cells.filter(Boolean).map(quoted), 12)}`
    : "";
  throw new FormatError(
    `There is no column ${quoted(String(choice))}. Give a number from 1 to ${count}${known}.`,
  );
}

/** The columns that the options name, for the given roles. */
export function chosenColumns<Own extends Role>(
  sheet: Sheet,
  { columns = {} }: TableOptions,
  roles: readonly Own[],
): Partial<Columns<Own>> {
  const chosen: Partial<Columns<Own>> = {};
  for (const role of roles) {
    const choice = columns[role];
    if (choice === undefined) continue;
    const place = placeOf(sheet, choice);
    if (place !== NO_COLUMN && Object.values(chosen).includes(place))
      throw new FormatError(
        `The ${titleOf(sheet, place)} was chosen twice, the second time as the ${role}.`,
      );
    chosen[role] = place;
  }
  return chosen;
}

export function noteUnused(sheet: Sheet, columns: Partial<Columns<Role>>, notes: string[]): void {
  const used = Object.values(columns);
  const unused = filledColumns(sheet).filter((at) => !used.includes(at));
  const titles = unused.map((at) => titleOf(sheet, at).replace("column ", ""));
  if (unused.length > 0)
    notes.push(`Ignored the ${unused.length > 1 ? "columns" : "column"} ${inWords(titles, 8)}.`);
  if (sheet.hasIndex && !used.includes(0)) notes.push("The first column was read as row numbers.");
}

export const previewOf = (
  { header, rows }: Sheet,
  columns: Partial<Columns<Role>>,
): TablePreview => ({
  header: header?.cells,
  rows: rows.slice(0, PREVIEWED_ROWS).map(({ cells }) => cells),
  columns: Object.fromEntries(
    Object.entries(columns).map(([role, at]) => [role, at === NO_COLUMN ? null : at + 1]),
  ),
});
