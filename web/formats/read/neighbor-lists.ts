// Reads adjacency lists that do not name their own vertex: the i-th list has the neighbors of
// vertex i. Each edge appears in two lists, which distinguishes this format from other rows of
// numbers.
import { FormatError } from "../../scene/errors.js";
import { checkLimit, LIMITS } from "../../scene/limits.js";
import { quoted } from "../../wording/phrases.js";
import type { Row } from "../tables/rows.js";
import { GraphBuilder } from "./builder.js";
import { literalStart } from "./literal.js";
import { isNumber, isWhole } from "./numbers.js";
import { isRowsOfNumbers, parseArray } from "./printed.js";
import type { Claim, Contents, ReadContext, Reader, ReadOptions } from "./reader.js";

interface List {
  line: number | undefined;
  neighbors: string[];
  weights?: string[];
}

/** Finds an edge that only one of its ends lists, a loop, or a neighbor that is out of range. */
function findOneSided(lists: readonly List[], first: number): [number, number] | undefined {
  const n = lists.length;
  const ends = lists.map(({ neighbors }) => neighbors.map((name) => Number(name) - first));
  for (const [u, own] of ends.entries()) {
    const odd = own.find((v) => v === u || !(v >= 0 && v < n));
    if (odd !== undefined) return [u, odd];
  }
  const arcs = new Set(ends.flatMap((own, u) => own.map((v) => u * n + v)));
  for (const [u, own] of ends.entries()) {
    const odd = own.find((v) => !arcs.has(v * n + u));
    if (odd !== undefined) return [u, odd];
  }
  return undefined;
}

function build(lists: readonly List[], first: number, context: ReadContext): Contents {
  const builder = new GraphBuilder(context);
  builder.listsBothWays = true;
  builder.declare(lists.length, undefined, first);
  builder.directed = !!findOneSided(lists, first);
  for (const [at, { line, neighbors, weights }] of lists.entries())
    for (const [place, name] of neighbors.entries())
      builder.edge(String(first + at), builder.numbered(name, line), weights?.[place], line);
  return builder.finish();
}

/**
 * A METIS header is "n m", then optionally three flag digits (vertex sizes, vertex weights, edge
 * weights) and the number of weights per vertex.
 */
const isMetisHeader = ({ cells }: Row): boolean =>
  cells.length >= 2 &&
  cells.length <= 4 &&
  cells.every(isWhole) &&
  /^0*[01]{1,3}$/.test(cells[2] ?? "0");

function metisLists(text: string): { lists: List[]; hasVertexWeights: boolean } {
  const lines = text
    .split("\n")
    .flatMap((content, at) =>
      /^\s*[%#]/.test(content) ? [] : [{ line: at + 1, cells: content.match(/\S+/g) ?? [] }],
    );
  const start = lines.findIndex(({ cells }) => cells.length > 0);
  const header = lines[start];
  if (!header || !isMetisHeader(header))
    throw new FormatError(
      "A METIS file begins with the counts of vertices and edges.",
      header?.line,
    );
  const [n = 0, m = 0, code = 0, weightsEach = 1] = header.cells.map(Number);
  checkLimit(n, LIMITS.vertices, "vertices", header.line);
  const [hasSizes, hasWeights, hasEdgeWeights] = [...String(code).padStart(3, "0")].map(
    (digit) => digit === "1",
  );
  const skipped = Number(hasSizes) + (hasWeights ? Math.max(weightsEach, 1) : 0);
  const body = lines.slice(start + 1);
  const extra = body.slice(n).find(({ cells }) => cells.length > 0);
  if (extra)
    throw new FormatError(
      `The METIS header counts ${n} vertices, but there are more lines.`,
      extra.line,
    );
  // An empty line is an isolated vertex. Editors remove those at the end, so missing lines count as
  // empty.
  const lists = Array.from({ length: n }, (_, at): List => {
    const { line, cells = [] } = body[at] ?? {};
    const own = cells.slice(skipped);
    if (!cells.every(isNumber) || (hasEdgeWeights && own.length % 2 === 1))
      throw new FormatError(
        `Expected neighbors${hasEdgeWeights ? " with their weights" : ""}, but found ${quoted(cells.join(" "))}.`,
        line,
      );
    if (!hasEdgeWeights) return { line, neighbors: own };
    return {
      line,
      neighbors: own.filter((_, i) => i % 2 === 0),
      weights: own.filter((_, i) => i % 2 === 1),
    };
  });
  const listed = lists.reduce((sum, { neighbors }) => sum + neighbors.length, 0);
  if (listed !== 2 * m)
    throw new FormatError(
      `The METIS header counts ${m} edges, but the lines list ${listed / 2}. The file may be cut short.`,
      header.line,
    );
  const [u, v] = findOneSided(lists, 1) ?? [];
  if (u !== undefined && v !== undefined)
    throw new FormatError(
      `In METIS each edge is listed by both its ends, but ${u + 1}–${v + 1} is not.`,
      lists[u]?.line,
    );
  return { lists, hasVertexWeights: skipped > 0 };
}

const METIS_NAMES = /\.(graph|metis|mgraph)$/i;

export const metis: Reader = {
  name: "metis",
  label: "METIS",
  fileNames: METIS_NAMES,
  claims(text, { fileName = "", cells: table }) {
    const { rows, separator } = table();
    const [header] = rows;
    const n = Number(header?.cells[0]);
    if (
      !header ||
      separator === "," ||
      !isMetisHeader(header) ||
      (rows.length < 2 && !METIS_NAMES.test(fileName)) ||
      rows.length > n + 1
    )
      return [];
    try {
      metisLists(text);
      return [{ fit: "sure", order: 1 }];
    } catch (error) {
      const isRagged = rows.some(({ cells }) => cells.length > 4);
      if (isRagged || METIS_NAMES.test(fileName)) throw error;
      return [];
    }
  },
  read(text, context) {
    const { lists, hasVertexWeights } = metisLists(text);
    if (hasVertexWeights) context.notes.push("The vertices' weights were ignored.");
    return build(lists, 1, context);
  },
};

/**
 * A quick test that there are few enough rows for one list per vertex. It rules out most large edge
 * lists.
 */
function mayListAll(rows: readonly (readonly (string | number)[])[]): boolean {
  const highest = rows.reduce(
    (most, row) => row.reduce<number>((own, cell) => Math.max(own, Number(cell)), most),
    0,
  );
  return rows.filter(({ length }) => length > 1).length <= 2 * highest + 2;
}

/**
 * The ways to split a text into neighbor lists: with or without empty lines as vertices, and with
 * or without a count on the first line.
 */
function listingsOf(text: string, options: ReadOptions): List[][] {
  if (literalStart(text) >= 0) {
    const data = parseArray(text);
    return isRowsOfNumbers(data) && mayListAll(data)
      ? [data.map((row) => ({ line: undefined, neighbors: row.map(String) }))]
      : [];
  }
  const { rows } = options.cells();
  if (!rows.every(({ cells }) => cells.every(isWhole))) return [];
  if (!mayListAll(rows.map(({ cells }) => cells))) return [];
  const listings = [rows, ...(rows[0]?.cells.length === 1 ? [rows.slice(1)] : [])].map((own) =>
    own.map(({ line, cells }): List => ({ line, neighbors: cells })),
  );
  const withGaps = (lists: List[]): List[] => {
    const spread: List[] = [];
    for (const list of lists) spread[(list.line ?? 0) - (lists[0]?.line ?? 0)] = list;
    return Array.from(spread, (list) => list ?? { line: undefined, neighbors: [] });
  };
  return listings.flatMap((lists) => [lists, withGaps(lists)]);
}

function findLists(
  text: string,
  options: ReadOptions,
): { lists: List[]; first: number; isSymmetric: boolean } | undefined {
  const listings = listingsOf(text, options);
  for (const lists of listings)
    for (const first of [0, 1])
      if (!findOneSided(lists, first)) return { lists, first, isSymmetric: true };
  const [lists] = listings;
  const first = lists?.some(({ neighbors }) => neighbors.includes(String(lists.length))) ? 1 : 0;
  return lists && { lists, first, isSymmetric: false };
}

export function claimsOfLists(text: string, given: ReadOptions): Claim[] {
  const found = findLists(text, given);
  if (!found || found.lists.length < 2) return [];
  const lengths = new Set(found.lists.map(({ neighbors }) => neighbors.length));
  const couldBeEdges = [...lengths].every((length) => length === 2 || length === 3);
  const isUnlikelyByChance = lengths.size > 1 || found.lists.length > 4;
  const options = { format: "neighbor-lists" };
  const meaning = "as the neighbors of each vertex in turn";
  if (found.isSymmetric)
    return [
      { fit: couldBeEdges ? "fair" : "sure", order: isUnlikelyByChance ? -1 : 1, options, meaning },
    ];
  // Bracketed lists of uneven length are neither edges nor a matrix, so take them as the neighbor
  // lists of a directed graph.
  const isRagged = !couldBeEdges && lengths.size > 1 && literalStart(text) >= 0;
  return isRagged ? [{ fit: "fair", order: 1, options, meaning }] : [];
}

export const neighborLists: Reader = {
  name: "neighbor-lists",
  label: "Neighbors of each vertex in turn",
  takesSheets: true,
  claims: (text, options) => (literalStart(text) < 0 ? claimsOfLists(text, options) : []),
  read(text, context) {
    const found = findLists(text, context);
    if (!found) throw new FormatError("Expected a list of whole numbers for each vertex.");
    context.notes.push(
      `The first list was read as the neighbors of vertex ${found.first}, and so on.`,
    );
    return build(found.lists, found.first, context);
  },
};
