import { batch } from "@preact/signals";
import type { Scene } from "../scene/scene.js";
import { makeReactive } from "./reactive.js";

/** "load" brings in another document; "amend" is a change that undo passes over. */
export type Change = "edit" | "load" | "amend" | "undo";

const MOST_UNDO_STEPS = 500;

/** The document and its history. Scenes are immutable, so a step costs only what it changed. */
export class Store {
  scene: Scene;
  past: readonly Scene[] = [];
  future: readonly Scene[] = [];
  private gesture: string | undefined;
  /** The person's own document and history, while a lesson's scenes stand in for them. */
  private setAside: Pick<Store, "past" | "future" | "scene"> | undefined;
  /** The change that listeners are hearing of, and those that they have made meanwhile. */
  private untold: Change[] = [];
  private readonly listeners = new Set<(change: Change) => void>();

  constructor(scene: Scene) {
    this.scene = scene;
    makeReactive<Store>(this, ["scene", "past", "future"]);
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** For what must know the kind of each change. Returns a way to stop listening. */
  subscribe(listener: (change: Change) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Edits in a row that name the same gesture undo as one. */
  edit(scene: Scene, gesture?: string): void {
    if (scene === this.scene) return;
    if (gesture === undefined || gesture !== this.gesture) this.remember();
    this.gesture = gesture;
    this.set(scene, "edit");
  }

  endGesture(): void {
    this.gesture = undefined;
  }

  load(scene: Scene): void {
    this.remember();
    this.endGesture();
    this.set(scene, "load");
  }

  amend(scene: Scene): void {
    this.set(scene, "amend");
  }

  /** Changes to a borrowed scene are not the person's work, and are not saved. */
  get isBorrowed(): boolean {
    return this.setAside !== undefined;
  }

  /** Shows a scene with a history of its own, until `giveBack`. */
  borrow(scene: Scene): void {
    this.setAside ??= { past: this.past, future: this.future, scene: this.scene };
    this.forget();
    this.endGesture();
    this.set(scene, "load");
  }

  giveBack(): void {
    if (!this.setAside) return;
    this.past = this.setAside.past;
    this.future = this.setAside.future;
    this.set(this.setAside.scene, "load");
    this.setAside = undefined;
  }

  /** What is open now becomes the start of the history. */
  forget(): void {
    this.past = [];
    this.future = [];
  }

  undo(): void {
    this.travel("past", "future");
  }

  redo(): void {
    this.travel("future", "past");
  }

  private remember(): void {
    this.past = [...this.past.slice(1 - MOST_UNDO_STEPS), this.scene];
    this.future = [];
  }

  /** The open view stays open, unless the step changes what a view is about. */
  private travel(from: "past" | "future", to: "past" | "future"): void {
    const scene = this[from].at(-1);
    if (!scene) return;
    const { view, puzzle, title } = this.scene;
    this[from] = this[from].slice(0, -1);
    this[to] = [...this[to], this.scene];
    this.endGesture();
    const sameSubject = !scene.puzzle === !puzzle && scene.title === title;
    this.set(sameSubject ? { ...scene, view } : scene, "undo");
  }

  /**
   * A listener may itself make a change, as the layout does after a load. The others must hear of the
   * load first, or autosave would write the new document over the old one.
   */
  private set(scene: Scene, change: Change): void {
    this.scene = scene;
    if (this.untold.push(change) > 1) return;
    try {
      batch(() => {
        for (const next of this.untold) for (const listener of this.listeners) listener(next);
      });
    } finally {
      this.untold = [];
    }
  }
}
