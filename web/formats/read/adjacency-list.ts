// Reads adjacency lists, with a vertex and its neighbors on each line: "a: b c", "a -> b, c", or
// NetworkX's "a b c".

import { FormatError } from "../../scene/errors.js";
import { quoted } from "../../wording/phrases.js";
import { isVertexTable } from "../labels/table.js";
import { isDistinct } from "../tables/columns.js";
import { plainName } from "../tables/header.js";
import { type Row, wordRows } from "../tables/rows.js";
import { findSheet, noteTitles } from "../tables/sheet.js";
import { GraphBuilder } from "./builder.js";
import { EDGE_TABLE, namedEnds } from "./edges/ends.js";
import { LINK } from "./edges/links.js";
import { isNumber } from "./numbers.js";
import type { Claim, Reader, ReadOptions } from "./reader.js";

const MARKED = /^\s*("[^"]*"|[^:"]+?)\s*(?::|->|→)(.*)$/;
const FILE_NAMES = /\.(adj|adjlist|lst)$/i;
const MOST_TITLES = 3;

interface Lists {
  titles: Row[];
  /** Each row has a vertex, followed by its neighbors. */
  rows: Row[];
  hasFurtherGraphs: boolean;
}

function hasColons(text: string): boolean {
  const lines = text
    .slice(0, 20_000)
    .split("\n")
    .filter((line) => /^\s*[^\s#%]/.test(line));
  const marked = lines.filter((line) =>
    /^\s*("[^"]*"|\([^()]*\)|[^\s:,;"]+( [^\s:,;"]+)?)\s*(:(\s|$|\d+(\s|,|$))|(->|→).*(,|->|→))/.test(
      line,
    ),
  );
  const isTimed = lines.every((line, at) => at === 0 || /\d:\d\d\b.*\d:\d\d\b/.test(line));
  const arrows = lines.filter((line) => /->|→/.test(line));
  // In "a -> b, a -> c" each arrow is an edge of its own.
  if (arrows.some((line) => /(->|→).*,.*(->|→)/.test(line)) || (isTimed && lines.length > 1))
    return false;
  return marked.length > lines.length / 2 || (marked.length > 0 && arrows.length === lines.length);
}

function neighborsIn(tail: string): string[] {
  const list = tail.replace(/[[\]{}]|;\s*$|->|→/g, " ");
  const hasCommas = list.replace(/\([^()]*\)/g, "").includes(",");
  return hasCommas ? list.split(/,(?![^()]*\))/) : ([...wordRows(list)][0]?.cells ?? []);
}

/**
 * Parses lines such as "a: b c". Only the first graph is read: House of Graphs and nauty put
 * several in a file, separated by empty lines.
 */
function listsWithColons(text: string): Lists {
  const lists: Lists = { titles: [], rows: [], hasFurtherGraphs: false };
  for (const [at, content] of text.split("\n").entries()) {
    if (/^\s*([#%]|$)/.test(content)) continue;
    const line = at + 1;
    const [, head, tail = ""] = MARKED.exec(content.slice(0, 1000)) ?? [];
    const isAfterGap = line > (lists.rows.at(-1)?.line ?? line) + 1;
    if (head === undefined && lists.rows.length === 0 && lists.titles.length < MOST_TITLES) {
      lists.titles.push({ line, cells: [] });
      continue;
    }
    const cells = [head ?? "", ...neighborsIn(tail + content.slice(1000))]
      .map((name) => name.trim().replace(/^(["'])(.*)\1$/, "$2"))
      .filter((name) => name !== "");
    const startsAgain =
      head === undefined
        ? lists.titles.length > 0
        : cells[0] === lists.rows[0]?.cells[0] && lists.rows.length > 1;
    if (isAfterGap && startsAgain) return { ...lists, hasFurtherGraphs: true };
    if (head === undefined)
      throw new FormatError(
        `Expected a vertex, a colon and its neighbors, but found ${quoted(content.trim())}.`,
        line,
      );
    lists.rows.push({ line, cells });
  }
  return lists;
}

/**
 * Parses lists that have no colon or arrow. A first row such as "Name, Friend 1, Friend 2" is a
 * header.
 */
function bareLists({ cells: table, header }: ReadOptions): Lists {
  const all = table().rows;
  const [first = "", ...names] = all[0]?.cells.map(plainName) ?? [];
  const stems = new Set(names.map((name) => name.replace(/\d+$/, "")));
  const isHeader =
    header ??
    (stems.size === 1 &&
      /^\D{3,}(1$|s$)/.test(names[0] ?? "") &&
      !stems.has(first.replace(/\d+$/, "")) &&
      !all
        .slice(1)
        .some(({ cells }) => cells.some((cell) => stems.has(plainName(cell).replace(/\d+$/, "")))));
  const rows = all
    .slice(Number(isHeader))
    .map((row) => (row.cells.includes("") ? { ...row, cells: row.cells.filter(Boolean) } : row));
  return { titles: all.slice(0, Number(isHeader)), rows, hasFurtherGraphs: false };
}

function listsBothWays(rows: readonly Row[]): boolean {
  const arcs = new Set(rows.flatMap(({ cells: [u, ...rest] }) => rest.map((v) => `${u}\0${v}`)));
  const isAnswered = ({ cells: [u, ...rest] }: Row): boolean =>
    isDistinct(rest) && rest.every((v) => v !== u && arcs.has(`${v}\0${u}`));
  return rows.every(isAnswered);
}

function claimOfBare(options: ReadOptions): Claim | undefined {
  const isHinted = FILE_NAMES.test(options.fileName ?? "");
  const table = options.cells();
  const all = table.rows;
  if (!isHinted && !all.some(({ cells }) => cells.length > 2)) return undefined;
  if (
    !isDistinct(all.map(({ cells }) => cells[0] ?? "")) ||
    all.some(({ cells }) => cells[0] === "")
  )
    return undefined;
  const sheet = findSheet(table, undefined, EDGE_TABLE);
  if (
    namedEnds(sheet.names) ||
    (sheet.hasIndex && (sheet.isNamed || !sheet.header)) ||
    isVertexTable(table)
  )
    return undefined;
  const { rows, titles } = bareLists(options);
  const isName = (cell: string): boolean => !LINK.test(cell) && !/^\{|^-?\d+[.,]\d/.test(cell);
  if (!rows.every(({ cells }) => cells.every(isName))) return undefined;
  const heads = new Set(rows.map(({ cells }) => cells[0]));
  const allListed = rows.every(({ cells }) => cells.every((cell) => heads.has(cell)));
  const lengths = new Set(rows.map(({ cells }) => cells.length));
  const couldBeWeighted = rows.every(({ cells }) => cells.length <= 3 && isNumber(cells[2] ?? "1"));
  const isUniform = lengths.size === 1;
  if (allListed && couldBeWeighted && isUniform) return { fit: "fair", order: 1 };
  if (allListed) return { fit: listsBothWays(rows) ? "sure" : "fair", order: -1 };
  if (isHinted) return { fit: "fair" };
  if (sheet.header && !sheet.isNamed && titles.length === 0) return undefined;
  // If the first two columns have words and all later cells are numbers, the numbers are weights
  // and not neighbors.
  const [firsts, later] = [
    rows.flatMap(({ cells }) => cells.slice(0, 2)),
    rows.flatMap(({ cells }) => cells.slice(2)),
  ];
  if (later.every(isNumber) && !firsts.every(isNumber)) return undefined;
  if (later.every(isNumber))
    return isUniform && couldBeWeighted
      ? undefined
      : { fit: "fair", order: couldBeWeighted || isUniform ? 1 : -1 };
  const known = new Set(firsts);
  const isLinked = later.some((cell) => known.has(cell));
  // The words after the second column are probably neighbors if some are known vertices. Without
  // that evidence, in a space-separated file they could be parts of a name.
  if (isLinked || titles.length > 0)
    return { fit: "fair", order: isUniform && titles.length === 0 ? 1 : -1 };
  return !isUniform && !sheet.header && table.separator !== " "
    ? { fit: "fair", order: 1 }
    : undefined;
}

/**
 * Splits "b(3)", "b:3" or "(b, 3)" into a neighbor and a weight, unless a vertex has exactly that
 * name.
 */
function neighborOf(cell: string, builder: GraphBuilder): [name: string, weight?: string] {
  const found = builder.has(cell)
    ? null
    : (/^\(['"]?([^,'"]+)['"]?,\s*([^,]+)\)$/.exec(cell) ??
      /^(.+?)\s*(?:\((.+)\)|:\s*(.+))$/.exec(cell));
  const [, name, inside, after] = found ?? [];
  return name && isNumber(inside ?? after) ? [name, inside ?? after] : [cell];
}

export const adjacencyList: Reader = {
  name: "adjacency-list",
  label: "Adjacency list",
  fileNames: FILE_NAMES,
  takesSheets: true,
  claims(text, options) {
    const mayBeIntervals = /:\s*\[\s*[\d.:]+,\s*[\d.:]+\]/.test(text);
    if (hasColons(text))
      return [{ fit: mayBeIntervals ? "fair" : "sure", order: -1, fitsAnyWords: true }];
    const claim = claimOfBare(options);
    return claim ? [claim] : [];
  },
  read(text, context) {
    const isMarked = hasColons(text);
    const { titles, rows, hasFurtherGraphs } = isMarked
      ? listsWithColons(text)
      : bareLists(context);
    noteTitles(titles, context.notes);
    if (hasFurtherGraphs) context.notes.push("Read the first graph and ignored the further ones.");
    const builder = new GraphBuilder(context);
    builder.listsBothWays = true;
    for (const { cells, line } of rows) builder.vertex(cells[0] ?? "", line);
    const strangers = rows.flatMap(({ cells }) => cells).filter((cell) => !builder.has(cell));
    if (!isMarked && context.cells().separator !== " " && 3 * strangers.length > rows.length)
      context.doubts.push(
        `Each row was read as a vertex and its neighbors, but ${quoted(strangers[0] ?? "")} and others have no row. Some columns may be no neighbors.`,
      );
    const hasTuples = rows.some(({ cells }) => cells[0]?.startsWith("("));
    for (const {
      cells: [vertex = "", ...neighbors],
      line,
    } of rows) {
      for (const cell of neighbors) {
        const [neighbor, weight] = isMarked && !hasTuples ? neighborOf(cell, builder) : [cell];
        builder.edge(vertex, neighbor, weight, line);
      }
    }
    return builder.finish();
  },
};
