// Saved work: one slot in localStorage for each piece, which all tabs share. Writing there is
// synchronous, so it still works as a tab closes. A photo's pixels would fill it, and are kept apart.
import { pixelsIn, type WorkFile, withPixels, workFromText } from "../../formats/work-file.js";
import { FormatError } from "../../scene/errors.js";
import { keysIn, SLOT_PREFIX, type Storages } from "../host.js";

/** Reading never throws for a blocked storage, which holds nothing. Writing does. */
export class Slots {
  constructor(private readonly storages: Storages) {}

  /** Undefined if the storage is blocked. */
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

  /** Undefined if the slot is empty. Throws a FormatError if it cannot be read. */
  read(key: string): WorkFile | undefined {
    const text = this.textAt(key);
    return text === undefined ? undefined : workFromText(text);
  }

  /** Like `read`, but never throws. An unreadable slot gives no scene and an empty revision. */
  peek(key: string): WorkFile | undefined {
    try {
      return this.read(key);
    } catch {
      return { revision: "", savedAt: 0, scene: undefined };
    }
  }

  /** The latest first. */
  all(): (WorkFile & { key: string })[] {
    return (this.keys() ?? [])
      .flatMap((key) => {
        const file = this.peek(key);
        return file ? [{ ...file, key }] : [];
      })
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  /** The file with its pixels back in its scene. Throws a FormatError if they are gone. */
  async whole(file: WorkFile): Promise<WorkFile> {
    if (!file.pixels || pixelsIn(file.scene)) return file;
    const pixels = await this.storages.bulk.get(file.pixels).catch(() => undefined);
    if (!pixels) throw new FormatError("The browser no longer has its picture.");
    return { ...file, scene: withPixels(file.scene, pixels) };
  }

  /** A key follows from a revision, so tabs that save the same one share a slot. */
  keyFor(revision: string): string {
    let key = SLOT_PREFIX + revision;
    while (![undefined, revision].includes(this.peek(key)?.revision)) key += "+";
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

  /** Version 1 gave a slot even to an example that was only looked at. */
  removeUntouched(): void {
    for (const key of this.keys() ?? [])
      if (/^\{"version":1,"savedAt":\d+,"edited":false,/.test(this.textAt(key) ?? ""))
        this.remove(key);
  }

  /** Deletes a photo's pixels, unless a slot has that photo or the slots cannot be listed. */
  releasePixels(name: string): void {
    if (this.keys() && !this.all().some(({ pixels }) => pixels === name))
      this.storages.bulk.delete(name).catch(() => {});
  }
}
