// Progress and drafts in the browser's storage. tests/fixtures/lesson-v1 and lesson-v2 have frozen samples.

import { idOf, lessonFromJson, lessonToJson } from "../formats/lesson-file.js";
import { progressFromText, progressToText, questionsByStep } from "../formats/progress-file.js";
import type { Lesson } from "../lesson/lesson.js";
import type { Progress } from "../lesson/progress.js";
import { freshId } from "../scene/ids.js";
import { keysIn } from "./host.js";
import type { ProgressStore } from "./logbook.js";

const PROGRESS = "happy-coloring/progress/";
const DRAFTS = "happy-coloring/lesson/";

/** Where a lesson with no id last saved its progress, under each of its steps and questions. */
const TRAILS = "happy-coloring/trail/";

/** A lesson with an id that it keeps from now on. Students' marks in it so far stay theirs. */
export const withLastingId = (lesson: Lesson): Lesson =>
  lesson.id ? lesson : { ...lesson, id: idOf(lesson), firstQuestions: questionsByStep(lesson) };

/** Merely naming the storage throws in some frames, so it is behind a function. */
export function storedProgress(
  storage: () => Storage,
  lesson: Lesson,
  onFailure: () => void,
): ProgressStore {
  const slot = PROGRESS + idOf(lesson);
  // Without an id, a revision is known by a step that has the same id and asks the same.
  const trails = lesson.id ? [] : questionsByStep(lesson).map((pair) => TRAILS + pair.join("/"));
  const read = (key: string | null): Progress | undefined =>
    progressFromText((key && storage().getItem(key)) ?? "", lesson);
  function inherited(): Progress | undefined {
    const earlier = trails.map((trail) => read(storage().getItem(trail))).find(Boolean);
    return earlier && { ...earlier, round: 0 };
  }
  let isBehind = false;
  return {
    load() {
      try {
        return isBehind ? undefined : (read(slot) ?? inherited());
      } catch {
        return undefined;
      }
    },
    save(progress) {
      try {
        storage().setItem(slot, progressToText(progress));
        for (const trail of trails) storage().setItem(trail, slot);
        isBehind = false;
      } catch {
        isBehind = true;
        onFailure();
      }
    },
  };
}

export interface Draft {
  key: string;
  lesson: Lesson;
  /** What had to be left out of it, if it was damaged. */
  note?: string;
}

export const blankLesson = (): Lesson => ({ id: freshId(12), title: "", locked: false, steps: [] });

export const newDraft = (lesson: Lesson): Draft => ({
  key: `${DRAFTS}${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`,
  lesson,
});

/** Each draft has a slot of its own, whose value is its lesson file and `savedAt`. */
export class Drafts {
  /** What this tab last saw in each slot. */
  private readonly seen = new Map<string, string>();

  constructor(
    private readonly storage: () => Storage,
    private readonly read = (saved: unknown): Pick<Draft, "lesson" | "note"> => ({
      lesson: lessonFromJson(saved, { mayBeEmpty: true }),
    }),
  ) {}

  /** The latest first. A slot that cannot be read is left as it is. */
  list(): Draft[] {
    const found: (Draft & { savedAt: number })[] = [];
    for (const key of this.keys()) {
      try {
        const text = this.storage().getItem(key) ?? "";
        const saved = JSON.parse(text);
        found.push({
          key,
          ...this.read(saved),
          savedAt: Number(saved.savedAt) || 0,
        });
        if (!this.seen.has(key)) this.seen.set(key, text);
      } catch {
        // It may be from a later release.
      }
    }
    return found.sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Throws if it cannot. If another tab has written the slot meanwhile, this takes a new one. */
  save(draft: Draft): Draft {
    const present = this.storage().getItem(draft.key);
    const own =
      present === null || present === this.seen.get(draft.key) ? draft : newDraft(draft.lesson);
    const text = JSON.stringify({ ...lessonToJson(own.lesson), savedAt: Date.now() });
    this.storage().setItem(own.key, text);
    this.seen.set(own.key, text);
    return own;
  }

  remove({ key }: Draft): void {
    this.storage().removeItem(key);
  }

  private keys(): string[] {
    try {
      return keysIn(this.storage(), DRAFTS);
    } catch {
      return [];
    }
  }
}
