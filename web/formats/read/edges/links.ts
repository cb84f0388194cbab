// Removes the dashes and arrows from rows such as "a - b" and "a -> b". A row such as "a-b" is
// split too, but only if most rows have that form.
import type { Row, Table } from "../../tables/rows.js";
import { isNumber } from "../numbers.js";

export const LINK = /^(-+|–|—|<?-+>|→|↔)$/;
const JOINED = /^([^->]+)(-+>?)([^->]+)$/;

export function withoutLinks(
  table: Table,
  hasQuotes: boolean,
): { table: Table; isDirected: boolean } {
  if (table.separator !== " ") return { table, isDirected: false };
  const isJoined =
    !hasQuotes &&
    table.rows.every(({ cells }) => cells.length === 1) &&
    table.rows.filter(({ cells }) => JOINED.test(cells[0] ?? "")).length > table.rows.length / 2;
  let isDirected = false;
  const rows = table.rows.map((row): Row => {
    const cells = (isJoined && JOINED.exec(row.cells[0] ?? "")?.slice(1)) || row.cells;
    const at = cells.length < 3 ? -1 : cells.findIndex((cell, i) => i > 0 && LINK.test(cell));
    if (at < 0 || at === cells.length - 1) return row;
    // A chain such as "a - b - c" is left to the reader in edge-pairs.ts.
    if (cells.slice(at + 1).some((cell) => LINK.test(cell))) return row;
    isDirected ||= /^[^<]*>|→/.test(cells[at] ?? "");
    const after = cells.slice(at + 1);
    const weight = after.length > 1 && isNumber(after.at(-1)) ? after.splice(-1) : [];
    const target = after.join(" ").replace(/\s*[;,:]$/, "");
    return { line: row.line, cells: [cells.slice(0, at).join(" "), target, ...weight] };
  });
  return { table: { ...table, rows }, isDirected };
}
