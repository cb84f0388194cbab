// What the Open dialog makes of what it is given: a picture, a graph, or a table of results.

import type { VNode } from "preact";
import { openFile, setGoal } from "../../../app/actions.js";
import type { App } from "../../../app/app.js";
import type { BatchFile } from "../../../app/batch.js";
import { makeReactive } from "../../../app/reactive.js";
import type { Input } from "../../../formats/options.js";
import type { Goal } from "../../../scene/goal.js";

import { isPicture, sceneOfPicture } from "../../photo/reading.js";
import { Button } from "../../widgets/controls.js";
import { BatchCard, Results } from "./batch-card.js";
import type { OpenDialog } from "./dialog.js";
import { Importer } from "./importer.js";
import { ImportCards, ImportFields } from "./importer-view.js";
import { type Pairing, pairingAmong } from "./pairing.js";

const readInput = async ({ name, read }: BatchFile): Promise<Input> => ({
  name,
  content: await read(),
});

export class Opener {
  private readonly importer: Importer;
  private readonly batch: Results;
  /** For two files, the way to read them that was not taken. */
  otherReading: VNode | undefined;

  constructor(
    private readonly app: App,
    private readonly dialog: OpenDialog,
  ) {
    this.importer = new Importer(app, dialog);
    this.batch = new Results(app, (file, goal) =>
      dialog.attempt(() => this.openFromBatch(file, goal)),
    );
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

  /** One file, or a graph with its colors, is opened. Any others are solved into a table. */
  async openFiles(files: readonly BatchFile[]): Promise<void> {
    const [first, second, ...more] = files;
    this.reset();
    if (first && !second) return this.openOne(await readInput(first));
    // Of two files, one that cannot be read is a row of the table.
    const two = more.length > 0 ? [] : await Promise.all(files.map(readInput)).catch(() => []);
    const pairing = pairingAmong(two);
    if (!pairing || pairing.belief === "unlikely") this.openBatch(files, pairing);
    else await this.openPair(files, pairing);
  }

  async openText(content: string): Promise<void> {
    this.reset();
    await this.importer.open({ name: "", content });
  }

  openColors(input: Input): void {
    this.otherReading = undefined;
    this.importer.openColors(input);
  }

  /** The dialog is about to be shown again. */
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

  private async openOne(input: Input): Promise<void> {
    if (!isPicture(input)) return this.importer.open(input);
    this.importer.forgetFiles();
    openFile(this.app, await sceneOfPicture(input, this.dialog.shell.originals));
    this.dialog.close();
  }

  private async openPair(files: readonly BatchFile[], pairing: Pairing): Promise<void> {
    this.reset();
    this.offer("Solve them as two graphs instead", () => this.openBatch(files, pairing));
    await this.importer.open(pairing.graph, pairing.colors, pairing.belief !== "sure");
  }

  private openBatch(files: readonly BatchFile[], pairing: Pairing | undefined): void {
    this.importer.forgetFiles();
    this.batch.take(files);
    if (pairing)
      this.offer(`Read ${pairing.colors.name} as the colors of ${pairing.graph.name} instead`, () =>
        this.openPair(files, pairing),
      );
    this.dialog.show();
  }

  /** The table stays, to come back to. */
  private async openFromBatch(file: BatchFile, goal: Goal): Promise<void> {
    await this.openOne(await readInput(file));
    setGoal(this.app, goal);
  }
}
