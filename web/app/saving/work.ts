// One of the user's documents, with the state that autosave needs.
import { freshId } from "../../scene/ids.js";
import type { Scene } from "../../scene/scene.js";
import { type Check, SceneDocument } from "../document.js";
import { makeReactive } from "../reactive.js";

/** Identifies one version of a document. Each edit gets a new stamp. */
export interface Stamp {
  revision: string;
  savedAt: number;
}

/** A key in localStorage, and the revision that this tab last saw there. */
export interface Slot {
  key: string;
  revision: string;
}

export interface Origin {
  id?: string;
  stamp?: Stamp;
  slot?: Slot;
  link?: string;
  note?: string;
}

export const freshStamp = (revision = freshId(10)): Stamp => ({ revision, savedAt: Date.now() });

export class Work extends SceneDocument {
  /**
   * The present version's stamp. Undefined for an unedited example or link, which is not listed as
   * saved work and lasts only as long as the tab.
   */
  stamp: Stamp | undefined;
  slot: Slot | undefined;
  /**
   * The URL fragment that the document was opened from. It is "" if none, or once an edit is saved.
   */
  link: string;
  /** Whether the user has asked for the editing tools. See `arrival` in offers.ts. */
  showsTools = false;
  /** A message to show the user when the document is first shown. */
  note: string | undefined;
  /** The id of the document that was open before this one. */
  openedFrom: string | undefined;
  /**
   * Set when Undo has returned here from another document: that document's id, and this one's undo
   * history at that moment. Redo reopens the other one while the history is unchanged.
   */
  undoneOpening: { id: string; past: readonly Scene[] } | undefined;

  constructor(scene: Scene, check: Check, save: (work: Work) => void, origin: Origin) {
    super(
      scene,
      check,
      (change) => {
        // A level of the Play game becomes saved work only once the user has left its puzzle mode.
        const isPlayed = this.isLevel && [this.scene, ...this.past].every(({ puzzle }) => puzzle);
        if (change === "edit" && !isPlayed) this.stamp = freshStamp();
        save(this);
      },
      origin.id,
    );
    this.stamp = origin.stamp;
    this.slot = origin.slot;
    this.link = origin.link ?? "";
    this.note = origin.note;
    makeReactive<Work>(this, ["stamp", "link", "showsTools", "openedFrom", "undoneOpening"]);
  }

  /** Whether the document is a level of Play, the puzzle game. */
  get isLevel(): boolean {
    return !this.stamp && this.link.startsWith("#play");
  }

  /** Whether the document has an edit that is not yet saved in localStorage. */
  get isAhead(): boolean {
    return !!this.stamp && this.stamp.revision !== this.slot?.revision;
  }
}
