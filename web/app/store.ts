// The user's documents: which one is open, which was open before, and how to find one by its id.
import { batch } from "@preact/signals";
import { sceneFromJson } from "../formats/scene-file.js";
import { type WorkFile, workFromText } from "../formats/work-file.js";
import { attempt, FormatError } from "../scene/errors.js";
import type { Scene } from "../scene/scene.js";
import type { App } from "./app.js";
import type { SceneDocument } from "./document.js";
import { makeReactive } from "./reactive.js";
import { Autosave } from "./saving/autosave.js";
import { type Origin, Work } from "./saving/work.js";

/**
 * How many documents stay in memory. Older ones lose their undo history, and are read from storage
 * when they are needed again.
 */
const MOST_IN_MEMORY = 20;

/** Converts the saved JSON of a scene to a `Scene`. */
export type ReadScene = (json: unknown) => Scene;

export class Store {
  readonly autosave: Autosave;
  /** The user's open document. It stays the same while a lesson's steps are shown instead. */
  current: Work;
  /** The last saved work that the user left by opening another document. */
  left: Work | undefined;
  /** The documents in memory by id, ordered with the most recently shown last. */
  private readonly inMemory = new Map<string, Work>();

  constructor(
    private readonly app: App,
    first: Scene,
  ) {
    this.autosave = new Autosave(app.host, app.notices);
    this.current = this.create(first);
    makeReactive<Store>(this, ["current", "left"]);
  }

  /** The document on screen: a lesson's step if one is shown, or else the user's own. */
  get shown(): SceneDocument {
    return this.app.activity?.staged ?? this.current;
  }

  /** The previously open work, which the page offers a shortcut back to. */
  get last(): Work | undefined {
    const { left, current } = this;
    const isSame = left === current || (!!left?.slot && left.slot.key === current.slot?.key);
    return left?.stamp && !isSame ? left : undefined;
  }

  get works(): Work[] {
    return [...this.inMemory.values()];
  }

  /** Creates a document without showing it. Throws if the scene cannot be shown. */
  create(scene: Scene, origin: Origin = {}): Work {
    const work = new Work(scene, this.app.check, (each) => this.autosave.saveSoon(each), origin);
    this.inMemory.set(work.id, work);
    return work;
  }

  show(work: Work): void {
    const { current, autosave, inMemory } = this;
    current.endGesture();
    autosave.flush();
    inMemory.delete(work.id);
    inMemory.set(work.id, work);
    batch(() => {
      if (current.stamp && current.id !== work.id) this.left = current;
      this.current = work;
    });
    autosave.noteOpened(work);
    for (const old of this.works.slice(0, -MOST_IN_MEMORY))
      if (!old.isAhead && old !== this.left) inMemory.delete(old.id);
  }

  tellNote(): void {
    const { current } = this;
    if (!current.note || this.shown !== current) return;
    this.app.notices.tell("restore", current.note, { stays: true });
    current.note = undefined;
  }

  /** The document with this id, if it is in memory and no newer version of it exists elsewhere. */
  atHand(id: string): Work | undefined {
    const work = this.inMemory.get(id);
    const isStale =
      work?.slot &&
      work !== this.current &&
      !work.isAhead &&
      (this.autosave.isOvertaken(work) || this.aheadOf(work.slot.key)) &&
      this.autosave.slots.peek(work.slot.key);
    return isStale ? undefined : work;
  }

  /**
   * Finds the latest version of a document, whichever tab saved it. Undefined if it is gone; throws
   * if it is damaged.
   */
  async find(id: string): Promise<Work | undefined> {
    const { memory, slots } = this.autosave;
    const known = this.atHand(id);
    if (known) return known;
    const { slot, link, text, isAhead } = this.inMemory.has(id)
      ? { slot: this.inMemory.get(id)?.slot }
      : (memory.recall(id) ?? {});
    const inSlot = slot && slots.peek(slot.key);
    const isEditedElsewhere = inSlot && inSlot.revision !== slot.revision;
    if (text && (isAhead || !isEditedElsewhere)) {
      const file = workFromText(text);
      const { revision, savedAt } = file;
      return this.read(file, {
        id,
        slot,
        link,
        stamp: revision ? { revision, savedAt } : undefined,
      });
    }
    return slot && inSlot ? this.readSlot(slot.key, id) : undefined;
  }

  /** The document saved under a localStorage key. Throws if there is none, or if it is damaged. */
  async findInSlot(key: string): Promise<Work> {
    this.autosave.leaveOvertakenSlot(this.current);
    const holder = [this.current, ...this.works].find(({ slot }) => slot?.key === key);
    return (holder && (await this.find(holder.id))) ?? this.readSlot(key);
  }

  /**
   * Runs `read` with a strict scene reader. If that fails, runs it again with a reader that drops
   * invalid parts, and returns a `note` that says what was dropped.
   */
  async salvaging<Value>(
    read: (readScene: ReadScene) => Value,
  ): Promise<{ value: Value; note?: string }> {
    const { app } = this;
    const strictly: ReadScene = (json) => {
      const scene = sceneFromJson(json);
      if (scene.graph.form === "expression") app.check(scene, { ...scene, precoloring: new Map() });
      return scene;
    };
    const value = attempt(() => read(strictly));
    if (value !== undefined) return { value };
    return (await import("./saving/salvaging.js")).salvaged(app, read);
  }

  /**
   * The document in memory that has unsaved edits for this storage key. If the key was opened under
   * two ids, the document with unsaved edits is the newer of the two.
   */
  private aheadOf(key: string): Work | undefined {
    return this.works.find(({ isAhead, slot }) => isAhead && slot?.key === key);
  }

  private async readSlot(key: string, id?: string): Promise<Work> {
    const ahead = this.aheadOf(key);
    if (ahead) return ahead;
    const file = this.autosave.slots.read(key);
    if (!file) throw new FormatError("It has been deleted.");
    const { revision, savedAt, edited } = file;
    const origin = { stamp: { revision, savedAt }, slot: { key, revision } };
    return this.read(file, edited === false ? { id } : { id, ...origin });
  }

  private async read(file: WorkFile, origin: Origin): Promise<Work> {
    const { scene: json, best } = await this.autosave.slots.whole(file);
    const { value: scene, note } = await this.salvaging((readScene) => readScene(json));
    // During the awaits, another call may have loaded this document, and the user may have edited
    // it.
    const known = origin.id && this.atHand(origin.id);
    if (known) return known;
    const work = this.create(scene, { ...origin, note });
    if (best) work.found = [{ scene, saved: best }];
    if (work.isAhead) this.autosave.saveSoon(work);
    return work;
  }
}
