// A reader's progress, kept in step with the place where it is saved.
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

/** One answer, in SCORM's terms. */
export interface Try {
  step: Step;
  type: "numeric" | "choice" | "fill-in";
  response: string;
  isRight: boolean;
}

export interface ProgressStore {
  /** What is saved now. Another tab may have written it. */
  load(): Progress | undefined;
  save(progress: Progress): void;
  report?(answer: Try): void;
  /** Its marks make a grade. */
  readonly isGraded?: boolean;
  /** A lower score is handed in only when the lesson is complete. NaN if there is none. */
  readonly mastery?: number;
  /** The student's own seed, where the store knows who that is. */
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

  /** Takes in what another tab has saved. */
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

  /** A mark only ever improves, and keeps its wrong tries. */
  mark(step: Step, mark: Mark): void {
    this.update((progress) => ({
      marks: new Map(progress.marks).set(keyOf(step), bestOf(mark, markOf(progress, step))),
      seen: new Set(progress.seen).add(step.id),
    }));
  }

  /** The newest work comes last, so that a full store knows what to keep. */
  keepWork(step: Step, attempt: Attempt | undefined): void {
    this.update((progress) => {
      const work = new Map(progress.work);
      work.delete(keyOf(step));
      if (attempt) work.set(keyOf(step), attempt);
      return { work };
    });
  }
}
