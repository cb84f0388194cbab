// The options for importing a file, and the command-line flags that correspond to them.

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

/** Identifies a column by its heading or by its number, from 1. Null means no column. */
export type ColumnChoice = string | number | null;

export interface TableOptions {
  /** Whether the first row is not data, but a header or the counts of vertices and edges. */
  header?: boolean;
  columns?: Partial<Record<Role, ColumnChoice>>;
}

export interface FileOptions {
  /** The text encoding, such as "windows-1251". It applies only if the input is bytes. */
  encoding?: string;
  /** The file's name. Its extension is a hint when a text fits two formats. */
  fileName?: string;
  /** The name of the file to read from a ZIP archive, or of the sheet to read from a workbook. */
  entry?: string;
}

/** Options for importing a graph. Any that is left out is detected from the content. */
export interface ImportOptions extends TableOptions, FileOptions, ColorOptions {
  /** The file format, as the `name` of one of the `READERS`. */
  format?: string;
  /** Whether 01/02/2024 has the day or the month first. */
  dates?: "dmy" | "mdy";
  /** How to read the sheet or file of labels beside the graph; null for none. */
  precolors?: LabelOptions | null;
}

export interface LabelOptions extends TableOptions, FileOptions, ColorOptions {}

/**
 * Options for turning values into colors, whether they come from a file, an attribute or a column.
 */
export interface ColorOptions {
  /** The values that mean "not precolored", besides an empty cell. */
  free?: readonly string[];
  /** Whether "Red" and "red" are two colors or one. */
  letterCase?: "keep" | "ignore";
}

/** Another reasonable way to read a file. */
export interface Alternative<Options> {
  /** A description that completes the sentence "It could also be read …". */
  meaning: string;
  /** The import options that select this interpretation. */
  options: Options;
  /** Whether it is possible but so unlikely that the user need not be asked. */
  isUnlikely?: boolean;
  /** The sentence in `notes` that describes this alternative and gives its command-line flags. */
  note: string;
}

const forShell = (value: string): string =>
  /^[\w.,/:+-]+$/.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`;

/**
 * The command-line flags for some options. A file of precolors has its own header and entry flags,
 * which start with `prefix`.
 */
function flagsFor(options: ImportOptions, prefix = ""): string[] {
  const { entry, format, header, columns = {}, dates, free, letterCase, precolors } = options;
  const values = {
    [`${prefix}entry`]: entry,
    format,
    ...columns,
    dates,
    free: free?.join(","),
    case: letterCase,
  };
  const flags = Object.entries(values).flatMap(([name, value]) => {
    const text = forShell(String(value ?? "none"));
    return value === undefined ? [] : [`--${name}${text.startsWith("-") ? "=" : " "}${text}`];
  });
  if (header !== undefined) flags.push(`--${header ? "" : "no-"}${prefix}header`);
  return precolors ? [...flags, ...flagsFor(precolors, "precolors-")] : flags;
}

/**
 * Builds an alternative interpretation. Its note lists the options in `change` as command-line
 * flags, and `size` describes the resulting graph.
 */
export const alternativeOf = <Options extends ImportOptions>(
  meaning: string,
  change: ImportOptions,
  options: Options,
  { isUnlikely, size = "" }: { isUnlikely?: boolean; size?: string } = {},
): Alternative<Options> => ({
  meaning,
  options,
  isUnlikely,
  note: `It could also be read ${meaning}${size}: use ${flagsFor(change).join(" ")}.`,
});

/**
 * The report on one interpretation of a file: what was read, what was guessed, and the
 * alternatives.
 */
export interface Report<Options> {
  /** The file or sheet that was read. */
  entry: string;
  /** A description of this interpretation, phrased like an alternative's `meaning`. */
  meaning: string;
  /**
   * All messages for the user: the doubts, then what was changed or guessed, then the alternatives.
   */
  notes: string[];
  /** The notes that suggest a misreading. If there are any, the user should confirm the import. */
  doubts: string[];
  alternatives: Alternative<Options>[];
}

/**
 * Finishes a report: adds its doubts and alternatives to `notes`, and its likely alternatives to
 * `doubts`.
 */
export function summedUp<Read extends Report<unknown>>(read: Read): Read {
  const { notes, doubts, alternatives } = read;
  const likely = alternatives.filter(({ isUnlikely }) => !isUnlikely);
  return {
    ...read,
    notes: [...doubts, ...notes, ...alternatives.map(({ note }) => note)],
    doubts: [...doubts, ...likely.map(({ note }) => note)],
  };
}

/** A report's notes without those about alternatives, which the page shows separately. */
export const ownNotes = ({ notes, alternatives }: Report<unknown>): string[] =>
  notes.filter((note) => !alternatives.some((each) => each.note === note));

/**
 * Removes command-line flags from a message, for the page, which has menus instead. Messages must
 * mention flags only as " (--flag)" or as ": use --flag" after "could also be read …".
 */
export const withoutFlags = (message: string): string =>
  message.replace(/ \(--[^()]*\)/g, "").replace(/(could also be read .*?): use --.*$/, "$1.");
