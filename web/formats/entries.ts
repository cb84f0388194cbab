// The texts that a file holds: itself, what it unpacks to, or a workbook's sheets.
import { FormatError } from "../scene/errors.js";
import { checkLimit, LIMITS } from "../scene/limits.js";
import { inWords, quoted } from "../wording/phrases.js";
import { decode, tidy } from "./decode.js";
import { type Alternative, type FileOptions, flagsFor } from "./options.js";
import { gunzip, isGzip, isZip, unzip } from "./packed/archives.js";
import { isWorkbook, type Sheet, sheetsOf } from "./packed/workbook.js";

export interface Entry {
  name: string;
  /** Whether it came out of an archive or a workbook. */
  isInner: boolean;
  isSheet?: boolean;
  /** By its name it holds no data, or it is a hidden sheet. It is read only if it is asked for. */
  isAside?: boolean;
  text(notes: string[]): string;
}

const SYSTEM_FILE = /(^|\/)(\.|__MACOSX\/)|(^|\/)$/;
const NO_DATA =
  /(^|\/)(readme[^/]*|(licen[cs]e|copying)(\.txt)?|meta\.[^/]*)$|\.(html?|md|pdf|png|jpe?g|svg|bib)$/i;
/** A data set's other files, which are tried after those that may hold its edges. */
const ABOUT_VERTICES =
  /node|vert|label|feat|attr|colou?r|class|communit|(^|\/)ent\.|\.(clu|content|vec)$/i;
const MOST_ENTRIES_TRIED = 10;

function entryOf(
  name: string,
  content: string | Uint8Array,
  isInner: boolean,
  encoding?: string,
): Entry {
  return {
    name,
    isInner,
    text(notes) {
      const text = tidy(typeof content === "string" ? content : decode(content, encoding, notes));
      if (text.trim() === "")
        throw new FormatError("There is nothing to read: the file or text is empty.");
      return text;
    },
  };
}

function sheetEntry({ name, csv, notes: own, isHidden }: Sheet): Entry {
  function text(notes: string[]): string {
    notes.push(...own);
    return csv;
  }
  return { name, isInner: true, isSheet: true, isAside: isHidden, text };
}

function filesIn(archive: Uint8Array, encoding: string | undefined): Entry[] {
  const files = unzip(archive);
  if (isWorkbook(files)) return sheetsOf(files).map(sheetEntry);
  if (files.has("mimetype") || files.has("[Content_Types].xml"))
    throw new FormatError(
      "This is an office document, but no .xlsx workbook. Save the sheet as .xlsx or CSV.",
    );
  const isLate = (name: string): number => Number(ABOUT_VERTICES.test(name.replace(/.*\//, "")));
  return [...files]
    .filter(([name]) => !SYSTEM_FILE.test(name))
    .sort(([a, first], [b, second]) => isLate(a) - isLate(b) || second.length - first.length)
    .map(([name, bytes]) => ({
      ...entryOf(name, bytes, true, encoding),
      isAside: NO_DATA.test(name),
    }));
}

/** In the order in which they should be tried. */
export function entriesOf(
  input: string | Uint8Array,
  { encoding, fileName = "", entry }: FileOptions,
): Entry[] {
  checkLimit(input.length, LIMITS.fileBytes, "bytes");
  const content = typeof input !== "string" && isGzip(input) ? gunzip(input) : input;
  if (typeof content === "string" || !isZip(content))
    return [entryOf(fileName, content, false, encoding)];
  const all = filesIn(content, encoding);
  if (all.length === 0) throw new FormatError("The archive or workbook holds nothing to read.");
  const chosen =
    entry === undefined
      ? all
      : all.filter(({ name }) => name === entry || name.endsWith(`/${entry}`));
  // What was asked for, or is all that there is, is tried whatever its name.
  if (chosen.length > 0)
    return chosen.every(({ isAside }) => isAside)
      ? chosen.map((each) => ({ ...each, isAside: false }))
      : chosen;
  const known = inWords(
    all.map(({ name }) => quoted(name)),
    10,
  );
  throw new FormatError(`There is no file or sheet ${quoted(entry ?? "")} inside, only ${known}.`);
}

/** The text of a file that is not an archive, and otherwise of the first one inside. */
export const textOf = (input: string | Uint8Array, encoding?: string): string =>
  entriesOf(input, { encoding })
    .find(({ isAside }) => !isAside)
    ?.text([]) ?? "";

/**
 * Reads the first of the entries with the highest `merit`. It names the next few that can be read as
 * alternatives, and the others as passed over.
 */
export function firstReadable<
  Options extends FileOptions,
  Result extends { notes: string[]; meaning: string; alternatives: Alternative<Options>[] },
>(
  all: readonly Entry[],
  options: Options,
  read: (entry: Entry) => Result,
  merit: (result: Result, entry: Entry) => number,
): Result {
  const entries = all.filter(({ isAside }) => !isAside);
  const failures: FormatError[] = [];
  const results = entries.slice(0, MOST_ENTRIES_TRIED).flatMap((entry) => {
    try {
      return [{ entry, result: read(entry) }];
    } catch (error) {
      if (!(error instanceof FormatError) || !entry.isInner) throw error;
      failures.push(new FormatError(`${entry.name}: ${error.message}`));
      return [];
    }
  });
  const [first, ...others] = results.toSorted(
    (a, b) => merit(b.result, b.entry) - merit(a.result, a.entry),
  );
  if (!first) throw failures[0];
  const { entry, result } = first;
  if (all.length === 1) return result;
  const unread = all.filter((each) => !results.some((read) => read.entry === each));
  const alternatives = others.map(({ entry: { name } }) => ({
    meaning: `from ${quoted(name)}`,
    options: { ...options, entry: name },
    note: `It could also be read from ${quoted(name)}: use ${flagsFor({ entry: name })}.`,
  }));
  const passed = inWords(
    unread.map(({ name }) => quoted(name)),
    10,
  );
  const rest =
    unread.length > 0 ? `, and passed over ${passed}. ${failures[0]?.message ?? ""}` : ".";
  return {
    ...result,
    meaning: `from ${quoted(entry.name)}, ${result.meaning}`,
    notes: [
      `Read ${quoted(entry.name)}${rest}`.trim(),
      ...result.notes,
      ...alternatives.map(({ note }) => note),
    ],
    alternatives: [...result.alternatives, ...alternatives],
  };
}
