// The ways to read what was given to Open, before any of them touches a document.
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
  /** Both leave out the alternatives, which the page shows side by side. */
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
  /** The likeliest first. */
  ways: Way[] = [];
  chosen = 0;
  /** A way is read only when it is shown, since the files may be large. */
  private readonly readings = new WeakMap<Choice, Reading | FormatError>();

  constructor(
    readonly entries: readonly Entry[],
    /** Of the graph that was open when the files came. */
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

  /** Undefined if the files cannot be read in the chosen way. */
  get reading(): Reading | undefined {
    return this.result instanceof FormatError ? undefined : this.result;
  }

  /** Whether a person should see it before it replaces anything. */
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

  /** The first reading. What is hardly a graph may be the precolors of the open one. */
  detect(choice: Choice): void {
    this.choose(choice);
    const { result, ways } = this;
    if (choice.isForOpenGraph || !this.hasOpenGraph || this.reading?.labels) return;
    const isNoGraph = result instanceof FormatError || result.doubts.length > 0;
    if (!(result instanceof ColorsNotGraph || (isNoGraph && this.fitsOpenGraph(choice)))) return;
    this.choose({ ...choice, isForOpenGraph: true });
    if (!(result instanceof FormatError)) this.ways = [...this.ways, ...ways.slice(0, 1)];
  }

  /** Reads the files so, and lists what could be read otherwise. */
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

  /** The choice that gives an entry this role. What was said of the other one's columns stays. */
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
