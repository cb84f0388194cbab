// The list of saved work, with one row for each document.
import type { WorkFile } from "../../formats/work-file.js";
import type { Scene } from "../../scene/scene.js";
import { messageOf } from "../../solver/request.js";
import type { App } from "../app.js";
import { freshStamp, type Work } from "./work.js";

export interface SavedRow {
  /** The work's localStorage keys. Version 1 of autosave could store one scene under several. */
  keys: string[];
  /** The document's id, if its latest edits failed to save and so exist only in this tab. */
  unsavedId?: string;
  /** Whether this is the document that is shown now. */
  isOpen: boolean;
  savedAt: number;
  /** The scene, or the error message if it cannot be opened. */
  content: Scene | string;
}

async function contentOf({ store }: App, key: string): Promise<Scene | string> {
  const { slots } = store.autosave;
  try {
    const { scene } = await slots.whole(slots.read(key) as WorkFile);
    return (await store.salvaging((readScene) => readScene(scene))).value;
  } catch (error) {
    return messageOf(error);
  }
}

const rowOf = ({ store }: App, { id, slot, stamp, scene, isAhead }: Work): SavedRow => ({
  keys: slot ? [slot.key] : [],
  unsavedId: isAhead ? id : undefined,
  isOpen: id === store.shown.id,
  savedAt: stamp?.savedAt ?? 0,
  content: scene,
});

/** Lists the saved work, the most recently saved first. */
export async function listSaved(app: App): Promise<SavedRow[]> {
  const { autosave, current, shown } = app.store;
  autosave.flush();
  const rows = [...autosave.failed].map((work) => rowOf(app, work));
  const superseded = new Set(rows.flatMap(({ keys }) => keys));
  const isOpenAt = (key: string): boolean => shown === current && current.slot?.key === key;
  const byContent = new Map<string, SavedRow>();
  for (const { key, ...file } of autosave.slots.all()) {
    if (file.edited === false || superseded.has(key)) continue;
    const content = file.edited ? JSON.stringify({ ...(file.scene as object), view: null }) : key;
    const twin = byContent.get(content);
    if (twin) {
      twin.keys.push(key);
      twin.isOpen ||= isOpenAt(key);
      continue;
    }
    const row = {
      keys: [key],
      isOpen: isOpenAt(key),
      savedAt: file.savedAt,
      content: await contentOf(app, key),
    };
    rows.push(row);
    byContent.set(content, row);
  }
  return rows.sort((a, b) => b.savedAt - a.savedAt);
}

/**
 * Deletes saved work, and returns a function that restores it. If the work is open, it stays open,
 * and is saved again when it is edited.
 */
export function deleteSaved(app: App, row: SavedRow): () => void {
  const [{ store }, { keys, unsavedId, content }] = [app, row];
  const { autosave } = store;
  const holders = store.works.filter(
    ({ id, slot }) => id === unsavedId || (slot && keys.includes(slot.key)),
  );
  const [key = ""] = keys;
  const text = autosave.slots.textAt(key);
  // For restoring, skip any copy in memory that another tab has since overwritten: it is out of
  // date.
  const holder = holders.find((work) => store.atHand(work.id));
  for (const each of keys) autosave.slots.remove(each);
  for (const work of holders) autosave.unlist(work);
  autosave.flush();
  return () => {
    if (typeof content === "string") {
      if (text) autosave.slots.write(key, text);
      return;
    }
    const work = holder ?? store.create(content);
    work.stamp ??= { ...freshStamp(), savedAt: row.savedAt };
    autosave.saveSoon(work);
    autosave.flush();
  };
}
