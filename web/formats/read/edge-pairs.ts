// Reads several edges on a line: "1-2, 1-3", a chain "a - b - c", igraph's printout, or
// Mathematica's {1 <-> 2, …}.
import { FormatError } from "../../scene/errors.js";
import { refuseAbridged } from "../refusals.js";
import { GraphBuilder } from "./builder.js";
import type { Reader } from "./reader.js";

const NAME = /"([^"\n]*)"|'([^'\n]*)'|[\p{L}\d_][\p{L}\d_.]*/uy;
const LINK = /[ \t]*(<?-+>?|[–—→↔\uf3d4\uf3d5]|\\\[(?:Und|D)irectedEdge\])[ \t]*/y;
const CALL = /(Und|D)irectedEdge\[([^,\]]+),([^,\]]+)\]/g;
/**
 * Text to ignore in a printout: igraph's summary and line numbers, and a notebook's In/Out labels.
 */
const PRINTED = /^(IGRAPH .*|\+ .*|\| .*|[ \t]*\[\d+\](?= )|(In|Out)\[\d+\]:?=)/gm;
const MATHEMATICA =
  /^\s*(?:\w+\s*=\s*)?(?:Graph\[)?\s*(?:\{([^{}]*)\}\s*,\s*)?\{([^{}]*)\}([\s\S]*)$/;

interface Pairs {
  vertices: string[];
  edges: [string, string][];
  /**
   * Whether some edge is written with more than a plain hyphen, which could also be part of a name.
   */
  hasArrows: boolean;
  isDirected: boolean;
  /** The number of edges on each line that has any. */
  perLine: number[];
  weights: string[];
  ignored: string;
}

function parseLine(line: string, pairs: Pairs): boolean {
  let at = 0;
  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(line);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const name = (): string | undefined => match(NAME)?.findLast((part) => part !== undefined);
  const before = pairs.edges.length;
  for (match(/[\s,;]*/y); at < line.length; match(/[\s,;]*/y)) {
    let [tail, link] = [name(), match(LINK)?.[1]];
    if (!link) return false;
    for (; link; link = match(LINK)?.[1]) {
      const head = name();
      if (tail === undefined || head === undefined) return false;
      pairs.edges.push([tail, head]);
      pairs.hasArrows ||= link !== "-";
      pairs.isDirected ||= /^-+>|→|\uf3d5|\[D/.test(link);
      tail = head;
    }
  }
  if (pairs.edges.length > before) pairs.perLine.push(pairs.edges.length - before);
  return true;
}

function parse(text: string): (Pairs & { isWrapped: boolean }) | undefined {
  if (!/[-–—→↔\uf3d4\uf3d5]|Edge/.test(text.slice(0, 100_000))) return undefined;
  const plain = text
    .replace(PRINTED, "")
    .replace(CALL, (_, kind, u, v) => `${u} ${kind === "D" ? "->" : "<->"} ${v}`);
  const [, listed = "", inner, rest = ""] = MATHEMATICA.exec(plain) ?? [];
  const weights = /EdgeWeight\s*->\s*\{([^{}]*)\}/.exec(rest);
  const items = (list: string): string[] =>
    list
      .split(",")
      .map((item) => item.trim().replace(/^"(.*)"$/, "$1"))
      .filter(Boolean);
  const pairs: Pairs = {
    vertices: items(listed),
    edges: [],
    hasArrows: false,
    isDirected: false,
    perLine: [],
    weights: items(weights?.[1] ?? ""),
    ignored: rest.replace(weights?.[0] ?? "", "").replace(/[\s,;\]]/g, ""),
  };
  const lines = inner === undefined ? plain.split("\n") : [inner.replace(/\s+/g, " ")];
  const isWhole = lines.every((line) => /^\s*#/.test(line) || parseLine(line, pairs));
  return isWhole && pairs.edges.length > 0
    ? { ...pairs, isWrapped: inner !== undefined || plain !== text }
    : undefined;
}

export const edgePairs: Reader = {
  name: "edge-pairs",
  label: "Edges in a row",
  isMarked: (text) => /^\s*(IGRAPH |\+ \d+\/\d+ edges?)/.test(text) || !!parse(text)?.isWrapped,
  claims(text) {
    const { perLine = [], hasArrows } = parse(text) ?? {};
    // A text with one edge on each line is left to the edge list reader. If each line seems to have
    // two edges, as in "a-b c-d", it may really be one edge between two hyphenated names.
    if (perLine.every((count) => count === 1)) return [];
    const mayBeNames = !hasArrows && perLine.every((count) => count === 2) && !/ - /.test(text);
    const order = mayBeNames && perLine.length > 1 ? 1 : -1;
    return [{ fit: mayBeNames ? "fair" : "sure", order, meaning: "with each hyphen as an edge" }];
  },
  read(text, context) {
    refuseAbridged(text);
    const pairs = parse(text);
    if (!pairs) throw new FormatError('Expected only edges such as "1-2, 1-3" or "a <-> b".');
    const { vertices, edges, weights, ignored, isDirected } = pairs;
    if (weights.length > 0 && weights.length !== edges.length)
      throw new FormatError(`There are ${edges.length} edges, but ${weights.length} weights.`);
    const builder = new GraphBuilder(context);
    builder.directed = isDirected;
    for (const vertex of vertices) builder.vertex(vertex);
    for (const [at, [u, v]] of edges.entries()) builder.edge(u, v, weights[at]);
    const count = Number(/^\s*IGRAPH .*? (\d+) \d+ --/.exec(text)?.[1] ?? 0);
    const contents = builder.finish();
    const { graph } = contents.scene;
    if (graph.form === "edges" && graph.vertices.length < count)
      context.notes.push(
        `The printout counts ${count} vertices, but does not list those without edges.`,
      );
    if (ignored) context.notes.push("Ignored what follows the edges.");
    return contents;
  },
};
