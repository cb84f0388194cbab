// Converts a data frame in JSON, as pandas writes it or as a dict of columns, to a table. The table
// is then read like any other.
import { attempt } from "../../scene/errors.js";
import { EDGE_TABLE } from "../read/edges/ends.js";
import { type Fields, isFields, isScalar, parseLiteral } from "../read/literal.js";
import { plainName } from "./header.js";
import { cleanCell, rowOf, type Table } from "./rows.js";

type Cells = unknown[];

/** JSON with one of these keys is a graph format and not a data frame, so it is not parsed here. */
const OWN_FORM = /["'](nodes|links|edges|graph|elements|format|intervals|expression)["']\s*:/i;

const isCell = (value: unknown): boolean => value === null || isScalar(value);
const namesEnds = (names: readonly string[]): boolean => EDGE_TABLE.isHeader(names.map(plainName));

/**
 * The keys that all parts share, in the same order, if each is a list or a dict of scalars.
 * Otherwise undefined.
 */
function commonKeys(parts: readonly unknown[]): string[] | undefined {
  const keys = Object.keys(parts[0] ?? {});
  const isAlike = (part: unknown): boolean =>
    typeof part === "object" &&
    part !== null &&
    Object.values(part).every(isCell) &&
    String(Object.keys(part)) === String(keys);
  return keys.length > 0 && parts.every(isAlike) ? keys : undefined;
}

/** Converts a data frame to rows, with the header first. Undefined if the data is not a frame. */
function rowsOf(data: Fields): Cells[] | undefined {
  const { columns, index, data: body } = data;
  if (Array.isArray(columns) && Array.isArray(body) && body.every(Array.isArray)) {
    if (!Array.isArray(index) || namesEnds(columns.map(String))) return [columns, ...body];
    return [["", ...columns], ...body.map((row, at) => [index[at], ...row])];
  }
  const [outer, inner] = [Object.keys(data), commonKeys(Object.values(data))];
  if (!inner) return undefined;
  const parts: Cells[] = Object.values(data).map((part) => Object.values(part as object));
  // Rule out a dict of neighbors, whose keys are vertices and so also occur among its values.
  const hasOwnKey = (keys: readonly unknown[]): boolean =>
    keys.some((key) => Object.hasOwn(data, String(key)));
  if (namesEnds(outer) && !hasOwnKey(inner) && !parts.some(hasOwnKey))
    return [outer, ...inner.map((_, at) => parts.map((column) => column[at]))];
  return namesEnds(inner) && !hasOwnKey(inner) ? [inner, ...parts] : undefined;
}

/** Parses a text as a data frame in JSON. Undefined if it is not one. */
export function frameIn(text: string): Table | undefined {
  if (!/^\s*\{\s*["'\d]/.test(text) || OWN_FORM.test(text)) return undefined;
  const data = attempt(() => parseLiteral(text));
  const rows = isFields(data) ? rowsOf(data) : undefined;
  const rowAt = (cells: Cells, at: number) =>
    rowOf(
      at + 1,
      cells.map((cell) => cleanCell(String(cell ?? ""))),
    );
  return rows && { separator: "", rows: rows.flatMap(rowAt) };
}
