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
  /**
   * The input as a table: a sheet's cells, or the text split into cells. It is cached for all
   * readers.
   */
  cells(): Table;
}

/** The options for one run of a reader, and the fields in which the reader reports on that run. */
export interface ReadContext extends ReadOptions {
  /** Notes for the user on what the reader changed or guessed. */
  notes: string[];
  /** Warnings that the file may have been misread, or may not be a graph. */
  doubts: string[];
  /** Whether some vertex is the first end of one edge and the second of another. */
  isLinked?: boolean;
  /**
   * Set if the result has no sign of being a graph: no edges, or no vertex that is both a source
   * and a target.
   */
  isUnrelated?: boolean;
  /** How many loops and repeated edges were dropped. Many of them suggest a misreading. */
  dropped?: number;
  table?: TablePreview;
}

/** A reader's proposal of one way to read the whole text. The claims of all readers are compared. */
export interface Claim {
  /**
   * "sure" if the text has positive evidence, such as a header's names, or counts or lists that
   * agree. "fair" if it merely parses.
   */
  fit: "sure" | "fair";
  /**
   * Whether a text that is not a graph could fit this claim too. By default that holds if `fit` is
   * "fair".
   */
  fitsAnyWords?: boolean;
  /**
   * A description that completes "It could also be read …". By default it names the reader's
   * format.
   */
  meaning?: string;
  /** The options that make the reader read the text in this way. */
  options?: ImportOptions;
  /** Breaks ties between claims of equal fit: the lowest wins. By default 0. */
  order?: number;
  /**
   * Whether this interpretation is possible but so unlikely that the user need not be asked about
   * it.
   */
  isUnlikely?: boolean;
  /** A note for the user, if this claim is chosen. */
  note?: string;
}

export interface Reader {
  name: string;
  label: string;
  /** File names that suggest this reader's format. */
  fileNames?: RegExp;
  /** Whether the reader also accepts a workbook's sheet, which has cells but an empty text. */
  takesSheets?: boolean;
  /**
   * Whether the text has a signature that is unique to this format. If so, no other reader is
   * tried.
   */
  isMarked?(text: string): boolean;
  /**
   * The ways in which this reader could read the text. It may instead throw a FormatError that says
   * why there is none, which is shown if no reader has a claim.
   */
  claims?(text: string, options: ReadOptions): Claim[];
  read(text: string, context: ReadContext): Contents;
}
