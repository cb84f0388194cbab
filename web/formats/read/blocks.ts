// Readers for formats with blocks of lines, which would otherwise be misread as edge lists: TGF,
// LGL, and NetworkX's multiline adjacency list.
import { FormatError } from "../../scene/errors.js";
import { quoted } from "../../wording/phrases.js";
import { type Row, type Table, wordRows } from "../tables/rows.js";
import { GraphBuilder } from "./builder.js";
import { weightIn } from "./edges/cells.js";
import { isNumber, isWhole } from "./numbers.js";
import type { Reader } from "./reader.js";

const rowsWithComments = (text: string): Row[] => [...wordRows(text, /^$/)];

/**
 * Splits TGF into its vertex lines and edge lines, at the line "#". A graph with no edges may lack
 * that line.
 */
function tgfParts(text: string, isKnown: boolean): { vertices: Row[]; edges: Row[] } | undefined {
  if (!isKnown && !/\n#[ \t]*(\n|$)/.test(text)) return undefined;
  const rows = rowsWithComments(text);
  const at = rows.findIndex(({ cells }) => cells[0] === "#");
  if (at < 0) return { vertices: rows, edges: [] };
  return rows[at]?.cells.length === 1 || isKnown
    ? { vertices: rows.slice(0, at), edges: rows.slice(at + 1) }
    : undefined;
}

export const tgf: Reader = {
  name: "tgf",
  label: "TGF",
  fileNames: /\.tgf$/i,
  claims(text, { fileName = "" }) {
    const { vertices = [], edges = [] } = tgfParts(text, /\.tgf$/i.test(fileName)) ?? {};
    const ids = new Set(vertices.map(({ cells }) => cells[0]));
    const isEdge = ({ cells }: Row): boolean => ids.has(cells[0]) && ids.has(cells[1] ?? "#");
    const fits = ids.size === vertices.length && edges.length > 0 && edges.every(isEdge);
    return ids.size > 0 && (fits || /\.tgf$/i.test(fileName)) ? [{ fit: "sure", order: -2 }] : [];
  },
  read(text, context) {
    const parts = tgfParts(text, true) ?? { vertices: [], edges: [] };
    if (!/^[ \t]*#/m.test(text))
      context.notes.push('There is no line "#", so every line was read as a vertex.');
    const builder = new GraphBuilder(context);
    for (const {
      cells: [id = "", ...label],
      line,
    } of parts.vertices) {
      if (builder.has(id))
        throw new FormatError(
          `TGF lists the vertex ${quoted(id)} twice. Its edges must follow a line "#".`,
          line,
        );
      builder.vertex(id, line);
      builder.attribute(id, "label", label.join(" ") || id);
    }
    const labels = parts.edges.flatMap(({ cells }) => cells.slice(2));
    const hasWeights = labels.length > 0 && labels.every(isNumber);
    if (hasWeights) context.notes.push("The numbers on the edges were read as weights.");
    for (const {
      cells: [u = "", v = "", label],
      line,
    } of parts.edges) {
      if (!builder.has(u) || !builder.has(v))
        throw new FormatError("Expected an edge between two of the vertices above.", line);
      builder.edge(u, v, hasWeights ? label : undefined, line);
    }
    return builder.finish(["label"]);
  },
};

const isLglHead = ({ cells }: Row): boolean => cells[0] === "#" && cells.length === 2;
const isLglNeighbor = ({ cells }: Row): boolean => cells.length <= 2 && isNumber(cells[1] ?? "1");

/** LGL has a line "# vertex", followed by one line for each neighbor, with an optional weight. */
export const lgl: Reader = {
  name: "lgl",
  label: "LGL",
  fileNames: /\.lgl$/i,
  claims(text, { fileName = "" }) {
    if (!/^\s*# \S+[ \t]*\n/.test(text)) return [];
    const rows = rowsWithComments(text);
    const [heads, others] = [rows.filter(isLglHead), rows.filter((row) => !isLglHead(row))];
    if (others.length === 0 || !others.every(isLglNeighbor)) return [];
    const names = new Set(others.map(({ cells }) => cells[0]));
    const isLinked = heads.some(({ cells }) => names.has(cells[1]));
    if (isLinked || /\.lgl$/i.test(fileName)) return [{ fit: "sure", order: -2 }];
    // With no stronger evidence, the "#" lines may just be comments in an edge list.
    const vertices = [...heads.map(({ cells }) => cells[1]), ...names];
    const areAlike = vertices.every(isNumber) || !vertices.some(isNumber);
    const isEven = others.every(({ cells }) => cells.length === others[0]?.cells.length);
    const couldBeEdges = others.every(({ cells }) => cells.length === 2 && isNumber(cells[0]));
    return areAlike && isEven ? [{ fit: "fair", order: couldBeEdges ? 1 : -1 }] : [];
  },
  read(text, context) {
    const builder = new GraphBuilder(context);
    let head: string | undefined;
    for (const row of rowsWithComments(text)) {
      const {
        cells: [first = "", second],
        line,
      } = row;
      if (isLglHead(row)) head = second;
      if (head === undefined || !(isLglHead(row) || isLglNeighbor(row)))
        throw new FormatError('Expected "# VERTEX", or a neighbor and perhaps a weight.', line);
      if (isLglHead(row)) builder.vertex(head, line);
      else builder.edge(head, first, second, line);
    }
    return builder.finish();
  },
};

/**
 * Parses blocks of a line "vertex count" and that many neighbor lines, each with an optional dict
 * of attributes.
 */
function multilineBlocks({ rows }: Table): [head: Row, neighbors: Row[]][] | undefined {
  const blocks: [Row, Row[]][] = [];
  for (let at = 0; at < rows.length; ) {
    const head = rows[at++] as Row;
    if (head.cells.length !== 2 || !isWhole(head.cells[1])) return undefined;
    const neighbors = rows.slice(at, at + Number(head.cells[1]));
    const isNeighbor = ({ cells }: Row): boolean =>
      cells.length <= 2 && (cells[1] ?? "{").startsWith("{");
    if (neighbors.length !== Number(head.cells[1]) || !neighbors.every(isNeighbor))
      return undefined;
    blocks.push([head, neighbors]);
    at += neighbors.length;
  }
  return blocks;
}

export const multilineList: Reader = {
  name: "multiline-adjacency-list",
  label: "NetworkX multiline adjacency list",
  claims(_, { cells: table }) {
    const neighbors = multilineBlocks(table())?.flatMap(([, own]) => own) ?? [];
    if (neighbors.length === 0) return [];
    return [
      neighbors.some(({ cells }) => cells.length > 1) ? { fit: "sure" } : { fit: "fair", order: 1 },
    ];
  },
  read(_, context) {
    const blocks = multilineBlocks(context.cells());
    if (!blocks)
      throw new FormatError(
        "Expected each vertex with a count, and then so many neighbors, one a line.",
      );
    const builder = new GraphBuilder(context);
    for (const [
      {
        cells: [vertex = ""],
        line,
      },
      neighbors,
    ] of blocks) {
      builder.vertex(vertex, line);
      for (const {
        cells: [other = "", data],
        line: own,
      } of neighbors)
        builder.edge(vertex, other, weightIn(data), own);
    }
    return builder.finish();
  },
};
