// What a tab remembers across a reload: the document behind each id, and which one was open. It is
// kept in sessionStorage, which no other tab can write.
import { keysIn, SLOT_PREFIX, type Storages } from "../host.js";
import type { Slot } from "./work.js";

const DOCUMENT = "happy-coloring/document/";
const OPEN = "happy-coloring/open/";
/**
 * A document longer than this would not fit even in an empty sessionStorage, so nothing is evicted
 * to make room for it.
 */
const LONGEST_TEXT = 4_000_000;

export interface Remembered {
  slot?: Slot;
  link?: string;
  /** The serialized document, if localStorage does not hold it. */
  text?: string;
  /** Whether `text` has edits that could not be saved to localStorage. */
  isAhead?: boolean;
}

/** A tab's state in sessionStorage. No method throws, since the page can do without this state. */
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

  /**
   * The localStorage key of the tab's document, which is all that version 1 of autosave remembered.
   */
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

  /**
   * Stores a document's record. If its `text` does not fit, only its `slot` and `link` are stored.
   */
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

  /**
   * Writes a value, evicting unedited examples and links to make room, the largest first. Returns
   * whether the write succeeded.
   */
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
