import { characterEntitiesHtml4 } from "character-entities-html4";
import { FormatError } from "../../scene/errors.js";
import { checkLimit, LIMITS } from "../../scene/limits.js";
import { quoted } from "../../wording/phrases.js";
import { GraphBuilder } from "./builder.js";
import type { Reader } from "./reader.js";

interface Entry {
  key: string;
  value: string | Entry[];
  line: number;
}

const ENTITIES = new Map([...Object.entries(characterEntitiesHtml4), ["apos", "'"]]);

function unescaped(text: string): string {
  return text.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(\w+));/gi, (all, code?: string, name = "") =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES.get(name) ?? all),
  );
}

/**
 * A token's value: a string without its quotes, or an integer without a plus sign or leading zeros.
 */
const scalarOf = (token: string): string =>
  token[0] === '"' ? unescaped(token.slice(1, -1)) : token.replace(/^\+?(-?)0*(\d+)$/, "$1$2");

function parse(text: string): Entry[] {
  const stack: Entry[][] = [[]];
  let key: string | undefined;
  let line = 1;
  for (const [token] of text.matchAll(/\n|#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g)) {
    const entries = stack.at(-1) ?? [];
    if (token === "\n") {
      line++;
    } else if (token === "]") {
      if (key !== undefined || stack.length === 1)
        throw new FormatError('This "]" closes nothing, or a value is missing.', line);
      stack.pop();
    } else if (token[0] === "#") {
      // Skip a comment.
    } else if (key === undefined) {
      if (!/^\w/.test(token))
        throw new FormatError(`Expected a key, but found ${quoted(token)}.`, line);
      key = token;
    } else {
      if (token[0] === '"' && !token.endsWith('"', token.length > 1 ? undefined : 0))
        throw new FormatError("This quote is never closed.", line);
      const value = token === "[" ? [] : scalarOf(token);
      entries.push({ key, value, line });
      if (Array.isArray(value))
        checkLimit(stack.push(value), LIMITS.nesting, "levels of nesting", line);
      if (token[0] === '"') line += token.split("\n").length - 1;
      key = undefined;
    }
  }
  if (stack.length > 1)
    throw new FormatError('The file ends before its last "]". It may be cut short.', line);
  return stack[0] ?? [];
}

const named = (entries: Entry["value"], key: string): Entry[] =>
  Array.isArray(entries) ? entries.filter((entry) => entry.key.toLowerCase() === key) : [];

function textOf(entries: Entry["value"], key: string): string | undefined {
  const value = named(entries, key)[0]?.value;
  return typeof value === "string" ? value : undefined;
}

function readNode({ value, line }: Entry, builder: GraphBuilder): void {
  const id = textOf(value, "id");
  if (id === undefined || !Array.isArray(value))
    throw new FormatError("This node has no id.", line);
  if (builder.has(id)) throw new FormatError(`Two nodes have the id ${quoted(id)}.`, line);
  builder.vertex(id, line);
  const graphics = named(value, "graphics").flatMap((entry) =>
    ["x", "y", "fill"].flatMap((key) => named(entry.value, key)),
  );
  for (const entry of [...value, ...graphics]) {
    if (typeof entry.value === "string" && entry.key.toLowerCase() !== "id")
      builder.attribute(id, entry.key, entry.value);
  }
}

const GRAPH = /(^|\s)graph\s*\[(?!\s*\{)/i;

export const gml: Reader = {
  name: "gml",
  label: "GML",
  isMarked: (text) =>
    GRAPH.test(text) &&
    !/^\s*[<{[]|\bgraph\b[^[\n]{0,200}\s*\{|\bdigraph\b/i.test(
      text.slice(0, text.search(GRAPH) + 1),
    ),
  read(text, context) {
    // Skip whatever comes before the graph, such as a creator, a version or a title.
    const start = Math.max(text.search(GRAPH), 0);
    const graphs = named(
      parse(text.slice(0, start).replace(/[^\n]/g, "") + text.slice(start)),
      "graph",
    );
    const graph = graphs[0]?.value;
    if (!graph) throw new FormatError('There is no "graph [ ... ]".');
    if (graphs.length > 1) context.notes.push("Read the first graph and ignored the further ones.");
    const builder = new GraphBuilder(context);
    builder.directed = textOf(graph, "directed") === "1";
    for (const node of named(graph, "node")) readNode(node, builder);
    for (const { value, line } of named(graph, "edge")) {
      const [u, v] = ["source", "target"].map((end) => {
        const id = textOf(value, end);
        if (id === undefined || !builder.has(id))
          throw new FormatError(`The ${end} of this edge is not a node's id.`, line);
        return id;
      });
      builder.edge(u ?? "", v ?? "", textOf(value, "weight") ?? textOf(value, "value"), line);
    }
    return builder.finish(["label", "name"]);
  },
};
