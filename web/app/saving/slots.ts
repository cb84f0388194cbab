// Saved work in localStorage, with one key (a "slot") for each document, shared by all tabs.
// Writing there is synchronous, so it works even as a tab closes. A photo's pixels would fill
// localStorage, so they go to IndexedDB.
import { pixelsIn, type WorkFile, withPixels, workFromText } from "../../formats/work-file.js";
import { FormatError } from "../../scene/errors.js";
import { keysIn, SLOT_PREFIX, type Storages } from "../host.js";

/** Access to saved work. If localStorage is blocked, reads treat it as empty, and writes throw. */
export class Slots {
  constructor(private readonly storages: Storages) {}

  /** The localStorage keys of all saved work. Undefined if the storage is blocked. */
  private keys(): string[] | undefined {
    try {
      return keysIn(this.storages.local(), SLOT_PREFIX);
    } catch {
      return undefined;
    }
  }

  textAt(key: string): string | undefined {
    try {
      return this.storages.local().getItem(key) ?? undefined;
    } catch {
      return undefined;
    }
  }

  /**
   * Reads the work saved under a key. Undefined if there is none; throws a FormatError if it is
   * damaged.
   */
  read(key: string): WorkFile | undefined {
    const text = this.textAt(key);
    return text === undefined ? undefined : workFromText(text);
  }

  /** Like `read`, but never throws. Damaged work gives no scene and an empty revision. */
  peek(key: string): WorkFile | undefined {
    try {
      return this.read(key);
    } catch {
      return { revision: "", savedAt: 0, scene: undefined };
    }
  }

  /** All saved work, the most recently saved first. */
  all(): (WorkFile & { key: string })[] {
    return (this.keys() ?? [])
      .flatMap((key) => {
        const file = this.peek(key);
        return file ? [{ ...file, key }] : [];
      })
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  /**
   * Puts a photo's pixels from IndexedDB back into its saved scene. Throws a FormatError if they
   * are gone.
   */
  async whole(file: WorkFile): Promise<WorkFile> {
    if (!file.pixels || pixelsIn(file.scene)) return file;
    const pixels = await this.storages.bulk.get(file.pixels).catch(() => undefined);
    if (!pixels) throw new FormatError("The browser no longer has its picture.");
    return { ...file, scene: withPixels(file.scene, pixels) };
  }

  /**
   * The storage key for a new document. It is derived from the revision id, so tabs that save the
   * same revision use the same key. The keys in `taken` are skipped.
   */
  keyFor(revision: string, taken: readonly (string | undefined)[]): string {
    let key = SLOT_PREFIX + revision;
    while (taken.includes(key) || ![undefined, revision].includes(this.peek(key)?.revision))
      key += "+";
    return key;
  }

  write(key: string, text: string): void {
    this.storages.local().setItem(key, text);
  }

  remove(key: string): void {
    const pixels = this.peek(key)?.pixels;
    this.storages.local().removeItem(key);
    if (pixels) this.releasePixels(pixels);
  }

  /** Deletes the unedited examples that version 1 of autosave stored when they were merely viewed. */
  removeUntouched(): void {
    for (const key of this.keys() ?? [])
      if (/^\{"version":1,"savedAt":\d+,"edited":false,/.test(this.textAt(key) ?? ""))
        this.remove(key);
  }

  /**
   * Deletes a photo's pixels from IndexedDB if no saved work uses them. If the saved work cannot be
   * listed, the pixels are kept.
   */
  releasePixels(name: string): void {
    if (this.keys() && !this.all().some(({ pixels }) => pixels === name))
      this.storages.bulk.delete(name).catch(() => {});
  }
}
