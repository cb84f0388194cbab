// Chooses the document that the page starts with when the URL names none.
import { messageOf } from "../../solver/request.js";
import type { App } from "../app.js";
import type { NoticeOptions } from "../notices.js";
import type { Work } from "./work.js";

/** The scene or lesson that is bundled in a downloaded page or a SCORM package. */
export interface Carried {
  /** A scene, as the JSON text of a scene file. */
  scene?: string;
  openLesson?(): void;
}

interface Resumed {
  work?: Work;
  notice?: [message: string, options?: NoticeOptions];
}

/**
 * Finds the document to resume: the one that this tab had open, or else the scene bundled in the
 * page, or else the most recently edited work.
 */
async function earlierWork({ store }: App, { scene }: Carried): Promise<Work | undefined> {
  const { memory, slots } = store.autosave;
  const { openId, formerSlot } = memory;
  const own = openId === undefined ? undefined : await store.find(openId);
  if (own) return own;
  if (formerSlot && slots.peek(formerSlot)) return store.findInSlot(formerSlot);
  if (scene) {
    const { value, note } = await store.salvaging((readScene) => readScene(JSON.parse(scene)));
    return store.create(value, { note });
  }
  const [latest] = slots.all();
  return latest && store.findInSlot(latest.key);
}

/**
 * Restores work at page load. `named` is the document that the URL or history entry names, if any.
 */
export async function resumeWork(
  app: App,
  named: Work | undefined,
  carried: Carried,
): Promise<Resumed> {
  const { store } = app;
  const { memory, slots } = store.autosave;
  // Load the edits that did not fit in localStorage, so that they are listed and saving is retried.
  for (const id of memory.ids())
    if (memory.recall(id)?.isAhead) await store.find(id).catch(() => undefined);
  if (named) {
    const hidesWork =
      named.link &&
      !named.isLevel &&
      !named.note &&
      slots.all().some(({ edited }) => edited !== false);
    return hidesWork
      ? { notice: ["This is a shared scene. Your own work is kept under Open."] }
      : {};
  }
  try {
    return { work: (await earlierWork(app, carried)) ?? store.current };
  } catch (error) {
    const message = `Your saved work could not be opened, and was left as it is. ${messageOf(error)}`;
    return { work: store.current, notice: [message, { error: true }] };
  }
}
