// Which document the page starts with, where its address names none.
import { messageOf } from "../../solver/request.js";
import type { App } from "../app.js";
import type { NoticeOptions } from "../notices.js";
import type { Work } from "./work.js";

/** What a downloaded page or a SCORM package holds. */
export interface Carried {
  /** A saved scene. */
  scene?: string;
  openLesson?(): void;
}

interface Resumed {
  work?: Work;
  notice?: [message: string, options?: NoticeOptions];
}

/** The tab's own document comes first, then the page's, and then the work that was edited last. */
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

/** `named` is the document of the address, if it has one. */
export async function resumeWork(
  app: App,
  named: Work | undefined,
  carried: Carried,
): Promise<Resumed> {
  const { store } = app;
  const { memory, slots } = store.autosave;
  // Edits that the storage had no room for are listed, and tried again.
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
