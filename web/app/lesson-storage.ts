// Stores students' progress and authors' drafts in the browser's storage. tests/fixtures/lesson-v1
// and lesson-v2 have frozen samples of the formats.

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

/**
 * The key prefix for pointers to the saved progress of a lesson that has no id. There is one
 * pointer for each step's question, so that a revised lesson can still find the progress.
 */
const TRAILS = "happy-coloring/trail/";

/**
 * Gives a lesson a permanent id if it has none. The id is the one that its progress is already
 * saved under, so students keep their marks.
 */
export const withLastingId = (lesson: Lesson): Lesson =>
  lesson.id ? lesson : { ...lesson, id: idOf(lesson), firstQuestions: questionsByStep(lesson) };

/**
 * A store for a lesson's progress in the browser. `storage` is a function because in some iframes
 * even reading `window.localStorage` throws.
 */
export function storedProgress(
  storage: () => Storage,
  lesson: Lesson,
  onFailure: () => void,
): ProgressStore {
  const slot = PROGRESS + idOf(lesson);
  // A lesson without an id recognizes its earlier revision by a step with the same id and question.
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
  /** When the draft was last saved. Undefined until it is first saved. */
  savedAt?: number;
  /** The questions of the version that was last handed out to students. */
  handedOut?: Edition;
  /**
   * Earlier versions of the lesson that were replaced by opening a file or a link, the newest last.
   */
  replaced?: readonly Lesson[];
  /** If the saved draft was damaged, a message that says what had to be left out. */
  note?: string;
}

export const blankLesson = (): Lesson => ({ id: freshId(12), title: "", locked: false, steps: [] });

export const newDraft = (lesson: Lesson): Draft => ({
  key: `${DRAFTS}${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`,
  lesson,
});

/**
 * The saved drafts. Each has its own storage key, whose value is the lesson file's JSON with the
 * draft's other fields added.
 */
export class Drafts {
  /** The text that this tab last read or wrote under each storage key. */
  private readonly seen = new Map<string, string>();
  private readonly listed = new WeakMap<Draft, string>();

  constructor(
    private readonly storage: () => Storage,
    private readonly read = (saved: unknown): Pick<Draft, "lesson" | "note"> => ({
      lesson: lessonFromJson(saved, { mayBeEmpty: true }),
    }),
  ) {}

  /** The saved drafts, the newest first. One that cannot be read is skipped, and stays in storage. */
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
        // Leave an unreadable draft in storage, since a later release may have written it.
      }
    }
    return found.sort((a, b) => (b.savedAt ?? 0) - (a.savedAt ?? 0));
  }

  /**
   * Records that this tab is editing the draft as `list` read it, so that `isOvertaken` can detect
   * later writes by other tabs.
   */
  claim(draft: Draft): Draft {
    const text = this.listed.get(draft);
    if (text !== undefined) this.seen.set(draft.key, text);
    return draft;
  }

  /** Whether another tab has written to this storage key since this tab claimed or wrote it. */
  isOvertaken(key: string): boolean {
    try {
      return ![null, this.seen.get(key)].includes(this.storage().getItem(key));
    } catch {
      return false;
    }
  }

  /**
   * Saves a draft, and throws if that fails. If another tab has overwritten the draft meanwhile,
   * this version is saved under a new key.
   */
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
