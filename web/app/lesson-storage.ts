// Progress and drafts in the browser's storage. tests/fixtures/lesson-v1 and lesson-v2 have frozen samples.

import { idOf, lessonFromJson, lessonToJson } from "../formats/lesson-file.js";
import { progressFromText, progressToText, questionsByStep } from "../formats/progress-file.js";
import type { Edition } from "../lesson/editions.js";
import type { Lesson } from "../lesson/lesson.js";
import type { Progress } from "../lesson/progress.js";
import { freshId } from "../scene/ids.js";
import { isText, listOf } from "../scene/shapes.js";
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
  /** Undefined until it is first saved. */
  savedAt?: number;
  /** What its students were last asked. */
  handedOut?: Edition;
  /** The lesson as it was each time that a file or a link took its place, the latest last. */
  replaced?: readonly Lesson[];
  /** What had to be left out of it, if it was damaged. */
  note?: string;
}

export const blankLesson = (): Lesson => ({ id: freshId(12), title: "", locked: false, steps: [] });

export const newDraft = (lesson: Lesson): Draft => ({
  key: `${DRAFTS}${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`,
  lesson,
});

/** Each draft has a slot of its own, whose value is its lesson file with the other fields beside. */
export class Drafts {
  /** What this tab last saw in each slot. */
  private readonly seen = new Map<string, string>();
  private readonly listed = new WeakMap<Draft, string>();

  constructor(
    private readonly storage: () => Storage,
    private readonly read = (saved: unknown): Pick<Draft, "lesson" | "note"> => ({
      lesson: lessonFromJson(saved, { mayBeEmpty: true }),
    }),
  ) {}

  /** The latest first. A slot that cannot be read is left as it is. */
  list(): Draft[] {
    const found: Draft[] = [];
    for (const key of this.keys()) {
      try {
        const text = this.storage().getItem(key) ?? "";
        const { savedAt, handedOut, replaced, ...saved } = JSON.parse(text);
        const draft: Draft = {
          key,
          ...this.read(saved),
          savedAt: Number(savedAt) || 0,
          ...(listOf(listOf(isText))(handedOut) && { handedOut }),
          ...(Array.isArray(replaced) && {
            replaced: replaced.map((each) => this.read(each).lesson),
          }),
        };
        found.push(draft);
        this.listed.set(draft, text);
      } catch {
        // It may be from a later release.
      }
    }
    return found.sort((a, b) => (b.savedAt ?? 0) - (a.savedAt ?? 0));
  }

  /** This tab goes on from the draft as it was listed. */
  claim(draft: Draft): Draft {
    const text = this.listed.get(draft);
    if (text !== undefined) this.seen.set(draft.key, text);
    return draft;
  }

  /** Whether another tab has written the slot since this one claimed or wrote it. */
  isOvertaken(key: string): boolean {
    try {
      return ![null, this.seen.get(key)].includes(this.storage().getItem(key));
    } catch {
      return false;
    }
  }

  /** Throws if it cannot. If another tab has written the slot meanwhile, this takes a new one. */
  save(draft: Draft): Draft {
    const { lesson, handedOut, replaced } = draft;
    const [{ key }, savedAt] = [this.isOvertaken(draft.key) ? newDraft(lesson) : draft, Date.now()];
    const beside = { savedAt, handedOut, replaced: replaced?.map(lessonToJson) };
    const text = JSON.stringify({ ...lessonToJson(lesson), ...beside });
    this.storage().setItem(key, text);
    this.seen.set(key, text);
    return { ...draft, key, savedAt };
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
