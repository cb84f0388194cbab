// What a person can say about a file, and the command's flags that say the same.

export const ROLES = [
  "source",
  "target",
  "weight",
  "name",
  "start",
  "end",
  "day",
  "vertex",
  "color",
] as const;
export type Role = (typeof ROLES)[number];

/** A header's name, a place counted from 1, or null for no column. */
export type ColumnChoice = string | number | null;

export interface TableOptions {
  /** Whether the first row is a header, or the counts of vertices and edges. */
  header?: boolean;
  columns?: Partial<Record<Role, ColumnChoice>>;
}

export interface FileOptions {
  /** For bytes, a label such as "windows-1251". */
  encoding?: string;
  /** Its ending is a hint, for a text that fits two formats. */
  fileName?: string;
  /** Which file of a ZIP archive, or which sheet of a workbook. */
  entry?: string;
}

/** What is left out is found from the content. */
export interface ImportOptions extends TableOptions, FileOptions, ColorOptions {
  /** A reader's name. */
  format?: string;
  /** Whether 01/02/2024 has the day or the month first. */
  dates?: "dmy" | "mdy";
}

export interface LabelOptions extends TableOptions, FileOptions, ColorOptions {}

/** They hold for labels from any source: a file, an attribute or a column. */
export interface ColorOptions {
  /** The values that mean "not precolored", besides an empty cell. */
  free?: readonly string[];
  /** Whether "Red" and "red" are two colors or one. */
  letterCase?: "keep" | "ignore";
}

/** Another reasonable way to read a file. */
export interface Alternative<Options> {
  /** Completes "It could also be read …". */
  meaning: string;
  /** The options that choose it. */
  options: Options;
  /** Whether it is possible but far less likely, so that nobody need be asked. */
  isUnlikely?: boolean;
  /** The sentence that names it in `notes`, with its flags. */
  note: string;
}

const forShell = (value: string): string =>
  /^[\w.,/:+-]+$/.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`;

/** `headerFlag` is the flag for a header, which a file of precolors has apart from the graph's. */
export function flagsFor(options: ImportOptions & LabelOptions, headerFlag = "header"): string {
  const { entry, format, header, columns = {}, dates, free, letterCase } = options;
  const values = { entry, format, ...columns, dates, free: free?.join(","), case: letterCase };
  const flags = Object.entries(values).flatMap(([name, value]) => {
    const text = forShell(String(value ?? "none"));
    return value === undefined ? [] : [`--${name}${text.startsWith("-") ? "=" : " "}${text}`];
  });
  if (header !== undefined) flags.push(header ? `--${headerFlag}` : `--no-${headerFlag}`);
  return flags.join(" ");
}

/** The notes of a reading without those on its alternatives, for a page that shows these itself. */
export const ownNotes = ({
  notes,
  alternatives,
}: {
  notes: readonly string[];
  alternatives: readonly Alternative<unknown>[];
}): string[] => notes.filter((note) => !alternatives.some((each) => each.note === note));

/** A file or a pasted text. */
export interface Input {
  name: string;
  content: string | Uint8Array;
}
