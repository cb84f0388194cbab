// The Open dialog, which takes chosen, dropped or pasted input. A failure leaves the
// graph unchanged.

import { useLayoutEffect } from "preact/hooks";
import { openExample } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import type { BatchFile } from "../../app/batch.js";
import { makeReactive } from "../../app/reactive.js";
import type { Entry } from "../../formats/entries.js";
import { withoutFlags } from "../../formats/options.js";
import { isGzip, isZip } from "../../formats/packed/signatures.js";
import { checkLimit, LIMITS } from "../../scene/limits.js";
import { EMPTY_SCENE } from "../../scene/scene.js";
import { messageOf } from "../../solver/request.js";
import { Button, Buttons, Field } from "../widgets/controls.js";
import { FilePicker } from "../widgets/file-picker.js";
import { isTyping, useApp, useLoaded } from "../widgets/hooks.js";
import type { Shell } from "../widgets/shell.js";
import type { OpenDialog } from "./import/dialog.js";
import type { Opener } from "./import/opener.js";

/** The dialog shows progress only if reading the files takes longer than this. */
const PATIENCE_MS = 300;

const toRead = (file: File): BatchFile => ({
  name: file.name,
  async read(signal) {
    checkLimit(file.size, LIMITS.fileBytes, "bytes");
    const content = new Uint8Array(await file.arrayBuffer());
    if (!isZip(content) && !isGzip(content)) return [{ name: file.name, content }];
    return (await import("./import/unpacking.js")).unpackInWorker(content, file.name, signal);
  },
});

/**
 * The Open dialog's state. It outlives the dialog, so that the user can reopen it
 * to change options.
 */
export class Opening implements OpenDialog {
  report = { message: "", isProblem: false };
  opener: Opener | undefined;
  text = "";
  /** Set while files are being read, once that has taken longer than `PATIENCE_MS`. */
  slow: { names: string; cancel(): void } | undefined;
  /** Resolves when every input so far has been opened or rejected. */
  private queue = Promise.resolve();

  constructor(
    private readonly app: App,
    readonly shell: Shell,
  ) {
    makeReactive<Opening>(this, ["report", "opener", "slow"]);
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener("drop", (event) => this.take(event, event.dataTransfer));
    addEventListener("paste", (event) => this.take(event, event.clipboardData));
  }

  say(message: string): void {
    this.report = { message, isProblem: false };
  }

  async read(files: readonly BatchFile[]): Promise<Entry[][]> {
    const reading = new AbortController();
    const wasOpen = this.isOpen();
    const timer = setTimeout(() => {
      this.slow = {
        names: files.map(({ name }) => name).join(" and "),
        cancel: () => reading.abort(),
      };
      if (!wasOpen && !this.shell.dialog) this.show();
    }, PATIENCE_MS);
    const canceled = new Promise<never>((_, reject) =>
      reading.signal.addEventListener("abort", () => reject(reading.signal.reason)),
    );
    try {
      return await Promise.race([
        Promise.all(files.map(({ read }) => read(reading.signal))),
        canceled,
      ]);
    } finally {
      clearTimeout(timer);
      this.slow = undefined;
    }
  }

  isOpen(): boolean {
    return this.shell.isDialogOpen("Open");
  }

  show(): void {
    if (!this.isOpen()) this.shell.showDialog("Open", <Open opening={this} />);
  }

  /**
   * Shows the dialog at the user's request, first dropping any preview of another document's files.
   */
  showAnew(): void {
    this.opener?.refresh();
    this.show();
  }

  /** Closes the Open dialog only. The user may have opened another dialog while a file was read. */
  close(): void {
    if (this.isOpen()) this.shell.closeDialog();
  }

  async attempt(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (error instanceof DOMException && error.name === "AbortError") return;
      const message = `${withoutFlags(messageOf(error))} Your graph is unchanged.`;
      this.report = { message, isProblem: true };
      this.show();
    }
  }

  /**
   * Runs `work` with the `Opener`. Its file readers are large, so they are fetched on first use.
   */
  withOpener(work: (opener: Opener) => unknown): Promise<void> {
    return this.attempt(async () => {
      const part = await import("./import/opener.js");
      this.opener ??= new part.Opener(this.app, this);
      await work(this.opener);
    });
  }

  /** Queues an input, so that inputs open in the order given and the last one stays open. */
  private openInTurn(open: (opener: Opener) => unknown): void {
    this.queue = this.queue.then(() => {
      this.say("");
      return this.withOpener(open);
    });
  }

  openFiles(files: File[]): void {
    this.openInTurn((opener) => opener.openFiles(files.map(toRead)));
  }

  openText(content: string): void {
    this.openInTurn((opener) => opener.openText(content));
  }

  openColors(file: File): void {
    this.openInTurn((opener) => opener.openColors(toRead(file)));
  }

  private take(event: Event, data: DataTransfer | null): void {
    const content = data?.getData("text/plain") ?? "";
    const files = [...(data?.files ?? [])];
    // The clipboard may hold both text and an image. For spreadsheet cells, use the text. For a
    // copied picture, whose text is only its name, use the image.
    const isCells = /[\t\n]/.test(content.trim()) && files[0]?.type.startsWith("image/");
    const useFiles = files.length > 0 && !isCells;
    if (!useFiles && (content.trim() === "" || isTyping(event.target))) return;
    event.preventDefault();
    if (useFiles) this.openFiles(files);
    else this.openText(content);
  }
}

const loadSavedWork = () => import("./saved-work.js");

function Open({ opening }: { opening: Opening }) {
  const app = useApp();
  const { report, opener, slow } = opening;
  useLayoutEffect(() => void opening.withOpener(() => {}), [opening]);
  const { part: saved } = useLoaded(loadSavedWork);
  const clear = (): void => {
    openExample(app, EMPTY_SCENE);
    opening.close();
  };
  return (
    <>
      <p class="muted formats">
        Edge lists, spreadsheets, matrices, most graph formats, lessons, and pictures to cut out.
        Several graphs give a table of results. You can also drop files or paste anywhere on the
        page. Nothing is uploaded.
      </p>
      <Buttons>
        <FilePicker
          label="Choose a graph file"
          class="primary"
          take={(files) => opening.openFiles(files)}
        />
        <FilePicker
          label="Choose a vertex,color file"
          take={([file]) => file && opening.openColors(file)}
        />
        <FilePicker
          label="Choose a picture"
          accept="image/*"
          take={(files) => opening.openFiles(files)}
        />
        <Button onClick={clear}>New empty graph</Button>
      </Buttons>
      <p class="report" aria-live="polite">
        {report.isProblem ? (
          <span role="alert" class="problem">
            {report.message}
          </span>
        ) : (
          report.message
        )}
      </p>
      {slow && (
        <div class="row slow" aria-live="polite">
          <span>Reading {slow.names}…</span>
          <progress aria-label="Reading" />
          <Button onClick={slow.cancel}>Cancel</Button>
        </div>
      )}
      {!slow && opener?.cards}
      <div class="row">
        <Field label="Or paste a graph">
          <textarea
            rows={3}
            spellcheck={false}
            placeholder={"a b\nb c"}
            defaultValue={opening.text}
            onInput={(event) => Object.assign(opening, { text: event.currentTarget.value })}
          />
        </Field>
        <Button onClick={() => opening.openText(opening.text)}>Open the text</Button>
      </div>
      {opener?.options}
      {saved ? <saved.SavedWorks /> : <section id="saved-work" aria-busy="true" />}
    </>
  );
}
