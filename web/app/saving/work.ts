// One of the person's documents, with what saving must know of it.
import { freshId } from "../../scene/ids.js";
import type { Scene } from "../../scene/scene.js";
import { type Check, SceneDocument } from "../document.js";
import { makeReactive } from "../reactive.js";

/** Tells one state of a piece of work from another. */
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
  /** Undefined for an example or a link as it came. That is not listed, and lasts only for the tab. */
  stamp: Stamp | undefined;
  slot: Slot | undefined;
  /** The fragment that it came from, until its edits are saved. Or "". */
  link: string;
  /** Whether the person has asked to draw on it. See `arrival` in offers.ts. */
  showsTools = false;
  /** What to tell the person when it is first shown. */
  note: string | undefined;
  /** The id of the document that it took the place of. */
  openedFrom: string | undefined;
  /** The document that Undo has just come back from, and this one's history at that moment. */
  undoneOpening: { id: string; past: readonly Scene[] } | undefined;

  constructor(scene: Scene, check: Check, save: (work: Work) => void, origin: Origin) {
    super(
      scene,
      check,
      (change) => {
        if (change === "edit") this.stamp = freshStamp();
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

  /** Whether it has an edit that its slot has not. */
  get isAhead(): boolean {
    return !!this.stamp && this.stamp.revision !== this.slot?.revision;
  }
}
