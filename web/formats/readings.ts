// Compares all readers' claims on a text, and ranks the results. There is no fallback reader: a
// text that none claims is refused.
import { attempt, FormatError } from "../scene/errors.js";
import type { Scene } from "../scene/scene.js";
import { quoted } from "../wording/phrases.js";
import type { ImportOptions } from "./options.js";
import type { Claim, Contents, ReadContext, Reader, ReadOptions } from "./read/reader.js";
import { READERS } from "./readers.js";
import { explainUnread, refuseForeign, refuseStandIn } from "./refusals.js";

interface Candidate {
  reader: Reader;
  claim: Claim;
  isHinted: boolean;
}

export interface Reading extends Candidate {
  contents: Contents;
  context: ReadContext;
}

/**
 * Each interpretation drops some share of the edges as loops or repeats. One is rejected if its
 * share exceeds the lowest share by this much.
 */
const MOST_DROPPED = 1 / 8;

function readerNamed(format: string): Reader {
  const reader = READERS.find(({ name }) => name === format);
  if (reader) return reader;
  const known = READERS.map(({ name }) => name).join(", ");
  throw new FormatError(`The format ${quoted(format)} is unknown. Use one of ${known}.`);
}

/**
 * The readers to try. If the options or a signature in the text select one reader, no other is
 * tried.
 */
function readersFor(text: string, { format, columns = {} }: ImportOptions): readonly Reader[] {
  if (format && !text && !readerNamed(format).takesSheets)
    throw new FormatError(`A sheet holds cells, so it cannot be in the format ${quoted(format)}.`);
  if (format) return [readerNamed(format)];
  refuseStandIn(text);
  const marked = READERS.find((reader) => reader.isMarked?.(text));
  if (marked) return [marked];
  refuseForeign(text);
  if ((columns.start ?? columns.end ?? undefined) !== undefined) return [readerNamed("intervals")];
  const namesEnds = (columns.source ?? columns.target ?? undefined) !== undefined;
  return namesEnds
    ? ["csv", "edge-list"].map(readerNamed)
    : READERS.filter(({ takesSheets }) => text || takesSheets);
}

function candidatesFor(text: string, options: ReadOptions, objections: FormatError[]): Candidate[] {
  const readers = readersFor(text, options);
  const fileName = options.fileName?.replace(/\.gz$/i, "") ?? "";
  const candidates = readers.flatMap((own) =>
    (attempt(() => own.claims?.(text, options), objections) ?? []).map((claim) => {
      const reader = claim.options?.format ? readerNamed(claim.options.format) : own;
      return { reader, claim, isHinted: !!reader.fileNames?.test(fileName) };
    }),
  );
  const allowed = candidates.filter(({ reader }) => !options.format || reader === readers[0]);
  if (allowed.length > 0 || readers.length > 1) return allowed;
  return readers.map((reader) => ({ reader, claim: { fit: "sure" }, isHinted: false }));
}

export const optionsOf = ({ reader, claim }: Candidate, given: ImportOptions): ImportOptions => ({
  ...given,
  ...claim.options,
  format: reader.name,
  columns: { ...given.columns, ...claim.options?.columns },
});

function readAs(text: string, candidate: Candidate, given: ReadOptions): Reading {
  const { note, fit, fitsAnyWords = fit === "fair" } = candidate.claim;
  const context: ReadContext = {
    ...optionsOf(candidate, given),
    cells: given.cells,
    notes: note ? [note] : [],
    doubts: [],
  };
  const contents = candidate.reader.read(text, context);
  const { graph } = contents.scene;
  // Almost any text parses as isolated vertices or unrelated pairs, so warn if that is all there
  // is.
  if (
    fitsAnyWords &&
    !given.format &&
    !candidate.isHinted &&
    graph.form === "edges" &&
    !context.isLinked
  ) {
    context.isUnrelated = true;
    context.doubts.push(
      graph.edges.length === 0
        ? "No edges were found, so this may be no graph."
        : "No value occurs at both ends of the edges, so this may be other data and no graph.",
    );
  }
  return { ...candidate, context, contents };
}

const sizeOf = ({ graph }: Scene): number => (graph.form === "edges" ? graph.edges.length : 0);

function fingerprintOf({ graph, precoloring }: Scene): string {
  if (graph.form !== "edges")
    return JSON.stringify([graph, [...precoloring]], (_, part) =>
      part instanceof Map ? [...part] : part,
    );
  const edges = graph.edges.map(
    ([u, v, weight]) => `${u < v ? `${u}\0${v}` : `${v}\0${u}`}\0${weight}`,
  );
  return [...graph.vertices.toSorted(), ...edges.sort()].join("\x01");
}

function withoutRepeats(readings: readonly Reading[]): Reading[] {
  const isSame = (
    { contents: { scene: a } }: Reading,
    { contents: { scene: b } }: Reading,
  ): boolean => sizeOf(a) === sizeOf(b) && fingerprintOf(a) === fingerprintOf(b);
  return readings.filter((each, at) => !readings.slice(0, at).some((other) => isSame(each, other)));
}

function withoutMisreadings(readings: readonly Reading[]): Reading[] {
  const shareDropped = ({ context: { dropped = 0 }, contents }: Reading): number =>
    dropped / Math.max(1, dropped + sizeOf(contents.scene));
  const least = Math.min(...readings.map(shareDropped));
  return readings.filter((each) => each.isHinted || shareDropped(each) < least + MOST_DROPPED);
}

const byPrecedence = (a: Candidate, b: Candidate): number =>
  Number(b.isHinted) - Number(a.isHinted) || (a.claim.order ?? 0) - (b.claim.order ?? 0);

/** The plausible interpretations of a text, the best first. Throws a FormatError if there is none. */
export function readingsOf(text: string, options: ReadOptions): [Reading, ...Reading[]] {
  const objections: FormatError[] = [];
  const failures: FormatError[] = [];
  const candidates = candidatesFor(text, options, objections).sort(byPrecedence);
  // If some claim is sure, weaker claims are skipped even when the sure one fails to parse. The
  // file is then a broken one in that format, not a valid one in another.
  const hasSure = candidates.some(({ claim }) => claim.fit === "sure");
  const readings: Reading[] = [];
  const broken = new Set<Reader>();
  for (const candidate of candidates) {
    const { reader, claim, isHinted } = candidate;
    if (broken.has(reader) || (hasSure && claim.fit !== "sure" && !isHinted)) continue;
    const reading = attempt(() => readAs(text, candidate, options), failures);
    if (reading) readings.push(reading);
    else if (!readings.some((each) => each.reader === reader)) broken.add(reader);
  }
  const [best, ...others] = withoutRepeats(withoutMisreadings(readings));
  if (best) return [best, ...others];
  throw (
    failures[0] ??
    objections[0] ??
    explainUnread(text || (options.cells().rows[0]?.cells.join(" ") ?? ""))
  );
}
