// The entries of an imported file: the file itself, the files in an archive, or a workbook's
// sheets.
import { attempt, FormatError } from "../scene/errors.js";
import { inWords, quoted } from "../wording/phrases.js";
import { decode, tidy } from "./decode.js";
import { readTable, type Table } from "./tables/rows.js";

/** One file or sheet. It is plain data, so that it can be sent from a worker. */
export interface Entry {
  name: string;
  content: string | Uint8Array | Table;
  /** Whether the entry came out of an archive or a workbook. */
  isInner?: boolean;
  /**
   * Set for a hidden sheet, or a file whose name (such as README) says that it has no data. It is
   * read only on request, or if there is nothing else.
   */
  isAside?: boolean;
  notes?: string[];
}

const MOST_TRIED = 10;

/** A file or sheet that is being read. It caches the decoded text and the parsed cells. */
export class Source {
  readonly name: string;
  readonly notes: string[];
  private decoded: string | undefined;
  private table: Table | undefined;

  constructor(
    readonly entry: Entry,
    private readonly encoding?: string,
  ) {
    const { name, content, notes = [] } = entry;
    [this.name, this.notes] = [name, [...notes]];
    if (typeof content === "object" && "rows" in content)
      [this.decoded, this.table] = ["", content];
  }

  /** The file's text, or "" for a workbook's sheet. Throws if a file is empty or binary. */
  get text(): string {
    if (this.decoded !== undefined) return this.decoded;
    const content = this.entry.content as string | Uint8Array;
    const text = tidy(
      typeof content === "string" ? content : decode(content, this.encoding, this.notes),
    );
    if (text.trim() === "")
      throw new FormatError("There is nothing to read: the file or text is empty.");
    this.decoded = text;
    return text;
  }

  readonly cells = (): Table => {
    this.table ??= readTable(this.text);
    return this.table;
  };

  /**
   * Runs `read`, and returns its result in a list, or an empty list after adding its error to
   * `failures`. An error from an archive or workbook is prefixed with the entry's name.
   */
  attempt<Result>(read: () => Result, failures: FormatError[]): Result[] {
    const own: FormatError[] = [];
    const result = attempt(read, own);
    for (const error of own)
      failures.push(this.entry.isInner ? new FormatError(`${this.name}: ${error.message}`) : error);
    return result === undefined ? [] : [result];
  }
}

export const namesOf = (sources: readonly Source[]): string =>
  inWords(
    sources.map(({ name }) => quoted(name)),
    10,
  );

/** The file or sheet named `wanted`, or else the first few that may hold data. */
export function sourcesToTry(all: readonly Source[], wanted?: string): Source[] {
  const named = all.filter(({ name }) => name === wanted);
  const chosen =
    named.length > 0
      ? named
      : all.filter(({ name }) => wanted === undefined || name.endsWith(`/${wanted}`));
  if (chosen.length === 0)
    throw new FormatError(
      `There is no file or sheet ${quoted(wanted ?? "")} inside, only ${namesOf(all)}.`,
    );
  const withData = chosen.filter(({ entry }) => !entry.isAside);
  return (withData.length > 0 ? withData : chosen).slice(0, MOST_TRIED);
}

/** The text of the only entry, or "" if there are several or it is a workbook's sheet. */
export const textOf = ([entry, other]: readonly Entry[], encoding?: string): string =>
  entry && !other ? new Source(entry, encoding).text : "";
