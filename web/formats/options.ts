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
  /** How to read the sheet or file of labels beside the graph; null for none. */
  precolors?: LabelOptions | null;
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

/** A file of precolors has flags of its own for its header and its sheet. */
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

/** The reading that the `change` of options chooses. `size` says what it would give. */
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

/** What a reading has to say of itself. */
export interface Report<Options> {
  /** The file or sheet that was read. */
  entry: string;
  /** What this reading took it for, in the words of an alternative's `meaning`. */
  meaning: string;
  /** The doubts, what was changed or guessed, and at the end the alternatives. */
  notes: string[];
  /** The notes that make the reading doubtful. A person should see it before it replaces anything. */
  doubts: string[];
  alternatives: Alternative<Options>[];
}

/** The last step of a reading. Until then its notes, doubts and alternatives are kept apart. */
export function summedUp<Read extends Report<unknown>>(read: Read): Read {
  const { notes, doubts, alternatives } = read;
  const likely = alternatives.filter(({ isUnlikely }) => !isUnlikely);
  return {
    ...read,
    notes: [...doubts, ...notes, ...alternatives.map(({ note }) => note)],
    doubts: [...doubts, ...likely.map(({ note }) => note)],
  };
}

/** The notes of a reading without those on its alternatives, for a page that shows these itself. */
export const ownNotes = ({ notes, alternatives }: Report<unknown>): string[] =>
  notes.filter((note) => !alternatives.some((each) => each.note === note));

/** Notes and errors name flags in just these two forms, so that the page, which has menus, can drop them. */
export const withoutFlags = (message: string): string =>
  message.replace(/ \(--[^()]*\)/g, "").replace(/(could also be read .*?): use --.*$/, "$1.");
