import type { Labels, Scene } from "../../scene/scene.js";
import type { ImportOptions } from "../options.js";
import type { TablePreview } from "../tables/columns.js";
import type { Table } from "../tables/rows.js";

export interface Contents {
  scene: Scene;
  /** Attributes that could serve as precolors. */
  attributes: ReadonlyMap<string, Labels>;
}

export interface ReadOptions extends ImportOptions {
  /** A sheet's own cells, or the text split once for all readers. */
  cells(): Table;
}

/** The options of one reading, and what the reader has to say of it. */
export interface ReadContext extends ReadOptions {
  /** What was changed or guessed. */
  notes: string[];
  /** Why it may not be what the person meant to open. */
  doubts: string[];
  /** Whether some vertex is the first end of one edge and the second of another. */
  isLinked?: boolean;
  /** Whether nothing but the lack of a better reading makes it a graph. */
  isUnrelated?: boolean;
  /** How many loops and repeats were left out. A misreading tends to make many. */
  dropped?: number;
  table?: TablePreview;
}

/** A way to read a text that accounts for all of it. */
export interface Claim {
  /** "sure" if the text bears it out: by a header's names, or by counts or lists that agree. */
  fit: "sure" | "fair";
  /** Whether a text that is no graph would fit too. By default, a fair fit does. */
  fitsAnyWords?: boolean;
  /** Completes "It could also be read …". By default the reader's label does. */
  meaning?: string;
  /** The options that lead the reader to it. */
  options?: ImportOptions;
  /** Of claims that fit alike the lowest is taken. By default 0. */
  order?: number;
  /** As in an `Alternative`. */
  isUnlikely?: boolean;
  /** To be said if it is taken. */
  note?: string;
}

export interface Reader {
  name: string;
  label: string;
  /** File names that speak for this reader. */
  fileNames?: RegExp;
  /** Whether it also reads a sheet, whose text is empty. */
  takesSheets?: boolean;
  /** Whether the text has a mark that only this format has. It is then read by no other. */
  isMarked?(text: string): boolean;
  /** May throw a FormatError that says why there is none, to be shown if no reader has one. */
  claims?(text: string, options: ReadOptions): Claim[];
  read(text: string, context: ReadContext): Contents;
}
