// The list of saved work, with one row for each piece.
import type { WorkFile } from "../../formats/work-file.js";
import type { Scene } from "../../scene/scene.js";
import { messageOf } from "../../solver/request.js";
import type { App } from "../app.js";
import { freshStamp, type Work } from "./work.js";

export interface SavedRow {
  /** Its slots. Version 1 could save one scene in several. */
  keys: string[];
  /** Set if its latest edits are only in this tab, since the storage has refused them. */
  unsavedId?: string;
  /** It is the document on the stage. */
  isOpen: boolean;
  savedAt: number;
  /** The scene, or why it cannot be opened. */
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

/** The latest first. */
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

/** Work that is open stays so, and is saved again if it is edited. Returns a way to bring it back. */
export function deleteSaved(app: App, row: SavedRow): () => void {
  const [{ store }, { keys, unsavedId, content }] = [app, row];
  const { autosave } = store;
  const holders = store.works.filter(
    ({ id, slot }) => id === unsavedId || (slot && keys.includes(slot.key)),
  );
  const [key = ""] = keys;
  const text = autosave.slots.textAt(key);
  // One that another tab has overtaken is older than the row, and must not come back in its place.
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
