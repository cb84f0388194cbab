// Decides whether the Open dialog's input is a picture, one graph, or a batch of graphs to solve.

import type { VNode } from "preact";
import { openFile } from "../../../app/actions.js";
import type { App } from "../../../app/app.js";
import type { BatchFile } from "../../../app/batch.js";
import { makeReactive } from "../../../app/reactive.js";
import { readDataset } from "../../../formats/dataset.js";
import type { Entry } from "../../../formats/entries.js";
import { attempt, FormatError } from "../../../scene/errors.js";
import type { Goal } from "../../../scene/goal.js";

import { isPicture, sceneOfPicture } from "../../photo/reading.js";
import { Button } from "../../widgets/controls.js";
import { BatchCard, Results } from "./batch-card.js";
import type { OpenDialog } from "./dialog.js";
import { Importer } from "./importer.js";
import { ImportCards, ImportFields } from "./importer-view.js";

/**
 * Merges the files' entries into one list. A sheet or archive member is prefixed with its file's
 * name, so that names stay unique.
 */
const joined = (files: readonly BatchFile[], contents: readonly Entry[][]): Entry[] =>
  contents.flatMap((entries, at) =>
    entries.map((entry) => ({
      ...entry,
      name: entry.isInner ? `${files[at]?.name}/${entry.name}` : entry.name,
    })),
  );

/** If one of two files holds a graph and the other only its labels, returns the graph's file. */
function graphAmong(files: readonly BatchFile[], entries: readonly Entry[]): BatchFile | undefined {
  const fileOf = (entry = ""): BatchFile | undefined =>
    files.find(({ name }) => entry === name || entry.startsWith(`${name}/`));
  const { entry, precolors } = attempt(() => readDataset(entries)) ?? {};
  const [graph, labels] = [fileOf(entry), fileOf(precolors?.entry)];
  if (!labels || labels === graph) return undefined;
  const others = entries.filter(({ name }) => fileOf(name) === labels && name !== precolors?.entry);
  const own = others.length > 0 ? attempt(() => readDataset(others)) : undefined;
  return own?.doubts.length === 0 ? undefined : graph;
}

export class Opener {
  private readonly importer: Importer;
  private readonly batch: Results;
  /** For two files, a button that switches between "a graph and its precolors" and "two graphs". */
  otherReading: VNode | undefined;

  constructor(
    private readonly app: App,
    private readonly dialog: OpenDialog,
  ) {
    this.importer = new Importer(app, dialog);
    // Opening one file of a batch keeps the table of results, so that the user can return to it.
    this.batch = new Results(app, (file, goal) => dialog.attempt(() => this.openOne(file, goal)));
    makeReactive<Opener>(this, ["otherReading"]);
  }

  get cards(): VNode {
    return (
      <>
        {this.otherReading}
        <ImportCards importer={this.importer} />
        <BatchCard results={this.batch} />
      </>
    );
  }

  get options(): VNode {
    return <ImportFields importer={this.importer} />;
  }

  /**
   * Opens one file, or a graph with a file of its colors. Any other files are solved as a batch.
   */
  async openFiles(files: readonly BatchFile[]): Promise<void> {
    const [first, second, ...more] = files;
    this.reset();
    if (first && !second) return this.openOne(first);
    // If either of two files cannot be read, they are treated as a batch, whose table
    // shows the error.
    const contents =
      more.length > 0
        ? []
        : await this.dialog.read(files).catch((error) => {
            if (error instanceof FormatError) return [];
            throw error;
          });
    const entries = joined(files, contents);
    const graph = entries.length > 0 ? graphAmong(files, entries) : undefined;
    if (graph) await this.openPair(files, entries, graph.name);
    else this.openBatch(files, entries);
  }

  async openText(content: string): Promise<void> {
    this.reset();
    await this.importer.open([{ name: "", content }], "");
  }

  async openColors(file: BatchFile): Promise<void> {
    this.otherReading = undefined;
    const [entries = []] = await this.dialog.read([file]);
    await this.importer.open(entries, file.name, { isForOpenGraph: true });
  }

  /** Drops what belongs to a document that is no longer open. Called before the dialog reopens. */
  refresh(): void {
    if (this.importer.forgetStaleFiles()) this.otherReading = undefined;
  }

  private reset(): void {
    this.otherReading = undefined;
    this.batch.take([]);
  }

  private offer(label: string, work: () => unknown): void {
    this.otherReading = <Button onClick={() => this.dialog.attempt(work)}>{label}</Button>;
  }

  private async openOne(file: BatchFile, goal?: Goal): Promise<void> {
    const [entries = []] = await this.dialog.read([file]);
    const [entry] = entries;
    if (!entry || !isPicture(entry)) return this.importer.open(entries, file.name, { goal });
    this.importer.forgetFiles();
    openFile(this.app, await sceneOfPicture(entry, this.dialog.shell.originals));
    this.dialog.close();
  }

  private async openPair(
    files: readonly BatchFile[],
    entries: readonly Entry[],
    title: string,
    waits = false,
  ): Promise<void> {
    this.reset();
    this.offer("Solve them as two graphs instead", () => this.openBatch(files, entries));
    await this.importer.open(entries, title, { waits });
  }

  private openBatch(files: readonly BatchFile[], entries: readonly Entry[]): void {
    this.importer.forgetFiles();
    this.batch.take(files);
    if (entries.length > 0)
      this.offer("Read them as a graph and its precolors instead", () =>
        this.openPair(files, entries, files[0]?.name ?? "", true),
      );
    this.dialog.show();
  }
}
