// Arrays of numbers as numpy, MATLAB, Sage, Mathematica and SciPy print them.
import { FormatError } from "../../scene/errors.js";
import { refuseAbridged } from "../refusals.js";
import { GraphBuilder } from "./builder.js";
import { parseLiteral } from "./literal.js";
import { isNumber, parseNumber } from "./numbers.js";
import type { Reader } from "./reader.js";

type Cell = string | number;

const LEAD =
  /^\s*(?:(?:#|%).*\n\s*)*(?:(?:Out\[\d+\]\s*[:=]|\w+\s*=)\s*)?(?:[a-z_][\w.]*\(\s*)?(?=\[)/i;
const TAIL = /\s*(?:,\s*(?:dtype|shape|device)=[^[\]]*)?\)?\s*;?\s*$/;
const CELL = /'[^']*'|"[^"]*"|[^\s,]+/g;

/**
 * Parses a printed array: bracketed rows with spaces between cells, or one bracket with ";" or line
 * breaks between rows.
 */
function spacedRows(text: string): Cell[][] | undefined {
  const lead = LEAD.exec(text.slice(0, 10_000))?.[0];
  if (lead === undefined) return undefined;
  const end = text.lastIndexOf("]") + 1;
  if (TAIL.exec(text.slice(end))?.index !== 0) return undefined;
  const body = text.slice(lead.length, end);
  const isOneBracket = body.indexOf("]") === body.length - 1 && body.lastIndexOf("[") === 0;
  const inner = /^\[\s*\[/.test(body) ? body.slice(1, -1) : body;
  if (!isOneBracket && !/^[\s,]*$/.test(inner.replace(/\[[^[\]]*\]/g, ""))) return undefined;
  const rows = isOneBracket
    ? body
        .slice(1, -1)
        .replace(/\.\.\.\s*\n/g, " ")
        .split(/[;\n]/)
        .filter((row) => row.trim())
    : Array.from(inner.matchAll(/\[([^[\]]*)\]/g), ([, row = ""]) => row);
  const words = rows.map((row) => row.match(CELL) ?? []);
  const isCell = (word: string): boolean => isNumber(word) || /^(["']|True$|False$)/.test(word);
  if (!words.every((row) => row.every(isCell))) return undefined;
  const cellOf = (word: string): Cell =>
    /^["']/.test(word)
      ? word.slice(1, -1)
      : isNumber(word)
        ? parseNumber(word)
        : Number(word === "True");
  return words.map((row) => row.map(cellOf));
}

/** Parses a JSON or Python literal, or else an array as numpy or MATLAB prints it. */
export function parseArray(text: string): unknown {
  try {
    return parseLiteral(text);
  } catch (error) {
    refuseAbridged(text);
    const rows = error instanceof FormatError && spacedRows(text);
    if (rows) return rows;
    throw error;
  }
}

export const isRowsOfNumbers = (data: unknown): data is number[][] =>
  Array.isArray(data) &&
  data.length > 0 &&
  data.every((row) => Array.isArray(row) && row.every((cell) => typeof cell === "number"));

export const isEdgeIndex = (data: unknown): data is [number[], number[]] =>
  isRowsOfNumbers(data) && data.length === 2 && data[0]?.length === data[1]?.length;

/** PyTorch Geometric's edge index: one row of source vertices, and one of target vertices. */
export const edgeIndex: Reader = {
  name: "edge-index",
  label: "Two rows of ends",
  read(text, context) {
    const data = parseArray(text);
    if (!isEdgeIndex(data)) throw new FormatError("Expected two rows of numbers, of one length.");
    const builder = new GraphBuilder(context);
    builder.listsBothWays = true;
    for (const [at, u] of data[0].entries()) builder.edge(String(u), String(data[1][at]));
    context.notes.push("The two rows were read as the first and the second ends of the edges.");
    return builder.finish();
  },
};

const ENTRY = /^\s*\((?:np\.int\d+\()?(\d+)\)?,\s*(?:np\.int\d+\()?(\d+)\)?\)[ \t]+(\S+)\s*$/;
const HEADING =
  /^\s*($|<.* sparse |with \d+ stored|Coords\s|\w+ =\s*$|\d+\s*[x×]\s*\d+ sparse|:\s+:)/;

export const sparsePrint: Reader = {
  name: "sparse-print",
  label: "Printed sparse matrix",
  isMarked(text) {
    const lines = text
      .slice(0, 2000)
      .split("\n")
      .slice(0, 12)
      .filter((line) => !HEADING.test(line));
    return lines.length > 0 && lines.every((line) => isNumber(ENTRY.exec(line)?.[3]));
  },
  read(text, context) {
    refuseAbridged(text);
    const builder = new GraphBuilder(context);
    builder.listsBothWays = true;
    const size = /shape \((\d+), \1\)/.exec(text.slice(0, 500))?.[1];
    if (size) builder.declare(size, undefined, 0);
    for (const [at, line] of text.split("\n").entries()) {
      if (HEADING.test(line)) continue;
      const [, u, v, value = ""] = ENTRY.exec(line) ?? [];
      if (!u || !v) throw new FormatError('Expected an entry such as "(0, 1) 3".', at + 1);
      if (parseNumber(value) !== 0) builder.edge(u, v, value, at + 1);
    }
    return builder.finish();
  },
};
