// Reads one file or sheet as a graph, giving the best interpretation and listing the alternatives.
import type { Scene } from "../scene/scene.js";
import { counted } from "../wording/phrases.js";
import { describeSize } from "../wording/summary.js";
import type { Source } from "./entries.js";
import { asColors } from "./labels/colors.js";
import { alternativeOf, type ImportOptions, type Report } from "./options.js";
import type { Contents } from "./read/reader.js";
import { optionsOf, type Reading, readingsOf } from "./readings.js";
import type { TablePreview } from "./tables/columns.js";
import { frameIn } from "./tables/frames.js";

export interface GraphReading extends Contents, Report<ImportOptions> {
  format: string;
  /** For a figure, the parts of its view that it names. */
  parts?: readonly string[];
  /** For a table, its first rows and what each column was taken for. */
  table?: TablePreview;
  /**
   * For each vertex attribute, notes on the values that were read as "no color" or merged as one
   * color.
   */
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

function abridged(notes: readonly string[]): string[] {
  if (notes.length <= MOST_NOTES) return [...notes];
  const half = MOST_NOTES / 2;
  return [
    ...notes.slice(0, half),
    `${notes.length - MOST_NOTES} more notes.`,
    ...notes.slice(-half),
  ];
}

/**
 * Scores how likely an entry is to be the graph. Remarks and labels also parse as graphs, but score
 * low, since they give isolated vertices or pairs with no vertex in common.
 */
function meritOf({ contents: { scene }, context, claim }: Reading, isSheet: boolean): number {
  if (scene.graph.form === "edges" && scene.graph.edges.length === 0) return 0;
  return (context.isUnrelated ? 1 : 2) + (isSheet && claim.fit === "sure" ? 0.5 : 0);
}

/**
 * Reads one entry as a graph. Two results help to choose among several entries. `merit` scores how
 * surely this entry is the graph. `isOnlyGraph` says that it cannot be labels instead, which is
 * never certain for a table or a dict.
 */
export function readGraph(
  source: Source,
  options: ImportOptions,
): { read: GraphReading; merit: number; isOnlyGraph: boolean } {
  const { name, text } = source;
  const frame = options.format === "json" ? undefined : frameIn(text);
  const cells = frame ? () => frame : source.cells;
  const [best, ...others] = readingsOf(frame ? "" : text, { ...options, fileName: name, cells });
  const framed = frame ? ["This JSON is a data frame, and was read as its table."] : [];
  const pinned = source.entry.isInner ? { entry: name } : {};
  const attributes = Array.from(best.contents.attributes, ([key, values]) => ({
    key,
    ...asColors(values, options),
  }));
  const read = {
    scene: best.contents.scene,
    attributes: new Map(attributes.map(({ key, labels }) => [key, labels])),
    attributeNotes: new Map(attributes.map(({ key, notes }) => [key, notes])),
    format: best.reader.name,
    entry: name,
    meaning: meaningOf(best),
    notes: abridged([...source.notes, ...framed, ...best.context.notes]),
    doubts: best.context.doubts,
    alternatives: others.slice(0, MOST_ALTERNATIVES).map((each) =>
      alternativeOf(
        meaningOf(each),
        optionsOf(each, pinned),
        optionsOf(each, { ...options, ...pinned }),
        {
          isUnlikely: each.claim.isUnlikely,
          size: sizeOf(each.contents.scene),
        },
      ),
    ),
    table: best.context.table,
  };
  const { fit, fitsAnyWords } = best.claim;
  const isOnlyGraph = fit === "sure" && !fitsAnyWords && !read.table && read.format !== "json";
  return { read, merit: meritOf(best, !text), isOnlyGraph };
}
