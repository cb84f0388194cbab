// Reads precolors from a file or a sheet that is separate from the graph.

import { FormatError } from "../scene/errors.js";
import type { Labels } from "../scene/scene.js";
import { counted, inWords, quoted } from "../wording/phrases.js";
import { type Entry, Source, sourcesToTry } from "./entries.js";
import { type Assignment, Vertices } from "./labels/assignment.js";
import { paletteOf } from "./labels/colors.js";
import { fitOf } from "./labels/fit.js";
import { fromShape } from "./labels/shapes.js";
import { fromTable } from "./labels/table.js";
import { alternativeOf, type LabelOptions, type Report, summedUp } from "./options.js";
import { refuseForeign, refuseStandIn } from "./refusals.js";
import type { TablePreview } from "./tables/columns.js";
import { readTable, type Table } from "./tables/rows.js";

export interface ImportedLabels extends Report<LabelOptions> {
  labels: Labels;
  /**
   * The vertices that are in the table of labels but not in the graph, if adding them was allowed.
   */
  added: string[];
  table?: TablePreview;
}

interface Terms {
  addsVertices?: boolean;
  /**
   * Tolerate faults in the labels. This is set when they come with a graph, which should open
   * anyway.
   */
  isLenient?: boolean;
}

function assignmentOf(source: Source, vertices: Vertices, options: LabelOptions): Assignment {
  const { text } = source;
  refuseStandIn(text);
  refuseForeign(text);
  // Split the text into cells only on demand, since that may fail for a dict or a list.
  let table = text ? undefined : source.cells();
  function cells(): Table {
    table ??= readTable(text, (line) => !!vertices.find(line));
    return table;
  }
  const isChosen = (options.columns?.color ?? options.columns?.vertex) !== undefined;
  return (
    (isChosen ? undefined : fromShape(text, cells, vertices)) ??
    fromTable(cells(), vertices, options)
  );
}

function noteNames(
  entries: Assignment["entries"],
  vertices: Vertices,
  added: readonly string[],
): string[] {
  const strangers = entries.filter(
    ({ name }) => !vertices.find(name) && (added.length === 0 || !name),
  );
  const [stranger] = strangers;
  const respelled = entries.find(
    ({ name }) => !vertices.findExactly(name) && vertices.find(name),
  )?.name;
  return [
    respelled &&
      `${quoted(respelled)} was taken for the vertex ${quoted(vertices.find(respelled) ?? "")}.`,
    added.length > 0 &&
      `Added ${counted(added.length, "vertex", "vertices")} with no edges: ${inWords(added.slice(0, 1000).map(quoted), 4)}.`,
    stranger &&
      `Ignored ${counted(strangers.length, "row")}; for example,${stranger.line ? ` on line ${stranger.line},` : ""} ${quoted(stranger.name)} is not a vertex of the graph.`,
  ].filter((note): note is string => !!note);
}

/**
 * Reads a source as labels for the named vertices. `fit` scores how surely the source holds labels;
 * see `fitOf`.
 */
export function labelsIn(
  source: Source,
  names: readonly string[],
  options: LabelOptions,
  { addsVertices, isLenient }: Terms,
): { read: ImportedLabels; fit: number } {
  const vertices = new Vertices(names);
  const assignment = assignmentOf(source, vertices, options);
  const { entries, table, objection } = assignment;
  if (objection && !isLenient) throw new FormatError(objection);
  const [first] = entries;
  if (first && !entries.some(({ name }) => vertices.find(name)))
    throw new FormatError(`${quoted(first.name)} is not a vertex of the graph.`, first.line);
  const palette = paletteOf(
    entries.map(({ value }) => value),
    assignment.isExact ? { free: [], letterCase: "keep" } : options,
  );
  const [labels, added] = [new Map<string, string>(), new Set<string>()];
  const conflicts = new Map<string, FormatError>();
  for (const { name, value, line } of entries) {
    if (addsVertices && table && name && !vertices.find(name)) added.add(name);
    const [vertex, color] = [added.has(name) ? name : vertices.find(name), palette.colorOf(value)];
    if (vertex === undefined || color === undefined) continue;
    if ((labels.get(vertex) ?? color) !== color && !conflicts.has(vertex))
      conflicts.set(vertex, new FormatError(`${quoted(vertex)} is given a second color.`, line));
    labels.set(vertex, color);
    if (conflicts.size > (isLenient ? 1000 : 0)) throw [...conflicts.values()][0];
  }
  const { fit, doubts } = fitOf(assignment, labels, vertices, conflicts.size > 0);
  for (const vertex of conflicts.keys()) labels.delete(vertex);
  const [conflict] = conflicts.values();
  if (conflict) doubts.push(`${conflict.message} Any such vertex was left free.`);
  const choices = [...assignment.choices, ...palette.choices];
  const read = {
    labels,
    added: [...added],
    entry: source.name,
    meaning: [...new Set(choices.map(({ taken }) => taken))].join(", ") || "as precolors",
    notes: [
      ...source.notes,
      ...assignment.notes,
      ...palette.notes,
      ...noteNames(entries, vertices, [...added]),
      ...(labels.size === 0 ? ["The file precolors no vertex."] : []),
    ],
    doubts,
    alternatives: choices.map(({ meaning, options: own, isUnlikely }) => {
      const columns = { ...options.columns, ...own.columns };
      return alternativeOf(
        meaning,
        { precolors: own },
        { ...options, ...own, columns },
        { isUnlikely },
      );
    }),
    table,
  };
  return { read, fit: table || !source.entry.isInner ? fit : -1 };
}

/** Of several files or sheets, reads the one that is most surely labels. */
export function readLabels(
  entries: readonly Entry[],
  vertices: readonly string[],
  options: LabelOptions = {},
  addsVertices = false,
): ImportedLabels {
  const failures: FormatError[] = [];
  const sources = entries.map((entry) => new Source(entry, options.encoding));
  const [best, ...others] = sourcesToTry(sources, options.entry)
    .flatMap((source) =>
      source.attempt(() => labelsIn(source, vertices, options, { addsVertices }), failures),
    )
    .sort((a, b) => b.fit - a.fit);
  if (!best) throw failures.at(-1);
  const { read } = best;
  return summedUp({
    ...read,
    // The user has said that this file holds labels, so doubts about that are dropped.
    doubts: [],
    notes: [...(sources.length > 1 ? [`Read ${quoted(read.entry)}.`] : []), ...read.notes],
    alternatives: [
      ...read.alternatives,
      ...others.map(({ read: { entry }, fit }) =>
        alternativeOf(
          `from ${quoted(entry)}`,
          { precolors: { entry } },
          { ...options, entry },
          { isUnlikely: fit <= 0 },
        ),
      ),
    ],
  });
}
