// The entry point for all imports. It decides which of the given files or sheets is the graph, and
// which gives its precolors.
import type { FormatError } from "../scene/errors.js";
import { checkLimit, checkName, LIMITS } from "../scene/limits.js";
import type { Scene } from "../scene/scene.js";
import { counted, quoted } from "../wording/phrases.js";
import { type Entry, namesOf, Source, sourcesToTry } from "./entries.js";
import { readGraphOrFigure } from "./figure/as-graph.js";
import type { GraphReading } from "./graph-reading.js";
import { type ImportedLabels, labelsIn } from "./labels.js";
import { alternativeOf, type ImportOptions, type LabelOptions, summedUp } from "./options.js";
import { withPrecolors } from "./read/builder.js";

export interface Imported extends GraphReading {
  /** The labels that another file or sheet gave the graph. The scene has them as its precolors. */
  precolors?: ImportedLabels;
}

interface Pairing {
  graph: GraphReading;
  /** The files or sheets that could hold this graph's labels, the best fit first. */
  labels: { read: ImportedLabels; fit: number }[];
  merit: number;
}

const MOST_PAIRED = 3;
/** An interpretation that scores within this of the best one counts as equally plausible. */
const NEAR = 0.3;

/** Sets the scene's precolors, and adds the vertices that appear only in the table of labels. */
export function withLabels(scene: Scene, { labels, added }: ImportedLabels): Scene {
  const { graph } = scene;
  if (graph.form !== "edges" || added.length === 0) return withPrecolors(scene, labels);
  checkLimit(graph.vertices.length + added.length, LIMITS.vertices, "vertices");
  const vertices = [...graph.vertices, ...added.map((name) => checkName(name))];
  return withPrecolors({ ...scene, graph: { ...graph, vertices } }, labels);
}

function labelsFor(
  { scene: { graph }, format }: GraphReading,
  others: readonly Source[],
  options: ImportOptions,
): Pairing["labels"] {
  const { precolors, free, letterCase } = options;
  if (precolors === null || others.length === 0 || format === "scene") return [];
  const vertices =
    graph.form === "edges"
      ? graph.vertices
      : graph.form === "intervals"
        ? [...graph.intervals.keys()]
        : [];
  const isChosen = precolors?.entry !== undefined;
  const terms = { addsVertices: graph.form === "edges", isLenient: true };
  const failures: FormatError[] = [];
  const all = sourcesToTry(others, precolors?.entry)
    .filter(({ entry }) => isChosen || !entry.isAside)
    .flatMap((source) =>
      source.attempt(
        () => labelsIn(source, vertices, { free, letterCase, ...precolors }, terms),
        failures,
      ),
    );
  const hasColumns = graph.form === "edges" && Object.keys(precolors?.columns ?? {}).length > 0;
  if ((isChosen || hasColumns) && all.length === 0) throw failures[0];
  if (isChosen) return all.map(({ read }) => ({ read, fit: 1 }));
  return all.filter(({ fit }) => fit >= 0).sort((a, b) => b.fit - a.fit);
}

/** Applies the best-fitting labels to the graph, and lists the other candidates as alternatives. */
function withBestLabels({ graph, labels }: Pairing, options: ImportOptions): Imported {
  const { read: best, fit: bestFit = 0 } = labels.find(({ fit }) => fit > 0) ?? {};
  const choose = (meaning: string, precolors: LabelOptions, isUnlikely?: boolean) =>
    alternativeOf(
      meaning,
      { precolors },
      { ...options, entry: graph.entry, precolors },
      { isUnlikely },
    );
  const others = labels
    .filter(({ read }) => read !== best && read.labels.size > 0)
    .map(({ read: { entry }, fit }) =>
      choose(
        `with the precolors of ${quoted(entry)}`,
        { entry },
        fit === 0 || fit < bestFit - NEAR,
      ),
    );
  if (!best) return { ...graph, alternatives: [...graph.alternatives, ...others] };
  const { entry } = best;
  const about = (notes: string[]) => notes.map((note) => `${entry}: ${note}`);
  const colors = counted(new Set(best.labels.values()).size, "color");
  const taken = `Took ${counted(best.labels.size, "precolor")} in ${colors} from ${quoted(entry)} (--precolors-entry none leaves them out).`;
  return {
    ...graph,
    scene: withLabels(graph.scene, best),
    precolors: best,
    meaning: best.alternatives.length > 0 ? `${graph.meaning}, ${best.meaning}` : graph.meaning,
    doubts: [...graph.doubts, ...about(best.doubts)],
    notes: [...graph.notes, ...(best.labels.size > 0 ? [taken] : []), ...about(best.notes)],
    alternatives: [
      ...graph.alternatives,
      ...best.alternatives.map((each) =>
        choose(each.meaning, { ...each.options, entry }, each.isUnlikely),
      ),
      ...others,
    ],
  };
}

function readSources(sources: readonly Source[], options: ImportOptions): Imported {
  const failures: FormatError[] = [];
  const graphs = sourcesToTry(sources, options.entry)
    .filter(({ name }, _, all) => name !== options.precolors?.entry || all.length === 1)
    .flatMap((source) => source.attempt(() => readGraphOrFigure(source, options), failures))
    .sort((a, b) => b.merit - a.merit);
  const isOnlyGraph = (name: string): boolean =>
    graphs.some((each) => each.isOnlyGraph && each.read.entry === name);
  const loose = sources.filter(({ name }) => !isOnlyGraph(name));
  // Score each of the likeliest graphs together with its labels, since a table of labels can also
  // look like an edge list.
  const most = options.precolors?.entry === undefined ? MOST_PAIRED : 1;
  const [best, ...others] = graphs
    .map(({ read: graph, merit }, rank) => {
      const rest = rank < most ? loose.filter(({ name }) => name !== graph.entry) : [];
      const labels = labelsFor(graph, rest, options);
      return { graph, labels, merit: merit + (labels[0]?.fit ?? 0) };
    })
    .sort((a, b) => b.merit - a.merit);
  if (!best) throw failures[0];
  const read = withBestLabels(best, options);
  if (sources.length === 1) return read;
  const rivals = others
    .map(({ graph, merit }) => ({ entry: graph.entry, isUnlikely: merit < best.merit - NEAR }))
    .filter(({ entry, isUnlikely }) => !isUnlikely || entry !== read.precolors?.entry);
  const named = [read, read.precolors, ...rivals].map((each) => each?.entry);
  const unread = sources.filter(({ name }) => !named.includes(name));
  const passed = unread.length > 0 ? `, and passed over ${namesOf(unread)}` : "";
  // A file that failed at one particular line may be the real graph with a typo, so warn about it.
  const slip = failures.find(({ message }) =>
    unread.some(({ name }) => message.startsWith(`${name}: Line `)),
  );
  // If no precolors were found, look for an unused sheet whose two columns share no value. It may
  // hold labels, but with other names for the vertices than the graph has.
  const stray =
    read.precolors?.labels.size === 0 &&
    graphs.find(({ read: { entry }, merit }) => merit === 1 && entry !== read.precolors?.entry);
  const doubts = [
    slip?.message,
    stray &&
      `No precolors were taken, since ${quoted(stray.read.entry)} names none of the graph's vertices.`,
  ];
  const hasRivals = rivals.some(({ isUnlikely }) => !isUnlikely);
  return {
    ...read,
    meaning: hasRivals ? `from ${quoted(read.entry)}, ${read.meaning}` : read.meaning,
    notes: [`Read ${quoted(read.entry)}${passed}.`, ...read.notes],
    doubts: [...read.doubts, ...doubts.filter((doubt): doubt is string => !!doubt)],
    alternatives: [
      ...read.alternatives,
      ...rivals.map(({ entry, isUnlikely }) =>
        alternativeOf(`from ${quoted(entry)}`, { entry }, { ...options, entry }, { isUnlikely }),
      ),
    ],
  };
}

/**
 * Reads a graph, and any labels for it, from files or sheets. Throws a FormatError that names the
 * cause.
 */
export function readDataset(entries: readonly Entry[], options: ImportOptions = {}): Imported {
  const sources = entries.map((entry) => new Source(entry, options.encoding));
  return summedUp(readSources(sources, options));
}

export const readText = (content: string, options?: ImportOptions): Imported =>
  readDataset([{ name: "", content }], options);
