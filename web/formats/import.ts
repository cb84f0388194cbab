import { FormatError } from "../scene/errors.js";
import type { Scene } from "../scene/scene.js";
import { counted } from "../wording/phrases.js";
import { describeSize } from "../wording/summary.js";
import { type Entry, entriesOf, firstReadable } from "./entries.js";
import { asColors } from "./labels/colors.js";
import { isLessonText } from "./lesson-file.js";
import { type Alternative, flagsFor, type ImportOptions } from "./options.js";
import { EDGE_TABLE } from "./read/edges/columns.js";
import type { Contents } from "./read/reader.js";
import { optionsOf, type Reading, readingsOf } from "./readings.js";
import type { TablePreview } from "./tables/columns.js";
import { frameAsCsv } from "./tables/frames.js";
import { plainName } from "./tables/sheet.js";

export interface Imported extends Contents {
  format: string;
  /** What was changed or guessed, and at the end the alternatives. */
  notes: string[];
  /** The notes that make the reading doubtful. A person should see it before it replaces anything. */
  doubts: string[];
  /** What this reading took the text for, in the words of an alternative's `meaning`. */
  meaning: string;
  alternatives: Alternative<ImportOptions>[];
  /** For a table, its first rows and what each column was taken for. */
  table?: TablePreview;
  /** For each attribute, what was taken for no color, or for one color in two spellings. */
  attributeNotes: ReadonlyMap<string, string[]>;
}

const MOST_NOTES = 12;
const MOST_ALTERNATIVES = 3;

const meaningOf = ({ claim, reader }: Reading): string =>
  claim.meaning ?? `in the format ${reader.label}`;

function sizeOf({ graph }: Scene): string {
  if (graph.form === "edges")
    return ` (${describeSize(graph.vertices.length, graph.edges.length)})`;
  return graph.form === "intervals" ? ` (${counted(graph.intervals.size, "interval")})` : "";
}

function alternativeOf(reading: Reading, given: ImportOptions): Alternative<ImportOptions> {
  const meaning = meaningOf(reading);
  const flags = flagsFor(optionsOf(reading, {}));
  return {
    meaning,
    options: optionsOf(reading, given),
    isUnlikely: reading.claim.isUnlikely,
    note: `It could also be read ${meaning}${sizeOf(reading.contents.scene)}: use ${flags}.`,
  };
}

function abridged(notes: readonly string[]): string[] {
  if (notes.length <= MOST_NOTES) return [...notes];
  const half = MOST_NOTES / 2;
  return [
    ...notes.slice(0, half),
    `${notes.length - MOST_NOTES} more notes.`,
    ...notes.slice(-half),
  ];
}

/** A sheet of remarks reads as a graph too: as lone vertices, or as pairs that share none. */
function meritOf({ scene: { graph }, table }: Imported, { isSheet }: Entry): number {
  const ends =
    graph.form === "edges" ? graph.edges.flatMap((edge) => [edge[0], edge[1]]) : undefined;
  if (ends?.length === 0) return 0;
  if (!isSheet) return 1;
  const hasHeader = !ends || EDGE_TABLE.isHeader(table?.header?.map(plainName) ?? []);
  return hasHeader ? 3 : new Set(ends).size < ends.length ? 2 : 1;
}

function importEntry(entry: Entry, options: ImportOptions): Imported {
  const notes: string[] = [];
  const text = entry.text(notes);
  if (isLessonText(text))
    throw new FormatError(
      "This is a lesson, not one graph. Open it on the page, or give it to link or to export --to scorm.",
    );
  const frame = options.format === "json" ? undefined : frameAsCsv(text);
  if (frame) notes.push("This JSON is a data frame, and was read as its table.");
  const [best, ...others] = readingsOf(frame ?? text, { ...options, fileName: entry.name });
  const alternatives = others
    .slice(0, MOST_ALTERNATIVES)
    .map((each) => alternativeOf(each, options));
  const attributes = Array.from(best.contents.attributes, ([name, values]) => ({
    name,
    ...asColors(values, options),
  }));
  return {
    ...best.contents,
    attributes: new Map(attributes.map(({ name, labels }) => [name, labels])),
    attributeNotes: new Map(attributes.map(({ name, notes }) => [name, notes])),
    format: best.reader.name,
    doubts: [
      ...best.context.doubts,
      ...alternatives.filter(({ isUnlikely }) => !isUnlikely).map(({ note }) => note),
    ],
    notes: [
      ...best.context.doubts,
      ...abridged([...notes, ...best.context.notes]),
      ...alternatives.map(({ note }) => note),
    ],
    meaning: meaningOf(best),
    alternatives,
    table: best.context.table,
  };
}

/** Reads a graph in any known format. Throws a FormatError that names the cause. */
export function importGraph(input: string | Uint8Array, options: ImportOptions = {}): Imported {
  return firstReadable(
    entriesOf(input, options),
    options,
    (entry) => importEntry(entry, options),
    meritOf,
  );
}
