// Saves each changed document to its slot (a localStorage key) or to sessionStorage. It never
// overwrites an edit that another tab has saved.

import { sceneToJson } from "../../formats/scene-file.js";
import { pixelsIn, type WorkFile, withPixels, workToText } from "../../formats/work-file.js";
import { digestOf } from "../../scene/ids.js";
import { nameOfWork } from "../../scene/names.js";
import { foundFor, savedColoringOf } from "../found.js";
import type { Host } from "../host.js";
import type { Notices } from "../notices.js";
import { Slots } from "./slots.js";
import { TabMemory } from "./tab-memory.js";
import type { Work } from "./work.js";

const SAVE_DELAY_MS = 300;
/** During continuous editing, a save still happens this often, in case the tab crashes. */
const LONGEST_DELAY_MS = 3000;
const TROUBLE = {
  blocked: () =>
    "This browser does not let the page save, so your work will be gone when you leave.",
  full: (name: string) =>
    `The browser's storage is full, so the latest changes to “${name}” are not saved. Delete old work under Open, or download it.`,
};

function fileOf({ scene, stamp, found }: Work): WorkFile {
  const [json, best] = [sceneToJson(scene), foundFor(found, scene)];
  const pixels = pixelsIn(json);
  return {
    ...(stamp ?? { revision: "", savedAt: 0 }),
    scene: json,
    pixels: pixels && digestOf(pixels) + pixels.length,
    best: best && savedColoringOf(best),
  };
}

export class Autosave {
  readonly slots: Slots;
  readonly memory: TabMemory;
  /** The documents whose last edit could not be saved. Each is tried again with every save. */
  readonly failed = new Set<Work>();
  private readonly changed = new Set<Work>();
  /** The photo documents whose pixels are being written to IndexedDB, or were refused by it. */
  private readonly transfers = new WeakMap<Work, "under way" | "refused">();
  /** The documents whose failed save has already been reported to the user. */
  private readonly told = new WeakSet<Work>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private deadline: number | undefined;

  constructor(
    private readonly host: Host,
    private readonly notices: Notices,
  ) {
    this.slots = new Slots(host.storages);
    this.memory = new TabMemory(host.storages, host.path);
  }

  saveSoon(work: Work): void {
    if (this.host.isEmbedded) return;
    this.changed.add(work);
    // Save the first edit of a linked scene at once, because saving removes the link from the URL.
    // If that happened as a reload began, the browser would drop the history entry and open the
    // unedited link.
    if (work.link && work.isAhead && !this.failed.has(work)) this.save(work);
    clearTimeout(this.timer);
    this.deadline ??= Date.now() + LONGEST_DELAY_MS;
    this.timer = setTimeout(
      () => this.flush(),
      Math.min(SAVE_DELAY_MS, this.deadline - Date.now()),
    );
  }

  /**
   * Records which document is open, so that a reload finds it again. A document that is already
   * saved is not rewritten.
   */
  noteOpened(work: Work): void {
    if (this.host.isEmbedded) return;
    this.memory.openId = work.id;
    this.leaveOvertakenSlot(work);
    if (work.isAhead || !work.slot) this.saveSoon(work);
    else if (!this.memory.recall(work.id)?.text) this.memory.remember(work.id, { slot: work.slot });
  }

  flush(): void {
    clearTimeout(this.timer);
    this.deadline = undefined;
    for (const work of new Set([...this.changed, ...this.failed])) this.save(work);
  }

  /**
   * Whether another tab has edited or deleted the saved copy of this document since this tab saw
   * it.
   */
  isOvertaken({ slot }: Work): boolean {
    return !!slot && this.slots.peek(slot.key)?.revision !== slot.revision;
  }

  /**
   * Resolves a conflict with another tab. If that tab edited the document, this tab's version is
   * saved as a copy under a new key. If it deleted the document, this tab saves it again only when
   * there is a new edit.
   */
  leaveOvertakenSlot(work: Work): void {
    if (!work.slot || !this.isOvertaken(work)) return;
    if (this.slots.peek(work.slot.key))
      this.notices.tell(
        "fork",
        "Another tab has changed this work. What you see here is kept too, as a copy under Open.",
        { stays: true },
      );
    else if (!work.isAhead) {
      work.stamp = undefined;
      this.notices.tell(
        "fork",
        "This work has been deleted in another tab. It is saved again if you edit it.",
        { stays: true },
      );
    }
    work.slot = undefined;
    this.save(work);
  }

  /**
   * Takes a document off the saved work. Like an example, it then lasts only as long as the tab,
   * unless it is edited again.
   */
  unlist(work: Work): void {
    [work.stamp, work.slot] = [undefined, undefined];
    this.save(work);
  }

  private save(work: Work, arePixelsStored = false): void {
    if (this.isOvertaken(work)) {
      this.leaveOvertakenSlot(work);
      return;
    }
    this.changed.delete(work);
    const file = fileOf(work);
    const trouble = work.stamp && this.write(work, file, arePixelsStored);
    const { slot, link, isAhead } = work;
    const text = trouble || !work.stamp ? workToText(file) : undefined;
    this.memory.remember(work.id, { slot, link, text, isAhead });
    this.report(work, isAhead ? trouble : undefined);
  }

  /** Writes a document to localStorage. Returns "full" or "blocked" if that fails. */
  private write(work: Work, file: WorkFile, arePixelsStored: boolean) {
    const { revision, pixels } = file;
    // If a document's edits could not be saved, its slot still holds the unedited version. A
    // second opening of the same file must not share that slot.
    const taken = Array.from(this.failed, ({ slot }) => slot?.key);
    const key = work.slot?.key ?? this.slots.keyFor(revision, taken);
    if (!work.slot) this.slots.removeUntouched();
    // If the saved copy refers to these pixels but does not contain them, they must still be in
    // IndexedDB. Pixels are deleted from there only when no saved work refers to them.
    const before = pixels ? this.slots.peek(key) : undefined;
    const vouches = !!before && before.pixels === pixels && !pixelsIn(before.scene);
    const isApart = arePixelsStored || vouches;
    if (pixels && !isApart) this.transfer(work, pixels, pixelsIn(file.scene) as string);
    const slim = isApart ? { ...file, scene: withPixels(file.scene, undefined) } : file;
    try {
      try {
        this.slots.write(key, workToText(slim));
      } catch (error) {
        if (!slim.best) throw error;
        this.slots.write(key, workToText({ ...slim, best: undefined }));
      }
    } catch (error) {
      return (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
    }
    [work.slot, work.link] = [{ key, revision }, ""];
    return undefined;
  }

  /** Copies a photo's pixels to IndexedDB. Until that has succeeded, localStorage holds them too. */
  private transfer(work: Work, key: string, pixels: string): void {
    if (this.transfers.has(work)) return;
    this.transfers.set(work, "under way");
    const { bulk } = this.host.storages;
    // Read the pixels back, since deleting other work with the same photo may have removed them.
    const stored = bulk.set(key, pixels).then(() => bulk.get(key));
    stored.then(
      (found) => {
        this.transfers.delete(work);
        this.save(work, !!found && fileOf(work).pixels === key);
        this.slots.releasePixels(key);
      },
      () => {
        this.transfers.set(work, "refused");
        this.save(work);
      },
    );
  }

  private report(work: Work, trouble: keyof typeof TROUBLE | undefined): void {
    if (!trouble) {
      this.failed.delete(work);
      if (!this.told.delete(work)) return;
      // The error notice may be about this document. Dismiss it, and let other failures be reported
      // anew.
      this.notices.dismiss("autosave");
      for (const other of this.failed) this.told.delete(other);
      return;
    }
    this.failed.add(work);
    // Report a failure only once. Do not report it while a photo's pixels are moving to IndexedDB,
    // since the document may fit in localStorage without them.
    if (this.told.has(work) || this.transfers.get(work) === "under way") return;
    this.told.add(work);
    this.notices.tell("autosave", TROUBLE[trouble](nameOfWork(work.scene)), {
      error: true,
      action: ["Download", () => this.host.download(work.scene)],
    });
  }
}
