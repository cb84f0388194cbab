// Detects a row of counts above an edge list: "n m", "n", "n" over "m", "n m k" or "n n m", for n
// vertices and m edges.
import { isDistinct } from "../../tables/columns.js";
import type { Row } from "../../tables/rows.js";
import { isWhole } from "../numbers.js";

export interface Counts {
  line: number;
  vertices: number;
  edges: number;
  /** The number of the first vertex; undefined if the vertices have names. */
  first: number | undefined;
  /** The edge rows. `precolors` has any rows of a vertex and its color that follow them. */
  rows: Row[];
  precolors: Row[];
  /**
   * `isLikely`: the row is read as counts by default. `isInDoubt`: the opposite reading is
   * plausible too.
   */
  isLikely: boolean;
  isInDoubt: boolean;
  /** Whether the row has the usual form "n m". */
  isUsual?: boolean;
}

function rangeOf(rows: readonly Row[]): { low: number; high: number } | undefined {
  let [low, high] = [1, 0];
  for (const { cells } of rows) {
    if (!isWhole(cells[0]) || !isWhole(cells[1])) return undefined;
    low = Math.min(low, Number(cells[0]), Number(cells[1]));
    high = Math.max(high, Number(cells[0]), Number(cells[1]));
  }
  return { low, high };
}

function listsBothWays(rows: readonly Row[]): boolean {
  const arcs = new Set(rows.map(({ cells: [u, v] }) => `${u} ${v}`));
  return rows.every(({ cells: [u, v] }) => arcs.has(`${v} ${u}`));
}

/** Tries the first row as counts for named vertices. Both counts must then match the rows exactly. */
function overNames(head: Row, rows: Row[]): Counts | undefined {
  const [vertices = 0, edges] = head.cells.map(Number);
  if (edges !== rows.length || rows.some(({ cells }) => isWhole(cells[0]))) return undefined;
  if (new Set(rows.flatMap(({ cells }) => cells.slice(0, 2))).size !== vertices) return undefined;
  return {
    line: head.line,
    vertices,
    edges,
    first: undefined,
    rows,
    precolors: [],
    isLikely: true,
    isInDoubt: false,
  };
}

/**
 * Tries the first row as counts for a file whose edges are followed by precolors, perhaps with
 * their own count.
 */
function overPrecolors(head: Row, below: Row[]): Counts | undefined {
  const [vertices = 0, edges = Infinity] = head.cells.map(Number);
  if (edges >= below.length || edges < vertices - 1 || below.length - edges > vertices + 1)
    return undefined;
  const [rows, rest] = [below.slice(0, edges), below.slice(edges)];
  const hasOwnCount = rest[0]?.cells.join() === String(rest.length - 1);
  const precolors = rest.slice(Number(hasOwnCount));
  const { low = 0, high = Infinity } = rangeOf(rows) ?? {};
  const isPrecolor = ({ cells }: Row): boolean =>
    cells.length === 2 && isWhole(cells[0]) && Number(cells[0]) >= low && Number(cells[0]) <= high;
  if (high !== low + vertices - 1 || precolors.length < 2 || !precolors.every(isPrecolor))
    return undefined;
  if (!isDistinct(precolors.map(({ cells }) => cells[0] ?? ""))) return undefined;
  const isLikely =
    hasOwnCount ||
    edges > vertices + 1 ||
    precolors.every(({ cells }) => !isWhole(cells[1])) ||
    (head.cells.length === 3 && rows.every(({ cells }) => cells.length === 2));
  return {
    line: head.line,
    vertices,
    edges,
    first: low,
    rows,
    precolors,
    isLikely,
    isInDoubt: true,
  };
}

function overNumbers(head: Row, rows: Row[]): Counts | undefined {
  const [vertices = 0, middle = rows.length, last] = head.cells.map(Number);
  const edges = middle === vertices && last === rows.length ? last : middle;
  const range = rangeOf(rows);
  if (!range || range.high >= range.low + vertices) return undefined;
  const ends = head.cells.slice(0, 2);
  const isListed = ({ cells }: Row): boolean =>
    cells.slice(0, 2).every((cell) => ends.includes(cell));
  const isLikely = edges === rows.length || (2 * edges === rows.length && listsBothWays(rows));
  const isPastVertices = middle > vertices + 1;
  const couldBeEdge =
    head.cells.length === 3 ||
    (head.cells.length === 2 && middle !== vertices && !isPastVertices && !rows.some(isListed));
  // A row may hold counts even if they do not match the rows below, since the file may have been
  // truncated.
  const isInDoubt = isLikely ? couldBeEdge : isPastVertices && rows.length > 3;
  return {
    line: head.line,
    vertices,
    edges,
    first: range.low,
    rows,
    precolors: [],
    isLikely,
    isInDoubt,
    isUsual: head.cells.length === 2,
  };
}

/**
 * Tries to read the first row as counts. The row must have only integers, and its vertex count must
 * be large enough for the vertices in the rows below.
 */
export function findCounts(all: readonly Row[]): Counts | undefined {
  const [head, second] = all;
  if (!head || !second || head.cells.length > 3 || !head.cells.every(isWhole)) return undefined;
  const isStacked = head.cells.length === 1 && second.cells.join() === String(all.length - 2);
  const rows = all.slice(isStacked ? 2 : 1);
  if (rows.length === 0) return undefined;
  const plain = overNumbers(head, rows) ?? overNames(head, rows);
  return plain?.isLikely ? plain : (overPrecolors(head, rows) ?? plain);
}
