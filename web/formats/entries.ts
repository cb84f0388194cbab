// What a file holds: itself, the files that it unpacks to, or a workbook's sheets.
import { attempt, FormatError } from "../scene/errors.js";
import { inWords, quoted } from "../wording/phrases.js";
import { decode, tidy } from "./decode.js";
import { readTable, type Table } from "./tables/rows.js";

/** Plain data, so that a worker can hand it over. */
export interface Entry {
  name: string;
  content: string | Uint8Array | Table;
  /** Whether it came out of an archive or a workbook. */
  isInner?: boolean;
  /** By its name it holds no data, or it is a hidden sheet. It is read only if it is asked for. */
  isAside?: boolean;
  notes?: string[];
}

const MOST_TRIED = 10;

/** An entry that is being read. It is decoded and split at most once. */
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

  /** Empty for a sheet. Throws if a file is empty or is no text. */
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

  /** Where a file has several entries, an error says which one it is about. */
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

/** The one that is asked for, or else the first few that may hold data. */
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

/** The text of a file that is no archive and no workbook, or of the only file in one. */
export const textOf = ([entry, other]: readonly Entry[], encoding?: string): string =>
  entry && !other ? new Source(entry, encoding).text : "";
