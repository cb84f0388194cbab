// DIMACS and PACE: a "p" line with the counts, and then edges between numbered vertices.
import { FormatError } from "../../scene/errors.js";
import { quoted } from "../../wording/phrases.js";
import { wordRows } from "../tables/rows.js";
import { GraphBuilder } from "./builder.js";
import type { Contents, ReadContext, Reader } from "./reader.js";

/** Our own export keeps names in comments: `c name 3 "x"` and `c color 1 "red"`. */
function namesIn(text: string, kind: string): Map<string, string> {
  const names = new Map<string, string>();
  for (const [line] of text.matchAll(new RegExp(`^c ${kind} \\d+ ".*"$`, "gm"))) {
    const [, , number = "", name = ""] = wordRows(line).next().value?.cells ?? [];
    names.set(number, name);
  }
  return names;
}

const VERTEX_ZERO = /^[ \t]*(?:[ean][ \t]+0|[ea][ \t]+\d+[ \t]+0|\d+[ \t]+0|0)(?!\S)/im;

function read(text: string, context: ReadContext): Contents {
  const builder = new GraphBuilder(context);
  builder.hasExactColors = true;
  const colorNames = namesIn(text, "color");
  const precolors = new Map<string, string>();
  let header: string[] | undefined;
  const first = VERTEX_ZERO.test(text) ? 0 : 1;
  let edgeLines = 0;
  for (const { cells, line } of wordRows(text, /^\s*[c#%]/i)) {
    const tag = /^\d/.test(cells[0] ?? "") ? "" : cells.shift()?.toLowerCase();
    if (tag === "p" && !header) {
      header = cells;
      builder.declare(cells[1], line, first);
    } else if (!header) {
      if (/^[ena]$/.test(tag ?? ""))
        throw new FormatError('The "p" line with the counts must come first.', line);
      context.notes.push(`Skipped the title on line ${line}.`);
    } else if (tag === "" || tag === "e" || tag === "a") {
      builder.edge(
        builder.numbered(cells[0], line),
        builder.numbered(cells[1], line),
        cells[2],
        line,
      );
      builder.directed ||= tag === "a";
      edgeLines++;
    } else if (tag === "v" && cells.length > 2) {
      const vertex = builder.numbered(cells[0], line);
      builder.attribute(vertex, "x", cells[1] ?? "");
      builder.attribute(vertex, "y", cells[2] ?? "");
    } else if (tag === "d" || tag === "x" || (tag === "n" && cells[1] === "u")) {
      // Ignore these lines: the dimension, a generator's parameter, or a vertex marked as
      // uncolored.
    } else if (tag === "n" && cells[1] !== undefined) {
      const vertex = builder.numbered(cells[0], line);
      if ((precolors.get(vertex) ?? cells[1]) !== cells[1])
        throw new FormatError(`Vertex ${vertex} has two precolors.`, line);
      precolors.set(vertex, cells[1]);
      builder.attribute(vertex, "precolor", colorNames.get(cells[1]) ?? cells[1]);
    } else {
      throw new FormatError(
        `Expected "e U V" or "n V COLOR", but found ${quoted([tag, ...cells].join(" "))}.`,
        line,
      );
    }
  }
  if (!header) throw new FormatError('There is no line "p edge VERTICES EDGES".');
  builder.checkEdgeCount(Number(header[2]), edgeLines);
  if (first === 0) context.notes.push("The vertices are numbered from 0.");
  const isFlow = header[0] === "max";
  if (isFlow)
    context.notes.push("The source and the sink were precolored, and capacities read as weights.");
  else if (precolors.size > 0 && header.length < 4)
    context.notes.push('The "n" lines were read as precolors.');
  for (const [number, name] of namesIn(text, "name")) builder.attribute(number, "name", name);
  const { scene, attributes } = builder.finish(["name"]);
  return { scene: isFlow ? { ...scene, problem: "mhe" } : scene, attributes };
}

export const hasProblemLine = (text: string, kinds: string): boolean =>
  new RegExp(`^[ \\t]*p[ \\t]+(${kinds})[ \\t]+\\d+[ \\t]+\\d`, "im").test(text);

export const dimacs: Reader = {
  name: "dimacs",
  label: "DIMACS",
  isMarked: (text) => hasProblemLine(text, "edges?|col|clq|sp|max"),
  read,
};
export const pace: Reader = {
  name: "pace",
  label: "PACE",
  isMarked: (text) => hasProblemLine(text, "tw|tww|td|tdp|ds|vc|cep"),
  read,
};
