// A data frame as pandas writes it in JSON, or as a dict of columns. Its header and columns are
// found as any table's are.
import { attempt } from "../../scene/errors.js";
import { EDGE_TABLE } from "../read/edges/ends.js";
import { type Fields, isFields, isScalar, parseLiteral } from "../read/literal.js";
import { plainName } from "./header.js";
import { cleanCell, rowOf, type Table } from "./rows.js";

type Cells = unknown[];

/** JSON with such a key is a graph in a form of its own, and need not be parsed here. */
const OWN_FORM = /["'](nodes|links|edges|graph|elements|format|intervals|expression)["']\s*:/i;

const isCell = (value: unknown): boolean => value === null || isScalar(value);
const namesEnds = (names: readonly string[]): boolean => EDGE_TABLE.isHeader(names.map(plainName));

/** The keys that all the parts have alike, if each is a list or a dict of plain cells. */
function commonKeys(parts: readonly unknown[]): string[] | undefined {
  const keys = Object.keys(parts[0] ?? {});
  const isAlike = (part: unknown): boolean =>
    typeof part === "object" &&
    part !== null &&
    Object.values(part).every(isCell) &&
    String(Object.keys(part)) === String(keys);
  return keys.length > 0 && parts.every(isAlike) ? keys : undefined;
}

/** The header, and then the rows. */
function rowsOf(data: Fields): Cells[] | undefined {
  const { columns, index, data: body } = data;
  if (Array.isArray(columns) && Array.isArray(body) && body.every(Array.isArray)) {
    if (!Array.isArray(index) || namesEnds(columns.map(String))) return [columns, ...body];
    return [["", ...columns], ...body.map((row, at) => [index[at], ...row])];
  }
  const [outer, inner] = [Object.keys(data), commonKeys(Object.values(data))];
  if (!inner) return undefined;
  const parts: Cells[] = Object.values(data).map((part) => Object.values(part as object));
  // In a dict of neighbors the keys are vertices, and so come again among the values.
  const hasOwnKey = (keys: readonly unknown[]): boolean =>
    keys.some((key) => Object.hasOwn(data, String(key)));
  if (namesEnds(outer) && !hasOwnKey(inner) && !parts.some(hasOwnKey))
    return [outer, ...inner.map((_, at) => parts.map((column) => column[at]))];
  return namesEnds(inner) && !hasOwnKey(inner) ? [inner, ...parts] : undefined;
}

/** Undefined if the text is no such frame. */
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
