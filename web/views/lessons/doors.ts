// The ways into a lesson. Lessons' own code loads only when one of them is taken.
import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { notifyFailure } from "../widgets/notices.js";

/** A lesson that is being taken or written. It has the column until it ends. */
export interface Activity {
  column: VNode;
  title: string;
  /** Its name in the browser's history. */
  place(): string;
  /** The fragment that leads to it, if one does. */
  address(): string | undefined;
  /** Comes back to one of its places, also after it has ended. */
  resume(place: string): void;
  end(): void;
}

export const activity = signal<Activity | undefined>(undefined);
/** Leads back to a lesson that the reader has stepped out of. */
export const wayBack = signal<(() => void) | undefined>(undefined);
/** A lesson on paper. It takes the whole page's place. */
export const printed = signal<VNode | undefined>(undefined);

type Lessons = typeof import("./lessons.js");

export const loadLessons = (): Promise<Lessons> => import("./lessons.js");
export const withLessons = (work: (lessons: Lessons) => void): Promise<void> =>
  loadLessons().then(work).catch(notifyFailure);
