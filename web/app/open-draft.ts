// A lesson that is being written, with its undo history and its autosave.
import { batch } from "@preact/signals";
import { type Edition, editionOf } from "../lesson/editions.js";
import type { Lesson } from "../lesson/lesson.js";
import type { App } from "./app.js";
import { withUndoStep } from "./document.js";
import { type Draft, type Drafts, withLastingId } from "./lesson-storage.js";
import { makeReactive } from "./reactive.js";

/** Saving is delayed, because typing and dragging change the lesson many times a second. */
const SAVE_DELAY_MS = 300;

/** One change, as undo and redo need it. */
export interface Revision {
  /** The lesson to restore: the one before the change for undo, and the one after it for redo. */
  lesson: Lesson;
  /** The step to select, so that the author sees what comes back. */
  stepId: string | undefined;
  /** The message of a notice that offers to undo this change, if it should have one. */
  notice?: string;
}

export interface Changing extends Omit<Revision, "lesson"> {
  /** Changes in a row with the same gesture undo as one. */
  gesture?: unknown;
}

export class OpenDraft {
  draft: Draft;
  past: readonly Revision[];
  future: readonly Revision[] = [];
  /**
   * The versions handed out to students: the last one before the draft was opened, and all since.
   * Only the newest is saved with the draft.
   */
  editions: readonly Edition[];
  /** Whether the last save failed. Each `flush` then tries again. */
  hasFailed = false;
  private gesture: unknown;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly app: App,
    private readonly drafts: Drafts,
    draft: Draft,
  ) {
    const lesson = withLastingId(draft.lesson);
    // If the draft has no record of what was handed out, assume that students have its present
    // version.
    const handedOut = draft.handedOut ?? editionOf(lesson);
    this.draft = { ...draft, lesson, handedOut };
    this.editions = [handedOut];
    this.past = (draft.replaced ?? []).map((each) => ({ lesson: each, stepId: undefined }));
    makeReactive<OpenDraft>(this, ["draft", "past", "future"]);
  }

  get lesson(): Lesson {
    return this.draft.lesson;
  }

  get isSaved(): boolean {
    return !this.timer && !this.hasFailed;
  }

  change(lesson: Lesson, { gesture, ...revision }: Changing): void {
    batch(() => {
      if (gesture === undefined || gesture !== this.gesture)
        this.past = withUndoStep(this.past, { ...revision, lesson: this.lesson });
      [this.future, this.gesture] = [[], gesture];
      this.amend({ lesson });
    });
  }

  /** Changes the draft without adding an undo step, and schedules a save. */
  amend(change: Partial<Draft>): void {
    this.draft = { ...this.draft, ...change };
    this.timer ??= setTimeout(() => this.save(), SAVE_DELAY_MS);
  }

  noteHandedOut(lesson: Lesson): void {
    const handedOut = editionOf(lesson);
    this.editions = [...this.editions, handedOut];
    this.amend({ handedOut });
  }

  /** Undoes or redoes a change, and returns it. */
  travel(from: "past" | "future"): Revision | undefined {
    const [revision, to] = [this[from].at(-1), from === "past" ? "future" : "past"] as const;
    if (!revision) return undefined;
    batch(() => {
      this[from] = this[from].slice(0, -1);
      this[to] = [...this[to], { ...revision, lesson: this.lesson }];
      this.gesture = undefined;
      const replaced = this.draft.replaced?.filter((each) => each !== revision.lesson);
      this.amend({
        lesson: revision.lesson,
        replaced,
      });
    });
    return revision;
  }

  flush(): void {
    if (!this.isSaved) this.save();
  }

  save(): void {
    const { notices, host } = this.app;
    this.cancel();
    try {
      const { key } = this.draft;
      this.draft = this.drafts.save(this.draft);
      if (this.draft.key !== key)
        notices.tell(
          "writer",
          "Another tab has changed this lesson too. Both versions are under Your lessons.",
          { stays: true },
        );
      notices.dismiss(`draft ${this.lesson.id}`);
    } catch {
      this.hasFailed = true;
      notices.tell(
        `draft ${this.lesson.id}`,
        "This browser cannot save the lesson, so it will be gone when you leave.",
        { error: true, action: ["Download", () => host.download(this.lesson)] },
      );
    }
  }

  remove(): void {
    this.cancel();
    this.app.notices.dismiss(`draft ${this.lesson.id}`);
    try {
      this.drafts.remove(this.draft);
    } catch {
      // If the storage is blocked, the draft was never saved, so there is nothing to remove.
    }
  }

  private cancel(): void {
    clearTimeout(this.timer);
    [this.timer, this.hasFailed] = [undefined, false];
  }
}
