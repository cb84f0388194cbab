import { FormatError } from "../../scene/errors.js";
import { quoted } from "../../wording/phrases.js";
import { ColorsNotGraph } from "../refusals.js";
import { isDistinct } from "../tables/columns.js";
import { type Row, wordRows } from "../tables/rows.js";
import { GraphBuilder } from "./builder.js";
import { isNumber, parseNumber } from "./numbers.js";
import type { Reader } from "./reader.js";

interface Section {
  name: string;
  /** The words that follow the section's name on its first line. */
  head: Row;
  rows: Row[];
}

/**
 * Sections that follow the network in a Pajek project file. Each may have its own "*Vertices" line.
 */
const VALUES_BY_VERTEX = /^(partition|vector)$/;
const OTHER_OBJECT = /^(permutation|cluster|hierarchy|description)$/;

function sectionsOf(text: string, notes: string[]): Section[] {
  const sections: Section[] = [];
  for (const row of wordRows(text, /^\s*%/)) {
    const [word = "", ...cells] = row.cells;
    const last = sections.at(-1);
    const name = word.startsWith("*") ? word.slice(1).toLowerCase() : undefined;
    const isObject = VALUES_BY_VERTEX.test(last?.name ?? "") || OTHER_OBJECT.test(last?.name ?? "");
    if (name === "vertices" && isObject && last?.rows.length === 0) continue;
    if (name !== undefined) sections.push({ name, head: { line: row.line, cells }, rows: [] });
    else if (last) last.rows.push(row);
    else notes.push(`Skipped the title on line ${row.line}.`);
  }
  return sections;
}

function readVertex({ cells, line }: Row, builder: GraphBuilder): void {
  const [number, label = "", x = "", y = ""] = cells;
  const vertex = builder.numbered(number, line);
  const fill = cells.indexOf("ic", 2);
  builder.attribute(vertex, "label", label);
  if (fill > 0) builder.attribute(vertex, "color", cells[fill + 1] ?? "");
  if (isNumber(x) && isNumber(y)) {
    builder.attribute(vertex, "x", x);
    builder.attribute(vertex, "y", y);
  }
}

function readLinks({ name, rows }: Section, builder: GraphBuilder): void {
  builder.directed ||= name.startsWith("arcs") && rows.length > 0;
  for (const { cells, line } of rows) {
    // A row may begin with the number of its relation, as "3:".
    const [first, ...rest] = cells[0]?.endsWith(":") ? cells.slice(1) : cells;
    const add = (v?: string, weight?: string): void =>
      builder.edge(builder.numbered(first, line), builder.numbered(v, line), weight, line);
    // In a list, a minus sign is a flag on the edge, and not part of the vertex number.
    if (name.endsWith("list")) for (const v of rest) add(v.replace(/^-/, ""));
    else add(rest[0], isNumber(rest[1]) ? rest[1] : undefined);
  }
}

/**
 * Reads a matrix section. In a two-mode (bipartite) network, rows are one side and columns the
 * other.
 */
function readMatrix(
  { head, rows }: Section,
  counts: readonly string[],
  builder: GraphBuilder,
): void {
  const [n = 0, firstMode = 0] = counts.map(Number);
  const [height, width] = firstMode > 0 ? [firstMode, n - firstMode] : [n, n];
  builder.listsBothWays = true;
  let at = 0;
  for (const { cells, line } of rows) {
    for (const cell of cells) {
      const [u, v] = [1 + Math.floor(at / width), 1 + n - width + (at++ % width)];
      if (parseNumber(cell) !== 0)
        builder.edge(builder.numbered(`${u}`, line), builder.numbered(`${v}`, line), cell, line);
    }
  }
  if (at !== height * width)
    throw new FormatError(
      `The matrix has ${at} entries, and not ${height} by ${width}.`,
      head.line,
    );
}

export const pajek: Reader = {
  name: "pajek",
  label: "Pajek",
  isMarked: (text) => /^[ \t]*\*vertices[ \t]+\d/im.test(text),
  read(text, context) {
    const builder = new GraphBuilder(context);
    let counts: string[] | undefined;
    const sections = sectionsOf(text, context.notes);
    if (!sections.some(({ name }) => /^(arcs|edges|matrix)/.test(name)))
      context.doubts.push('There is no line "*Edges" or "*Arcs". The file may be cut short.');
    for (const section of sections) {
      const { name, head, rows } = section;
      if (name === "vertices" && counts) {
        context.notes.push("Read the first network and ignored the further ones.");
        break;
      }
      if (name === "vertices") {
        counts = head.cells;
        builder.declare(counts[0], head.line);
        if (!isDistinct(rows.map(({ cells }) => cells[0] ?? "")))
          throw new ColorsNotGraph("a partition (.clu)");
        for (const row of rows) readVertex(row, builder);
      } else if (VALUES_BY_VERTEX.test(name)) {
        for (const [at, { cells, line }] of rows.entries())
          builder.attribute(
            builder.numbered(`${at + 1}`, line),
            head.cells.join(" ") || name,
            cells[0] ?? "",
          );
      } else if (/^(arcs|edges)(list)?$/.test(name)) {
        readLinks(section, builder);
      } else if (name === "matrix") {
        readMatrix(section, counts ?? [], builder);
      } else if (name !== "network" && !OTHER_OBJECT.test(name)) {
        throw new FormatError(
          `The section ${quoted(`*${name}`)} is not one that can be read.`,
          head.line,
        );
      }
    }
    if (!counts) throw new FormatError('There is no line "*Vertices N".');
    return builder.finish(["label"]);
  },
};
