// Reads precolors that are not in a table: a dict, one label a line, Pajek's .clu, "name: color",
// or one class a line.
import { FormatError } from "../../scene/errors.js";
import { counted, quoted } from "../../wording/phrases.js";
import { literalStart, scalarName } from "../read/literal.js";
import { isNumber } from "../read/numbers.js";
import { parseArray } from "../read/printed.js";
import { isDistinct } from "../tables/columns.js";
import { cleanCell, type Table } from "../tables/rows.js";
import type { Assignment, Vertices } from "./assignment.js";
import { isColorHeading } from "./columns.js";
import { isVertexTable } from "./table.js";

const plain = (entries: Assignment["entries"], ...notes: string[]): Assignment => ({
  entries,
  notes,
  choices: [],
});

function inTurn(values: readonly string[], order: readonly string[]): Assignment {
  if (values.length !== order.length)
    throw new FormatError(
      `There ${values.length === 1 ? "is" : "are"} ${counted(values.length, "label")} with no names, but the graph has ${counted(order.length, "vertex", "vertices")}. Give one for each vertex, or rows of vertex,color.`,
    );
  const first = order.slice(0, 3).map(quoted).join(", ");
  return plain(
    order.map((name, at) => ({ name, value: values[at] ?? "" })),
    `The labels were given to the vertices in turn: ${first} and so on.`,
  );
}

const byClass = (
  classes: readonly [value: string, members: readonly string[]][],
): Assignment["entries"] =>
  classes.flatMap(([value, members]) => members.map((name) => ({ name, value })));

/**
 * Reads a JSON or Python literal: {vertex: color}, {color: [vertices]}, or a list of labels, pairs
 * or classes.
 */
function fromLiteral(text: string, vertices: Vertices): Assignment {
  const parsed = parseArray(text);
  const data = (parsed as { precoloring?: object } | null)?.precoloring ?? parsed;
  const textOf = (value: unknown): string =>
    value === null ? "" : scalarName(value, "Each vertex and each color");
  if (!Array.isArray(data)) {
    const fields = Object.entries(data as object);
    if (!fields.every(([, value]) => Array.isArray(value)))
      return plain(fields.map(([name, value]) => ({ name, value: textOf(value) })));
    return plain(byClass(fields.map(([value, members]) => [value, members.map(textOf)])));
  }
  if (!data.every(Array.isArray)) return inTurn(data.map(textOf), vertices.inOrder);
  const rows = data.map((row) => row.map(textOf));
  const all = rows.flat();
  if (rows.length === 1 && !isDistinct(all)) return inTurn(all, vertices.inOrder);
  const isPartition = isDistinct(all) && all.every((name) => vertices.find(name));
  if (!isPartition && rows.every((row) => row.length === 2))
    return plain(rows.map(([name = "", value = ""]) => ({ name, value })));
  return plain(
    byClass(rows.map((row, at) => [String(at + 1), row])),
    "Each list was read as the vertices of one color.",
  );
}

function linesOf(text: string): { line: number; content: string }[] {
  return text
    .split("\n")
    .flatMap((content, at) =>
      /^\s*[#%]\s/.test(content) ? [] : [{ line: at + 1, content: content.trim() }],
    );
}

const unquoted = (text: string): string => cleanCell(text.trim().replace(/^(["'])(.*)\1$/, "$2"));

/** Reads lines of the form "name: color", "name = color" or "color: name, name". */
function fromColons(text: string, vertices: Vertices): Assignment | undefined {
  const lines = linesOf(text).filter(({ content }) => content !== "");
  const pairs = lines.flatMap(({ line, content }) => {
    const [, name, value] =
      /^(?:- )?("[^"]*"|[^,;\t]+?)\s*(?::|=|->)\s*(.*?)[,;]?$/.exec(content.slice(0, 100_000)) ??
      [];
    return name === undefined ? [] : [{ line, name: unquoted(name), value: unquoted(value ?? "") }];
  });
  const hasHeading =
    pairs.length > 0 && pairs[0]?.line === lines[1]?.line && /^\S+$/.test(lines[0]?.content ?? "");
  if (pairs.length < lines.length - Number(hasHeading)) return undefined;
  if (
    pairs.some(({ name }) => vertices.find(name)) &&
    !pairs.some(({ value }) => value.includes(","))
  )
    return plain(pairs);
  const classes = pairs.map(({ name, value }): [string, string[]] => [
    name,
    value
      .split(value.includes(",") || vertices.find(value) ? "," : /\s+/)
      .map(unquoted)
      .filter(Boolean),
  ]);
  const entries = byClass(classes);
  return entries.some(({ name }) => vertices.find(name))
    ? plain(entries, "Each line was read as a color and its vertices.")
    : undefined;
}

const hasOnceAtTop = (values: readonly string[]): boolean =>
  values.lastIndexOf(values[0] ?? "") === 0;

/**
 * Reads one label a line, perhaps under a heading. An empty line leaves its vertex without a
 * precolor.
 */
function fromList(all: readonly string[], vertices: Vertices): Assignment {
  const filled = all.filter(Boolean);
  const n = vertices.all.length;
  const hasHeading = (values: readonly string[]): boolean =>
    values.length === n + 1 &&
    (values[0] === "0" || (!isNumber(values[0]) && hasOnceAtTop(values)));
  // A first line such as "group" is a heading, even if the file would have exactly one label for
  // each vertex with that line included.
  const isNamed = hasOnceAtTop(filled) && isColorHeading(filled[0] ?? "");
  const values =
    [filled, all].find((each) => (!isNamed && each.length === n) || hasHeading(each)) ?? filled;
  if (!isNamed && !hasHeading(values)) return inTurn(values, vertices.inOrder);
  const assignment = inTurn(values.slice(1), vertices.inOrder);
  return {
    ...assignment,
    notes: [`${quoted(values[0] ?? "")} was read as a heading.`, ...assignment.notes],
  };
}

/**
 * The values in a one-column sheet. Blank rows are kept, unless the rows far outnumber the
 * vertices.
 */
function columnOf({ rows }: Table, { all }: Vertices): string[] {
  const length = rows.at(-1)?.line ?? 0;
  if (length > 2 * all.length) return rows.map(({ cells }) => cells.join(" "));
  const byLine = new Map(rows.map(({ line, cells }) => [line, cells.join(" ")]));
  return Array.from({ length }, (_, at) => byLine.get(at + 1) ?? "");
}

/**
 * Reads labels in any form other than a table of vertices and colors. Undefined if it is such a
 * table.
 */
export function fromShape(
  text: string,
  cells: () => Table,
  vertices: Vertices,
): Assignment | undefined {
  const clu = /^\s*(?:%.*\n\s*)*(?:\*partition.*\n\s*)?\*vertices\s+\d+/i.exec(text);
  if (clu) return inTurn(text.slice(clu[0].length).match(/\S+/g) ?? [], vertices.inOrder);
  const isLiteral = literalStart(text) >= 0;
  // A text that starts with "(" is not yet taken as a literal: it may be a table whose vertices are
  // tuples.
  if (isLiteral && !/^\s*\(/.test(text)) return fromLiteral(text, vertices);
  const table = cells();
  const { rows } = table;
  const namesVertices = rows.some(({ cells }) => cells.length > 1 && vertices.find(cells[0] ?? ""));
  if (isLiteral && !namesVertices) return fromLiteral(text, vertices);
  const withColons =
    !text || (namesVertices && !/^(.*\n)?.*[ \t][:=][ \t]|->/.test(text))
      ? undefined
      : fromColons(text, vertices);
  if (withColons) return withColons;
  // Each line is one multi-word label if there is a line for each vertex, lines repeat, and no word
  // is a vertex.
  const areLongLabels =
    rows.length === vertices.all.length &&
    !isVertexTable(table) &&
    !rows.some(({ cells }) => cells.some((cell) => vertices.find(cell))) &&
    !isDistinct(rows.map(({ cells }) => cells.join(" ")));
  const all = rows.flatMap(({ cells }) => cells);
  // A single column of distinct vertex names is a table whose labels are all blank, not a list of
  // labels.
  const areNames =
    isDistinct(all) && 2 * all.filter((cell) => vertices.find(cell)).length > all.length;
  if (areLongLabels || (rows.length === all.length && !areNames))
    return fromList(
      text
        ? linesOf(text.trimEnd()).map(({ content }) => unquoted(content))
        : columnOf(table, vertices),
      vertices,
    );
  if (rows.length === 1 && all.length === vertices.all.length && all.length > 2 && !isDistinct(all))
    return inTurn(all, vertices.inOrder);
  if (
    !rows.some(({ cells }) => cells.length > 2) ||
    !isDistinct(all) ||
    !all.every((name) => vertices.find(name))
  )
    return undefined;
  return plain(
    byClass(rows.map(({ cells }, at) => [String(at + 1), cells])),
    "Each line was read as the vertices of one color.",
  );
}
