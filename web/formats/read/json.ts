// Node-link JSON and its relatives, a `solve` request, and lists or dicts of edges.

import { FormatError } from "../../scene/errors.js";
import { readGoal } from "../../scene/goal.js";
import { checkName } from "../../scene/limits.js";
import { EMPTY_SCENE } from "../../scene/scene.js";
import { PROBLEM_NAMES } from "../../solver/problems.js";
import { quoted } from "../../wording/phrases.js";
import { ColorsNotGraph } from "../refusals.js";
import { readIntervalEntries } from "../scene-file.js";
import { hasTupleNames, type Row } from "../tables/rows.js";
import { buildMatrix, isSymmetric, looksLikeMatrix } from "./adjacency-matrix.js";
import { GraphBuilder, withPrecolors } from "./builder.js";
import { type Fields, isFields, isScalar, literalStart, scalarName } from "./literal.js";
import { claimsOfLists } from "./neighbor-lists.js";
import { isEdgeIndex, isRowsOfNumbers, parseArray } from "./printed.js";
import type { Claim, Contents, ReadContext, Reader, ReadOptions } from "./reader.js";

/** The value of the first of these fields that the object has, ignoring letter case. */
function pick(fields: unknown, ...names: string[]): unknown {
  if (!isFields(fields)) return undefined;
  for (const name of names) {
    const key = Object.hasOwn(fields, name)
      ? name
      : Object.keys(fields).find((each) => each.trim().toLowerCase() === name);
    if (key !== undefined && fields[key] !== null) return fields[key];
  }
  return undefined;
}

/**
 * Lifts an item's nested fields to its top level. Cytoscape, Graphology and others nest them, as in
 * `data`.
 */
function flattened(item: Fields): Fields {
  const inner = ["data", "attributes", "position", "metadata", "properties"]
    .map((key) => item[key])
    .filter(isFields);
  return inner.length === 0 ? item : Object.fromEntries([...inner, item].flatMap(Object.entries));
}

/**
 * Adds the nodes, and returns their names in order. `byPlace` is set if they have no ids, and so go
 * by index.
 */
function readNodes(nodes: unknown, builder: GraphBuilder): { names: string[]; byPlace: boolean } {
  const list = isFields(nodes)
    ? Object.entries(nodes).map(([id, node]) => ({ ...(node as Fields), id }))
    : nodes;
  if (!Array.isArray(list)) throw new FormatError('"nodes" must be a list.');
  const items = list.map((node): Fields => {
    if (!isFields(node)) return { id: node };
    // Graphology's `key` is the node's id, even if its attributes also have an `id`.
    return {
      ...flattened(node),
      ...(node.id === undefined && node.key !== undefined && { id: node.key }),
    };
  });
  const byPlace = items.every((node) => pick(node, "id", "key") === undefined);
  const names = items.map((node, at) => {
    const name = byPlace
      ? String(at)
      : scalarName(pick(node, "id", "key"), `The id of nodes[${at}]`);
    if (builder.has(name)) throw new FormatError(`nodes[${at}] repeats the id ${quoted(name)}.`);
    builder.vertex(name);
    for (const [key, value] of Object.entries(node)) {
      if (isScalar(value) && !/^(id|key|index)$/i.test(key))
        builder.attribute(name, key, String(value));
    }
    return name;
  });
  if (!byPlace) return { names, byPlace };
  return { names: items.map((node, at) => String(pick(node, "name", "label") ?? at)), byPlace };
}

function endsOf(link: unknown, at: number): [unknown, unknown, unknown] {
  if (Array.isArray(link) && (link.length === 2 || link.length === 3)) {
    return [link[0], link[1], isFields(link[2]) ? pick(link[2], "weight") : link[2]];
  }
  if (!isFields(link))
    throw new FormatError(
      `Edge ${at + 1} must be [u, v], [u, v, weight] or have a source and a target.`,
    );
  const fields = flattened(link);
  const [u, v] = [pick(fields, "source", "from"), pick(fields, "target", "to")].map((end) =>
    isFields(end) ? pick(end, "id", "index") : end,
  );
  return [u, v, pick(fields, "weight", "value")];
}

function readLinks(links: unknown, nodes: unknown, builder: GraphBuilder): void {
  if (!Array.isArray(links)) throw new FormatError("The edges must be a list.");
  const listed = nodes === undefined ? undefined : readNodes(nodes, builder);
  const edges = links.map(endsOf);
  const ends = edges.flatMap((edge) => edge.slice(0, 2));
  // Older D3 data links nodes by their index in the list, even if they have ids.
  const byIndex =
    ends.every((end) => typeof end === "number") && !ends.some((end) => builder.has(String(end)));
  const places = new Map(
    listed?.byPlace && !ends.every((end) => builder.has(String(end)))
      ? listed.names.map((name, at) => [name, String(at)])
      : [],
  );
  for (const [at, [u, v, weight]] of edges.entries()) {
    const [a = "", b = ""] = [u, v].map((end) => {
      const given = scalarName(end, `Each end of edge ${at + 1}`);
      const name =
        places.get(given) ?? (listed && byIndex ? listed.names[Number(end)] : given) ?? given;
      if (listed && !builder.has(name))
        throw new FormatError(
          `Edge ${at + 1} ends at ${quoted(given)}, which is not among the nodes.`,
        );
      return name;
    });
    builder.edge(a, b, weight === undefined || weight === null ? undefined : String(weight));
  }
}

/** Reads a dict of neighbors, such as { a: ["b", "c"] } or, with weights, { a: { b: 3 } }. */
function readNeighbors(lists: [string, unknown][], builder: GraphBuilder): void {
  if (lists.length > 0 && lists.every(([, list]) => list === null || isScalar(list)))
    throw new ColorsNotGraph("a dict of vertices and their colors");
  builder.listsBothWays = true;
  for (const [vertex] of lists) builder.vertex(vertex);
  for (const [vertex, list] of lists) {
    const where = `Each neighbor of ${quoted(vertex)}`;
    if (!Array.isArray(list) && !isFields(list)) {
      throw new FormatError(
        `This JSON has no "links" or "edges", and ${quoted(vertex)} is no list of neighbors.`,
      );
    }
    for (const item of Array.isArray(list) ? list : Object.entries(list)) {
      const isPair =
        Array.isArray(item) && !(item.every(isScalar) && builder.has(scalarName(item, where)));
      const [neighbor, data] = isPair
        ? item
        : [isFields(item) ? pick(item, "id") : item, isFields(item) ? item : undefined];
      const weight = isFields(data) ? pick(data, "weight") : data;
      builder.edge(
        vertex,
        scalarName(neighbor, where),
        weight === undefined || weight === null ? undefined : String(weight),
      );
    }
  }
}

const rowsOf = (data: number[][]): Row[] =>
  data.map((row, at) => ({ line: at + 1, cells: row.map(String) }));

const isMatrix = (data: unknown): data is number[][] =>
  isRowsOfNumbers(data) &&
  data.every((row) => row.length === data.length) &&
  (data.length === 4 || looksLikeMatrix(rowsOf(data)));

/**
 * Splits Cytoscape.js's single list of elements into nodes and edges. An element with a source is
 * an edge.
 */
function sorted(data: unknown): unknown {
  if (!Array.isArray(data) || !data.every((item) => isFields(item) && isFields(item.data)))
    return data;
  const isEdge = (item: Fields): boolean =>
    pick(flattened(item), "source") !== undefined && item.group !== "nodes";
  const nodes = data.filter((item) => !isEdge(item));
  return { edges: data.filter(isEdge), ...(nodes.length > 0 && { nodes }) };
}

function readGraph(data: unknown, context: ReadContext): Contents {
  const builder = new GraphBuilder(context);
  const [expression, intervals] = [pick(data, "expression"), pick(data, "intervals")];
  if (typeof expression === "string")
    return {
      scene: { ...EMPTY_SCENE, graph: { form: "expression", expression } },
      attributes: new Map(),
    };
  if (isFields(intervals)) {
    const entries = Object.entries(intervals).map(([name, ends]) => [name, ends].flat());
    return {
      scene: { ...EMPTY_SCENE, graph: readIntervalEntries(entries) },
      attributes: new Map(),
    };
  }
  if (isMatrix(data)) return buildMatrix({ rows: rowsOf(data) }, context);
  const [links, nodes, adjacency] = [
    Array.isArray(data) ? data : pick(data, "links", "edges"),
    pick(data, "nodes", "vertices"),
    pick(data, "adjacency"),
  ];
  builder.directed = /^true$/i.test(String(pick(data, "directed")));
  if (Array.isArray(adjacency))
    readNeighbors(
      readNodes(nodes, builder).names.map((name, at) => [name, adjacency[at]]),
      builder,
    );
  else if (links !== undefined || nodes !== undefined) readLinks(links ?? [], nodes, builder);
  else if (isFields(data)) readNeighbors(Object.entries(data), builder);
  else throw new FormatError("This JSON is neither a list nor an object.");
  const unnamed =
    Array.isArray(nodes) &&
    nodes.every((node) => isFields(node) && pick(flattened(node), "id", "key") === undefined);
  return builder.finish(unnamed ? ["name", "label"] : []);
}

const isGraph = (data: unknown): boolean =>
  pick(data, "links", "edges", "nodes", "expression", "intervals") !== undefined;

function read(text: string, context: ReadContext): Contents {
  const data = sorted(parseArray(text));
  const { scene, attributes } = readGraph(
    [data, pick(data, "graph"), sorted(pick(data, "elements"))].find(isGraph) ?? data,
    context,
  );
  const precoloring = pick(data, "precoloring");
  const [named, rho] = [String(pick(data, "problem")).trim().toLowerCase(), pick(data, "rho")];
  // A request that has `rho` is about soft happiness, even if its `problem` is missing or unknown.
  const implied = rho !== undefined && precoloring !== undefined ? "soft" : scene.problem;
  const goal = readGoal(PROBLEM_NAMES.find((name) => name === named) ?? implied, rho);
  if (!isFields(precoloring)) return { scene: { ...scene, ...goal }, attributes };
  const precolors = Object.entries(precoloring).map(
    ([vertex, color]) =>
      [checkName(vertex), scalarName(color, `The precolor of ${quoted(vertex)}`)] as const,
  );
  return { scene: withPrecolors({ ...scene, ...goal }, new Map(precolors)), attributes };
}

/** Rows of numbers may be a matrix, edges, lists of neighbors, or two rows of ends. */
function claimsOfRows(text: string, options: ReadOptions): Claim[] {
  const data = parseArray(text);
  if (!isRowsOfNumbers(data)) return [];
  const claims = claimsOfLists(text, options);
  const hasEdgeRows = data.every((row) => row.length === 2 || row.length === 3);
  if (isMatrix(data))
    claims.push({ fit: isSymmetric(rowsOf(data)) ? "sure" : "fair", meaning: "as a matrix" });
  else if (hasEdgeRows) claims.push({ fit: "fair", meaning: "as a list of edges" });
  if (isEdgeIndex(data) && data[0].length > 2)
    claims.push({ fit: "fair", order: 1, options: { format: "edge-index" } });
  return claims;
}

export const json: Reader = {
  name: "json",
  label: "JSON or printed array",
  isMarked: (text) => literalStart(text) >= 0 && !hasTupleNames(text) && !/^\s*\[,1\]/.test(text),
  claims(text, options) {
    const start = literalStart(text);
    if (start < 0) return [];
    if (hasTupleNames(text))
      return [{ fit: "fair", order: 1, meaning: "with each pair in brackets as an edge" }];
    // Only rows of numbers are ambiguous. Testing for them first avoids parsing a large file of
    // objects twice.
    return /^[[({\s]*[\d\]})TF]/.test(text.slice(start, start + 1000)) && !text.includes(":")
      ? claimsOfRows(text, options)
      : [];
  },
  read,
};
