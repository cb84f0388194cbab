// Cytoscape's simple interaction format: a vertex, a kind of edge, and one or more other vertices.

import { FormatError } from "../../scene/errors.js";
import { quoted } from "../../wording/phrases.js";
import { type Row, wordRows } from "../tables/rows.js";
import { findSheet } from "../tables/sheet.js";
import { GraphBuilder } from "./builder.js";
import { EDGE_TABLE } from "./edges/ends.js";
import { LINK } from "./edges/links.js";
import { isNumber } from "./numbers.js";
import type { Reader } from "./reader.js";

const FILE_NAMES = /\.sif(\.gz)?$/i;
/**
 * The format has no comments, so a name may begin with "#". People write comments anyway, so a line
 * counts as one if it starts with "#" followed by a space or by nothing.
 */
const COMMENT = /^[ \t]*#+( .*)?$/m;

/**
 * Splits the text into rows. If it has a tab anywhere, only tabs separate cells, and names may have
 * spaces.
 */
function rowsOf(text: string): Row[] {
  if (!text.includes("\t")) return [...wordRows(text, COMMENT)];
  return text.split("\n").flatMap((content, at) => {
    const cells = content
      .split("\t")
      .map((cell) => cell.trim())
      .filter(Boolean);
    return cells.length > 0 && !COMMENT.test(content) ? [{ line: at + 1, cells }] : [];
  });
}

export const sif: Reader = {
  name: "sif",
  label: "SIF",
  fileNames: FILE_NAMES,
  claims(_, { fileName = "", cells: table }) {
    if (FILE_NAMES.test(fileName)) return [{ fit: "sure" }];
    const { rows, separator } = table();
    if (!/[ \t]/.test(separator) || rows.some(({ cells }) => cells.length === 2)) return [];
    const { header, isInDoubt } = findSheet(table(), undefined, EDGE_TABLE);
    if (header) return [];
    const kinds = new Set(rows.flatMap(({ cells }) => cells.slice(1, 2)));
    if (kinds.size === 0 || [...kinds].some((kind) => isNumber(kind) || LINK.test(kind))) return [];
    const sources = new Set(rows.map(({ cells }) => cells[0]));
    const targets = new Set(rows.flatMap(({ cells }) => cells.slice(2)));
    if ([...kinds].some((kind) => sources.has(kind) || targets.has(kind))) return [];
    if ([...targets].some((name) => name.startsWith("{"))) return [];
    const isLinked = [...targets].some((name) => sources.has(name));
    const isUsual = [...kinds].every((kind) => /^(p[pdrm]|rc|cr|gl|mp|interacts.*)$/.test(kind));
    const isAlike = [...targets].every(isNumber) === [...sources].every(isNumber);
    const areFew = kinds.size <= rows.length / 2;
    if (isUsual || (areFew && !isInDoubt && (isLinked || (isAlike && kinds.size === 1))))
      return [{ fit: "sure", order: 1 }];
    return kinds.size < rows.length && (isLinked || (isAlike && kinds.size < targets.size))
      ? [{ fit: "fair", order: 1 }]
      : [];
  },
  read(text, context) {
    const builder = new GraphBuilder(context);
    for (const { cells, line } of rowsOf(text)) {
      const [source = "", , ...targets] = cells;
      if (cells.length === 2)
        throw new FormatError(
          `Expected a vertex, a kind of edge and more vertices, but found ${quoted(cells.join(" "))}.`,
          line,
        );
      builder.vertex(source, line);
      for (const target of targets) builder.edge(source, target, undefined, line);
    }
    if (COMMENT.test(text))
      context.notes.push('Lines that begin with "# " were skipped as comments.');
    context.notes.push("The second word of each line was read as a kind of edge, and ignored.");
    return builder.finish();
  },
};
