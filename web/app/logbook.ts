// Holds a reader's progress in a lesson, and keeps it in sync with the store that saves it.
import type { Attempt } from "../lesson/attempt.js";
import { keyOf } from "../lesson/identity.js";
import type { Step } from "../lesson/lesson.js";
import {
  bestOf,
  type Mark,
  markOf,
  merged,
  NO_PROGRESS,
  type Progress,
} from "../lesson/progress.js";
import { makeReactive } from "./reactive.js";

/** One submitted answer, in the form of a SCORM interaction. */
export interface Try {
  step: Step;
  type: "numeric" | "choice" | "fill-in";
  response: string;
  isRight: boolean;
}

export interface ProgressStore {
  /** Reads the saved progress, which another tab may have written. */
  load(): Progress | undefined;
  save(progress: Progress): void;
  report?(answer: Try): void;
  /** Whether the marks saved in this store count toward a grade. */
  readonly isGraded?: boolean;
  /**
   * The passing score, or NaN if there is none. A lower score is reported only once the lesson is
   * complete.
   */
  readonly mastery?: number;
  /**
   * The random seed for this student's variants of questions, if the store knows who the student
   * is.
   */
  readonly seed?: number;
}

export const FORGETFUL: ProgressStore = { load: () => undefined, save() {} };

export class Logbook {
  progress: Progress;

  constructor(readonly store: ProgressStore) {
    const saved = store.load() ?? NO_PROGRESS;
    const seed = saved.seed || store.seed || Math.ceil(Math.random() * 2 ** 31);
    this.progress = { ...saved, seed };
    makeReactive<Logbook>(this, ["progress"]);
  }

  /** Merges in the progress that another tab has saved. */
  refresh(): void {
    const saved = this.store.load();
    if (saved && saved !== this.progress) this.progress = merged(this.progress, saved);
  }

  update(change: (progress: Progress) => Partial<Progress>): void {
    this.refresh();
    this.progress = { ...this.progress, ...change(this.progress) };
    this.store.save(this.progress);
  }

  visit({ id, question }: Step): void {
    this.update(({ seen }) => ({ step: id, seen: question ? seen : new Set(seen).add(id) }));
  }

  /**
   * Records the result of a step's question. A mark never gets worse, and its count of wrong tries
   * never falls.
   */
  mark(step: Step, mark: Mark): void {
    this.update((progress) => ({
      marks: new Map(progress.marks).set(keyOf(step), bestOf(mark, markOf(progress, step))),
      seen: new Set(progress.seen).add(step.id),
    }));
  }

  /**
   * Saves the reader's work in progress on a step. The newest work is put last, so that a store
   * which runs out of room can drop the oldest.
   */
  keepWork(step: Step, attempt: Attempt | undefined): void {
    this.update((progress) => {
      const work = new Map(progress.work);
      work.delete(keyOf(step));
      if (attempt) work.set(keyOf(step), attempt);
      return { work };
    });
  }
}
