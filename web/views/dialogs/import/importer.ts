// Imports files for the Open dialog. A file whose interpretation is certain opens at once. A
// doubtful one is previewed until the user accepts it.

import { openFile, precolor, reread, setGoal } from "../../../app/actions.js";
import type { App } from "../../../app/app.js";
import { type Choice, Preview, type Reading } from "../../../app/preview.js";
import { makeReactive } from "../../../app/reactive.js";
import { salvaged } from "../../../app/saving/salvaging.js";
import { asLessonFile } from "../../../formats/any-lesson.js";
import type { Imported } from "../../../formats/dataset.js";
import { type Entry, textOf } from "../../../formats/entries.js";
import { withoutFlags } from "../../../formats/options.js";
import { withPrecolors } from "../../../formats/read/builder.js";
import { parseLiteral } from "../../../formats/read/literal.js";
import { savedScene } from "../../../formats/read/saved-scene.js";
import { READERS } from "../../../formats/readers.js";
import { ColorsNotGraph } from "../../../formats/refusals.js";
import { toDrawingScale } from "../../../layout/scale.js";
import { describePixels } from "../../../photo/photo.js";
import { sizeOf } from "../../../photo/samples.js";
import { attempt, FormatError } from "../../../scene/errors.js";
import type { Goal } from "../../../scene/goal.js";
import type { Scene } from "../../../scene/scene.js";
import { haveSameSubject } from "../../../scene/subject.js";
import { counted } from "../../../wording/phrases.js";
import { describeSize } from "../../../wording/summary.js";
import type { OpenDialog } from "./dialog.js";
import { Precolors } from "./precolor-form.js";

const DETECTED = { format: "", encoding: "", header: "" };

interface Terms {
  isForOpenGraph?: boolean;
  /** Whether to wait for the user to accept the file even if its interpretation is certain. */
  waits?: boolean;
  /** The problem to pose, in place of the file's own. */
  goal?: Goal;
}

export class Importer {
  /** The user's import options. An empty string means automatic detection. */
  chosen = DETECTED;
  readonly precolors: Precolors;
  files: { preview: Preview; title: string; goal?: Goal; documentId: string } | undefined;
  /** The scene that resulted when the files were last applied, to detect later edits. */
  private applied: Scene | undefined;
  /** Whether the previewed interpretation is still waiting for the user to accept it. */
  isWaiting = false;
  /** Whether the document was made from the files, and not only precolored by them. */
  isOpenedGraph = false;

  constructor(
    private readonly app: App,
    readonly dialog: OpenDialog,
  ) {
    this.precolors = new Precolors(app);
    makeReactive<Importer>(this, ["chosen", "files", "isWaiting"]);
  }

  /**
   * The preview of the files, or undefined once another document has been opened. That keeps old
   * files from being applied to the new document.
   */
  get preview(): Preview | undefined {
    return this.files?.documentId === this.app.documentId ? this.files.preview : undefined;
  }

  async open(
    entries: readonly Entry[],
    title: string,
    { isForOpenGraph, waits, goal }: Terms = {},
  ): Promise<void> {
    const { app, dialog } = this;
    // Reset the import options if the dialog is closed or they were chosen for a different file.
    if (!dialog.isOpen() || (this.files && this.files.title !== title)) this.chosen = DETECTED;
    this.forgetFiles();
    const text = attempt(() => textOf(entries, this.options.encoding)) ?? "";
    const notes: string[] = [];
    const lesson = asLessonFile(text, entries[0]?.name, notes);
    if (lesson) {
      (await app.host.loadLessons()).openOwn(app, lesson, notes);
      return dialog.close();
    }
    const preview = new Preview(entries, app.photo ? [] : app.extentOf(app.scene.graph).vertices);
    preview.detect({ ...this.options, isForOpenGraph });
    if (app.photo && (isForOpenGraph || preview.result instanceof ColorsNotGraph))
      throw new FormatError("A picture takes its precolors from strokes. Open a graph first.");
    if (!preview.reading && savedScene.isMarked?.(text))
      return this.openDamaged(text, preview.result);
    this.files = { preview, title, goal, documentId: app.documentId };
    this.isWaiting = true;
    if (!waits && !preview.isDoubtful) return this.accept();
    this.wait();
    dialog.show();
  }

  /** Applies the previewed interpretation of the files. */
  accept(): void {
    const { message, asks } = this.apply();
    this.dialog.say(message);
    if (asks) {
      this.dialog.show();
      return;
    }
    this.dialog.close();
    this.app.notices.tell("open", message, {
      stays: message.length > 70,
      action: ["Options", () => this.dialog.show()],
    });
  }

  cancel(): void {
    this.forgetFiles();
    this.chosen = DETECTED;
    this.dialog.close();
  }

  forgetFiles(): void {
    [this.files, this.applied, this.isOpenedGraph] = [undefined, undefined, false];
    this.precolors.offer(new Map());
    this.dialog.say("");
  }

  /** Forgets the files if their document is no longer open, and returns whether it did. */
  forgetStaleFiles(): boolean {
    if (!this.files || this.preview) return false;
    this.forgetFiles();
    this.chosen = DETECTED;
    return true;
  }

  choose(change: Partial<Importer["chosen"]>): void {
    this.chosen = { ...this.chosen, ...change };
    this.revise((preview) => {
      const { entry, precolors, isForOpenGraph } = preview.choice;
      preview.choose({ entry, precolors, isForOpenGraph, ...this.options });
    });
  }

  revise(change: (preview: Preview) => void): void {
    const { preview, dialog } = this;
    if (!preview) return;
    void dialog.attempt(() => {
      change(preview);
      // Apply the change at once, unless the result is doubtful or the user has edited the graph
      // since it was imported.
      const isUntouched = this.applied && haveSameSubject(this.applied, this.app.scene);
      this.isWaiting = !isUntouched || preview.reading?.doubts.length !== 0;
      if (this.isWaiting) this.wait();
      else dialog.say(this.apply().message);
    });
  }

  /** Opens a saved scene that fails validation, leaving out its invalid parts. */
  private openDamaged(text: string, failure: unknown): void {
    const read = attempt(() => salvaged(this.app, (readScene) => readScene(parseLiteral(text))));
    if (!read?.note) throw failure;
    openFile(this.app, read.value, read.note);
    this.dialog.close();
  }

  private get options(): Choice {
    const { format, encoding, header } = this.chosen;
    return {
      format: format || undefined,
      encoding: encoding || undefined,
      header: header === "" ? undefined : header === "yes",
    };
  }

  /**
   * The files as read with the chosen options. Throws the error if they cannot be read that way.
   */
  private get reading(): Reading {
    const result = this.preview?.result ?? new FormatError("Open the file again.");
    if (result instanceof FormatError) throw result;
    return result;
  }

  /** Resets the dialog to wait for the user to accept the files. Throws if they cannot be read. */
  private wait(): void {
    this.precolors.offer(new Map());
    void this.reading;
    this.dialog.say("");
  }

  /**
   * Applies the files to the document. Returns a message, and whether to ask what share of the
   * files' labels to keep as precolors.
   */
  private apply(): { message: string; asks: boolean } {
    const { app, reading, files } = this;
    const { graph, labels, notes, doubts } = reading;
    const done = graph
      ? this.load(graph)
      : `Read the colors of ${counted(labels?.labels.size ?? 0, "vertex", "vertices")}.`;
    if (!graph && labels) precolor(app, (scene) => withPrecolors(scene, labels.labels));
    [this.files, this.applied] = [files && { ...files, documentId: app.documentId }, app.scene];
    this.isWaiting = false;
    const offered = labels?.labels.size
      ? [[labels.entry || "pasted colors", labels.labels] as const]
      : [];
    const hasClasses = this.precolors.offer(
      new Map([...offered, ...(graph?.attributes ?? [])]),
      graph?.attributeNotes,
    );
    const { size } = app.scene.precoloring;
    const said = [done, ...doubts, ...notes];
    return {
      message: said.map(withoutFlags).join(" "),
      asks:
        hasClasses &&
        (size === 0 || (!!labels && size === app.extentOf(app.scene.graph).vertices.length)),
    };
  }

  private load({ scene, format, entry }: Imported): string {
    const { graph, positions } = scene;
    const adapted = {
      ...scene,
      positions: graph.form === "edges" ? toDrawingScale(positions, graph) : positions,
      title: scene.title || (this.files?.title ?? ""),
    };
    // If the graph came from these files and is unedited, replace it instead of
    // saving a second copy.
    const { app, applied, isOpenedGraph } = this;
    const isUntouched = isOpenedGraph && applied && haveSameSubject(applied, app.scene);
    (isUntouched ? reread : openFile)(app, format === "scene" ? scene : adapted);
    if (this.files?.goal) setGoal(app, this.files.goal);
    this.isOpenedGraph = true;
    if (graph.form === "picture")
      return `Read a saved picture of ${describePixels(sizeOf(graph))}.`;
    const { vertices, edgeCount } = app.extentOf(graph);
    const size = format === "cnf" ? "" : `: ${describeSize(vertices.length, edgeCount)}`;
    const { content } = this.files?.preview.entries.find(({ name }) => name === entry) ?? {};
    if (typeof content === "object" && "rows" in content) return `Read the workbook${size}.`;
    // A figure wraps a graph in one of the readers' formats, and has no reader of its own.
    const label = READERS.find(({ name }) => name === format)?.label ?? "a figure";
    return `Read as ${label}${size}.`;
  }
}
