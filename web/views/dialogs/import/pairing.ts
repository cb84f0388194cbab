// Two files may be a graph and its colors, or two graphs: "1 2" is both a precolor and an edge.
import { textOf } from "../../../formats/entries.js";
import { importGraph } from "../../../formats/import.js";
import { importLabels, isLabelTable } from "../../../formats/labels.js";
import type { Input } from "../../../formats/options.js";
import { attempt } from "../../../scene/errors.js";

export interface Pairing {
  graph: Input;
  colors: Input;
  /** It is in doubt when a color has the name of a vertex, since the rows could then be edges. */
  belief: "sure" | "likely" | "unlikely";
}

const EDGE_HEADER = /^\W*(source|from)\W+(target|to)\b/i;

/** Undefined unless the colors fit the graph's vertices. Throws if either file cannot be read so. */
function pairingOf(graph: Input, colors: Input): Pairing | undefined {
  const own = importGraph(graph.content, { fileName: graph.name }).scene.graph;
  const vertices =
    own.form === "edges" ? own.vertices : own.form === "intervals" ? [...own.intervals.keys()] : [];
  const { labels, notes } = importLabels(colors.content, vertices);
  if (labels.size === 0 || notes.some((note) => note.startsWith("Ignored"))) return undefined;
  const [names, used] = [new Set(vertices), new Set(labels.values())];
  if (![...used].some((color) => names.has(color))) return { graph, colors, belief: "sure" };
  // Colors repeat, and the ends of edges seldom do.
  const looksLikeEdges =
    (used.size > 2 && 2 * used.size > labels.size) ||
    EDGE_HEADER.test(textOf(colors.content, undefined));
  return { graph, colors, belief: looksLikeEdges ? "unlikely" : "likely" };
}

/** A file that cannot be read at all is left to the table of results, which names it. */
const isMarked = ({ content }: Input): boolean => !!attempt(() => isLabelTable(content));

/** Of two files, the smaller is tried first as the other's colors. */
export function pairingAmong(inputs: readonly Input[]): Pairing | undefined {
  const [small, large, ...more] = inputs.toSorted((a, b) => a.content.length - b.content.length);
  if (!small || !large || more.length > 0) return undefined;
  if (isMarked(small)) return { graph: large, colors: small, belief: "sure" };
  if (isMarked(large)) return { graph: small, colors: large, belief: "sure" };
  return attempt(() => pairingOf(large, small)) ?? attempt(() => pairingOf(small, large));
}
