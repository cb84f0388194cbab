// The Open dialog's preview: the possible interpretations of the chosen files, before any of them
// is applied to a document.
import { type Imported, readDataset } from "../formats/dataset.js";
import { type Entry, Source } from "../formats/entries.js";
import { type ImportedLabels, labelsIn, readLabels } from "../formats/labels.js";
import { type ImportOptions, ownNotes } from "../formats/options.js";
import { ColorsNotGraph } from "../formats/refusals.js";
import { attempt, FormatError } from "../scene/errors.js";
import { makeReactive } from "./reactive.js";

export interface Choice extends ImportOptions {
  /** The files hold no graph, but precolors for the one that is open. */
  isForOpenGraph?: boolean;
}

/** A graph, labels for the open graph, or a graph with its labels. */
export interface Reading {
  graph?: Imported;
  labels?: ImportedLabels;
  /**
   * Warnings and notes on this interpretation. Neither list mentions the alternative
   * interpretations, which the page shows separately.
   */
  doubts: string[];
  notes: string[];
}

export interface Way {
  meaning: string;
  choice: Choice;
  isUnlikely?: boolean;
}

export type EntryRole = "graph" | "precolors" | "unused";

export class Preview {
  /** The possible interpretations of the files, the likeliest first. */
  ways: Way[] = [];
  chosen = 0;
  /**
   * Caches each interpretation. One is parsed only when it is shown, since the files may be large.
   */
  private readonly readings = new WeakMap<Choice, Reading | FormatError>();

  constructor(
    readonly entries: readonly Entry[],
    /** The vertices of the graph that was open when the files were chosen. */
    private readonly vertices: readonly string[],
  ) {
    makeReactive<Preview>(this, ["ways", "chosen"]);
  }

  get hasOpenGraph(): boolean {
    return this.vertices.length > 0;
  }

  get choice(): Choice {
    return this.ways[this.chosen]?.choice ?? {};
  }

  get result(): Reading | FormatError {
    return this.resultOf(this.choice);
  }

  /** The result of the chosen interpretation. Undefined if the files cannot be read in that way. */
  get reading(): Reading | undefined {
    return this.result instanceof FormatError ? undefined : this.result;
  }

  /**
   * Whether the interpretation is so uncertain that the user should confirm it before it is opened.
   */
  get isDoubtful(): boolean {
    return (
      !this.reading ||
      this.reading.doubts.length > 0 ||
      this.ways.slice(1).some(({ isUnlikely }) => !isUnlikely)
    );
  }

  resultOf(choice: Choice): Reading | FormatError {
    const failures: FormatError[] = [];
    const result =
      this.readings.get(choice) ??
      attempt(() => this.read(choice), failures) ??
      (failures[0] as FormatError);
    this.readings.set(choice, result);
    return result;
  }

  /**
   * Chooses the initial interpretation. Files that are not clearly a graph may be taken as
   * precolors for the open graph.
   */
  detect(choice: Choice): void {
    this.choose(choice);
    const { result, ways } = this;
    if (choice.isForOpenGraph || !this.hasOpenGraph || this.reading?.labels) return;
    const isNoGraph = result instanceof FormatError || result.doubts.length > 0;
    if (!(result instanceof ColorsNotGraph || (isNoGraph && this.fitsOpenGraph(choice)))) return;
    this.choose({ ...choice, isForOpenGraph: true });
    if (!(result instanceof FormatError)) this.ways = [...this.ways, ...ways.slice(0, 1)];
  }

  /** Reads the files as `choice` says, and lists the alternative interpretations in `ways`. */
  choose(choice: Choice): void {
    const result = this.resultOf(choice);
    const { graph, labels } = result instanceof FormatError ? ({} as Reading) : result;
    const others = graph
      ? graph.alternatives.map(({ options, ...way }) => ({ ...way, choice: options }))
      : (labels?.alternatives ?? []).map(({ options, ...way }) => ({
          ...way,
          choice: { ...choice, precolors: options },
        }));
    const meaning =
      graph?.meaning ??
      (others.length > 0 ? labels?.meaning : undefined) ??
      "as precolors of the open graph";
    [this.ways, this.chosen] = [[{ meaning, choice }, ...others], 0];
  }

  roleOf({ name }: Entry): EntryRole {
    const { reading, choice, entries } = this;
    const labels = reading
      ? reading.labels?.entry
      : (choice.precolors?.entry ?? (choice.isForOpenGraph ? entries[0]?.name : undefined));
    const graph =
      reading?.graph?.entry ?? choice.entry ?? entries.find((each) => each.name !== labels)?.name;
    return name === labels
      ? "precolors"
      : name === graph && !choice.isForOpenGraph
        ? "graph"
        : "unused";
  }

  /**
   * The import options that give one file this role. Where possible, the column settings of the
   * other file are kept.
   */
  withRole(entry: Entry, role: EntryRole): Choice {
    const { encoding, precolors, isForOpenGraph, ...ofGraph } = this.choice;
    const [{ name }, before] = [entry, this.roleOf(entry)];
    const graph = this.entries.find((each) => this.roleOf(each) === "graph")?.name;
    if (role === "graph")
      return { encoding, entry: name, precolors: before === "precolors" ? undefined : precolors };
    if (role === "unused") return { ...ofGraph, encoding, entry: graph, precolors: null };
    if (before === "graph" || isForOpenGraph)
      return {
        encoding,
        precolors: { entry: name },
        isForOpenGraph: isForOpenGraph || this.entries.length === 1,
      };
    return { ...ofGraph, encoding, entry: graph, precolors: { entry: name } };
  }

  private fitsOpenGraph({ encoding }: Choice): boolean {
    const fitOf = (entry: Entry) =>
      attempt(() => labelsIn(new Source(entry, encoding), this.vertices, {}, {}))?.fit ?? 0;
    return this.entries.slice(0, 10).some((entry) => fitOf(entry) > 0.1);
  }

  private read({ isForOpenGraph, ...options }: Choice): Reading {
    const graph = isForOpenGraph ? undefined : readDataset(this.entries, options);
    const report =
      graph ??
      readLabels(this.entries, this.vertices, { encoding: options.encoding, ...options.precolors });
    const labels = "labels" in report ? report : report.precolors;
    if (!graph && labels?.labels.size === 0) throw new FormatError("The file precolors no vertex.");
    const notes = ownNotes(report);
    const doubts = notes.filter((note) => report.doubts.includes(note));
    return { graph, labels, doubts, notes: notes.filter((note) => !doubts.includes(note)) };
  }
}
