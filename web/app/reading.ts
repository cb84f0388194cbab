// The activity of taking a lesson, with the actions that leave it.

import { batch } from "@preact/signals";
import { forStudents } from "../formats/for-students.js";
import { encodeLesson, idOf } from "../formats/lesson-file.js";
import type { Lesson } from "../lesson/lesson.js";
import { type Progress, standingOf } from "../lesson/progress.js";
import { plainTitle } from "../lesson/text/math-spans.js";
import { freshId } from "../scene/ids.js";
import type { Activity } from "./activity.js";
import type { App } from "./app.js";
import { COURSE } from "./course.js";
import { deskOf, write } from "./desk.js";
import type { SceneDocument } from "./document.js";
import { storedProgress } from "./lesson-storage.js";
import type { ProgressStore } from "./logbook.js";
import { Session } from "./session.js";

export interface Taking {
  /** The URL fragment of the lesson, without a step id. By default it is encoded from the lesson. */
  fragment?: string;
  stepId?: string;
  /** Where progress is saved. By default that is the browser's storage. */
  store?: ProgressStore;
  presents?: boolean;
  /** Whether the lesson comes from a lesson file, which counts as the author's copy. */
  isOwn?: boolean;
  /** What to do when the reader leaves. Null if there is nowhere to go. */
  onLeave?: (() => void) | null;
}

function ownStore({ host, notices }: App, lesson: Lesson): ProgressStore {
  let hasWarned = false;
  return storedProgress(host.storages.local, lesson, () => {
    if (!hasWarned)
      notices.tell(
        "progress",
        "This browser does not let the page save, so your progress will be gone when you leave.",
      );
    hasWarned = true;
  });
}

/**
 * The progress store of an embedded lesson. It keeps progress only in memory, and reports each
 * change to the host page.
 */
function hostStore({ host }: App, lesson: Lesson): ProgressStore {
  let kept: Progress | undefined;
  return {
    load: () => kept,
    save(progress) {
      kept = progress;
      const { questions, right, score = null, isComplete } = standingOf(lesson, progress);
      host.tell("progress", { step: progress.step, questions, right, score, complete: isComplete });
    },
  };
}

function fragmentFor(lesson: Lesson): string | undefined {
  try {
    return encodeLesson(forStudents(lesson));
  } catch {
    return undefined;
  }
}

export class Reading implements Activity {
  readonly session: Session;
  /**
   * The URL fragment of the lesson, without a step id. Undefined if the lesson is too large for a
   * link.
   */
  readonly fragment: string | undefined;
  readonly place: string;
  private readonly store: ProgressStore;

  constructor(
    private readonly app: App,
    private readonly lesson: Lesson,
    private readonly taking: Taking,
  ) {
    this.store = taking.store ?? (app.host.isEmbedded ? hostStore : ownStore)(app, lesson);
    this.fragment = taking.fragment ?? fragmentFor(lesson);
    // The place is a hash of the content, so two revisions or chapters get separate history
    // entries.
    this.place = `${taking.store ? "shown" : "lesson"} ${idOf({ ...lesson, id: undefined })}`;
    this.session = new Session(app, lesson, this.store, taking.stepId);
    if (taking.presents) this.session.startPresenting();
  }

  get staged(): SceneDocument {
    return this.session.staged;
  }

  get title(): string {
    return plainTitle(this.lesson.title);
  }

  get address(): string | undefined {
    const isLinked = this.fragment && (this.app.host.isEmbedded || !this.taking.store);
    return isLinked ? `#${this.fragment}/${this.session.step.id}` : undefined;
  }

  get canLeave(): boolean {
    return this.taking.onLeave !== null && !this.app.host.isEmbedded;
  }

  /**
   * Whether to allow the features that could reveal answers without using up a try: presenting, the
   * solution sheet, the lesson file, exploring a step's graph, and editing a copy.
   */
  get isOpen(): boolean {
    return !this.session.keepsAnswers || !!this.taking.isOwn;
  }

  startPresenting(): void {
    if (this.isOpen) this.session.startPresenting();
  }

  makeWayFor(): void {
    this.end();
  }

  resume(): void {
    const { app, lesson, taking, store, session } = this;
    take(app, lesson, {
      ...taking,
      stepId: session.step.id,
      ...(app.host.isEmbedded && { store }),
    });
  }

  end(): void {
    const { app } = this;
    if (app.activity !== this) return;
    app.activity = undefined;
    if (this.taking.onLeave === null) app.wayBack = () => this.resume();
  }

  leave(): void {
    batch(() => {
      this.end();
      this.taking.onLeave?.();
    });
  }

  /** Stops presenting. If the lesson was opened only to be presented, this also leaves it. */
  stopPresenting(): void {
    if (this.taking.presents) this.leave();
    else this.session.stopPresenting();
  }

  /** Opens the step's graph outside the lesson. */
  explore(): void {
    const { app, session, staged } = this;
    if (!this.isOpen) return;
    const scene = { ...staged.scene, title: plainTitle(session.step.title), puzzle: null };
    batch(() => {
      this.end();
      app.store.show(app.store.create(scene));
      app.wayBack = () => this.resume();
    });
  }

  editCopy(): void {
    const { app, lesson } = this;
    if (!this.isOpen) return;
    // A copy of the built-in course gets a new id, so that it does not share the course's progress.
    const { firstQuestions: _, ...copy } = { ...lesson, id: freshId(12) };
    write(app, lesson.id === COURSE ? (deskOf(app).shelf.withStepsOf(lesson) ?? copy) : lesson);
    if (app.host.isEmbedded) app.wayBack = () => this.resume();
  }
}

export function take(app: App, lesson: Lesson, taking: Taking = {}): void {
  batch(() => {
    app.activity?.end();
    app.activity = new Reading(app, lesson, taking);
    app.wayBack = undefined;
  });
}
