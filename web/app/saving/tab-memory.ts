// What a tab knows across a reload: the document that each id names, and which was open. It lies in
// sessionStorage, which no other tab can write.
import { keysIn, SLOT_PREFIX, type Storages } from "../host.js";
import type { Slot } from "./work.js";

const DOCUMENT = "happy-coloring/document/";
const OPEN = "happy-coloring/open/";
/** A longer text would not fit even alone, so nothing is forgotten for its sake. */
const LONGEST_TEXT = 4_000_000;

export interface Remembered {
  slot?: Slot;
  link?: string;
  /** The document as a slot would hold it, where none does. */
  text?: string;
  /** The text is the person's work, which the slot had no room for. */
  isAhead?: boolean;
}

/** Nothing here throws: a tab without this memory still has the slots. */
export class TabMemory {
  constructor(
    private readonly storages: Storages,
    private readonly path: string,
  ) {}

  get openId(): string | undefined {
    return this.get(OPEN + this.path);
  }

  set openId(id: string) {
    this.set(OPEN + this.path, id);
  }

  /** Autosave version 1 remembered only the key of the tab's slot. */
  get formerSlot(): string | undefined {
    return this.get(SLOT_PREFIX + this.path);
  }

  ids(): string[] {
    try {
      return keysIn(this.storages.session(), DOCUMENT).map((key) => key.slice(DOCUMENT.length));
    } catch {
      return [];
    }
  }

  recall(id: string): Remembered | undefined {
    try {
      return JSON.parse(this.get(DOCUMENT + id) ?? "") ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Without room for its text, at least the document's slot and link are remembered. */
  remember(id: string, remembered: Remembered): void {
    const { slot, link, text = "" } = remembered;
    const set = (fields: Remembered): boolean =>
      this.set(DOCUMENT + id, JSON.stringify({ version: 1, ...fields }));
    if (text.length > LONGEST_TEXT || !set(remembered)) set({ slot, link });
  }

  private get(key: string): string | undefined {
    try {
      return this.storages.session().getItem(key) ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Makes room by forgetting examples and links, the largest first. Returns whether it fits. */
  private set(key: string, text: string): boolean {
    let spare: string[] | undefined;
    for (;;) {
      try {
        this.storages.session().setItem(key, text);
        return true;
      } catch {
        spare ??= this.spareIds();
        const id = spare.pop();
        if (id === undefined) return false;
        this.storages.session().removeItem(DOCUMENT + id);
      }
    }
  }

  private spareIds(): string[] {
    const sizeOf = (id: string): number => {
      const { text = "", isAhead } = this.recall(id) ?? {};
      return isAhead || id === this.openId ? 0 : text.length;
    };
    return this.ids()
      .map((id) => [id, sizeOf(id)] as const)
      .filter(([, size]) => size > 0)
      .sort((a, b) => a[1] - b[1])
      .map(([id]) => id);
  }
}
