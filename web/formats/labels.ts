// Precolors from a file of their own.

import { FormatError } from "../scene/errors.js";
import { checkLimit, checkName, LIMITS } from "../scene/limits.js";
import type { Labels, Scene } from "../scene/scene.js";
import { counted, quoted } from "../wording/phrases.js";
import { entriesOf, firstReadable, textOf } from "./entries.js";
import { type Assignment, Vertices } from "./labels/assignment.js";
import { paletteOf } from "./labels/colors.js";
import { fromShape } from "./labels/shapes.js";
import { fromTable, isVertexTable } from "./labels/table.js";
import { type Alternative, flagsFor, type LabelOptions } from "./options.js";
import { refuseForeign, refuseStandIn } from "./refusals.js";
import type { TablePreview } from "./tables/columns.js";
import { readTable } from "./tables/rows.js";

export interface ImportedLabels {
  labels: Labels;
  notes: string[];
  /** What this reading took the text for, in the words of an alternative's `meaning`. */
  meaning: string;
  alternatives: Alternative<LabelOptions>[];
  table?: TablePreview;
}

function hasVertexHeader(text: string): boolean {
  const head = text.length > 20_000 ? text.slice(0, text.lastIndexOf("\n", 20_000)) : text;
  try {
    return !/^\s*[<{[]/.test(text) && isVertexTable(readTable(head));
  } catch (error) {
    if (error instanceof FormatError) return false;
    throw error;
  }
}

/** Whether a file says by its header that it has colors, and no graph. */
export const isLabelTable = (input: string | Uint8Array): boolean => hasVertexHeader(textOf(input));

/** The name of a node table that an archive or a workbook holds beside its graph. */
export function labelEntryIn(input: string | Uint8Array): string | undefined {
  const tables = entriesOf(input, {}).filter(
    ({ name, isInner, isAside }) => isInner && !isAside && /^[^.]*$|\.(csv|tsv|txt)$/i.test(name),
  );
  return tables.slice(0, 10).find((entry) => hasVertexHeader(entry.text([])))?.name;
}

function assignmentOf(text: string, vertices: Vertices, options: LabelOptions): Assignment {
  refuseStandIn(text);
  refuseForeign(text);
  const isChosen = options.columns?.color !== undefined || options.columns?.vertex !== undefined;
  return (isChosen ? undefined : fromShape(text, vertices)) ?? fromTable(text, vertices, options);
}

function labelsOf(
  text: string,
  vertices: Vertices,
  options: LabelOptions,
  notes: string[],
): ImportedLabels {
  const { entries, isExact, table, ...said } = assignmentOf(text, vertices, options);
  const palette = paletteOf(
    entries.map(({ value }) => value),
    isExact ? { free: [], letterCase: "keep" } : options,
  );
  notes.push(...said.notes, ...palette.notes);
  const labels = new Map<string, string>();
  const strangers = entries.filter(({ name }) => vertices.find(name) === undefined);
  for (const { name, value, line } of entries) {
    const [vertex, color] = [vertices.find(name), palette.colorOf(value)];
    if (vertex === undefined || color === undefined) continue;
    if ((labels.get(vertex) ?? color) !== color)
      throw new FormatError(`${quoted(vertex)} is given a second color.`, line);
    labels.set(vertex, color);
  }
  const [stranger] = strangers;
  if (stranger) {
    const problem = `${quoted(stranger.name)} is not a vertex of the graph.`;
    if (labels.size === 0) throw new FormatError(problem, stranger.line);
    const place = stranger.line ? ` on line ${stranger.line},` : "";
    notes.push(`Ignored ${counted(strangers.length, "row")}; for example,${place} ${problem}`);
  }
  if (labels.size === 0) notes.push("The file precolors no vertex.");
  const doubts = [...said.doubts, ...palette.doubts];
  const alternatives = doubts.map(({ meaning, options: own }) => ({
    meaning,
    options: { ...options, ...own, columns: { ...options.columns, ...own.columns } },
    note: `It could also be read ${meaning}: use ${flagsFor(own, "precolors-header")}.`,
  }));
  return {
    labels,
    notes: [...notes, ...alternatives.map(({ note }) => note)],
    meaning: [...new Set(doubts.map(({ taken }) => taken))].join(", ") || "as precolors",
    alternatives,
    table,
  };
}

/** Reads the colors of some of the given vertices. Throws a FormatError that names the cause. */
export function importLabels(
  input: string | Uint8Array,
  vertices: readonly string[],
  options: LabelOptions = {},
): ImportedLabels {
  const known = new Vertices(vertices);
  // An archive's order has the files about edges first.
  return firstReadable(
    entriesOf(input, options).toReversed(),
    options,
    (entry) => {
      const notes: string[] = [];
      return labelsOf(entry.text(notes), known, options, notes);
    },
    ({ labels }) => Math.min(labels.size, 1),
  );
}

/** Adds the vertices that a node table lists and no edge has. */
export function withListedVertices(
  scene: Scene,
  input: string | Uint8Array,
  options: LabelOptions = {},
): { scene: Scene; notes: string[] } {
  const { graph } = scene;
  if (graph.form !== "edges") return { scene, notes: [] };
  const vertices = new Vertices(graph.vertices);
  const text =
    entriesOf(input, options)
      .findLast(({ isAside }) => !isAside)
      ?.text([]) ?? "";
  const { entries, table } = assignmentOf(text, vertices, options);
  const added = new Set(
    entries.map(({ name }) => name).filter((name) => name && !vertices.find(name)),
  );
  if (!table?.header || added.size === 0 || added.size === entries.length)
    return { scene, notes: [] };
  checkLimit(graph.vertices.length + added.size, LIMITS.vertices, "vertices");
  return {
    scene: {
      ...scene,
      graph: {
        ...graph,
        vertices: [...graph.vertices, ...[...added].map((name) => checkName(name))],
      },
    },
    notes: [
      `Added ${counted(added.size, "vertex", "vertices")} with no edges from the node table.`,
    ],
  };
}
