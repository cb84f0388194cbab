// A scene over time: one piece of work, one example, or one step of a lesson.
import { batch } from "@preact/signals";
import { freshId } from "../scene/ids.js";
import type { Scene } from "../scene/scene.js";
import { isSameInstance } from "../scene/subject.js";
import { withoutNumberedChoices, withView, withViewWork } from "../scene/view-state.js";
import type { Found } from "./found.js";
import { makeReactive } from "./reactive.js";

/** "edit" is the person's work, undo and redo included. "amend" is a change that undo passes over. */
export type Change = "edit" | "amend";

/** Throws if the scene cannot be shown, or could not be read back. `sound` has passed before. */
export type Check = (scene: Scene, sound?: Scene) => void;

const MOST_UNDO_STEPS = 500;

/** An undo history with one more step. The oldest goes when it is full. */
export const withUndoStep = <Step>(past: readonly Step[], step: Step): Step[] => [
  ...past.slice(1 - MOST_UNDO_STEPS),
  step,
];

/** Scenes are immutable, so a step to undo costs only what it changed. */
export class SceneDocument {
  scene: Scene;
  past: readonly Scene[] = [];
  future: readonly Scene[] = [];
  /** The answers that took time to find, the latest first. `Solving` keeps them. */
  found: readonly Found[] = [];
  private gesture: string | undefined;

  /** This and every change throw, and change nothing, if the scene fails the check. */
  constructor(
    scene: Scene,
    private readonly check: Check,
    /** Tells the document's owner, who saves it. */
    private readonly onChange: (change: Change) => void,
    readonly id = freshId(10),
  ) {
    check(scene);
    this.scene = scene;
    makeReactive<SceneDocument>(this, ["scene", "past", "future"]);
  }

  /** Edits in a row that name the same gesture undo as one. */
  edit(scene: Scene, gesture?: string): void {
    const before = this.scene;
    if (scene === before) return;
    this.check(scene, before);
    batch(() => {
      if (gesture === undefined || gesture !== this.gesture)
        this.past = withUndoStep(this.past, before);
      this.future = [];
      this.gesture = gesture;
      this.set(scene, "edit");
    });
  }

  endGesture(): void {
    this.gesture = undefined;
  }

  amend(scene: Scene): void {
    if (scene === this.scene) return;
    this.check(scene, this.scene);
    batch(() => this.set(scene, "amend"));
  }

  /** Shows another scene, with its own choices in views and nothing to undo. */
  restart(scene: Scene): void {
    const isOther = scene !== this.scene;
    if (isOther) this.check(scene, this.scene);
    batch(() => {
      [this.scene, this.past, this.future, this.gesture] = [scene, [], [], undefined];
      if (isOther) this.onChange("amend");
    });
  }

  keep(found: readonly Found[]): void {
    this.found = found;
    this.onChange("amend");
  }

  undo(): void {
    this.travel("past", "future");
  }

  redo(): void {
    this.travel("future", "past");
  }

  /** The open view and its choices stay, unless the step starts or ends a puzzle. */
  private travel(from: "past" | "future", to: "past" | "future"): void {
    const [present, scene] = [this.scene, this[from].at(-1)];
    if (!scene) return;
    const { view, viewStates } = present;
    const inView = withViewWork({ ...scene, view }, { viewStates });
    this.endGesture();
    batch(() => {
      this[from] = this[from].slice(0, -1);
      this[to] = [...this[to], present];
      const keepsView = !scene.puzzle === !present.puzzle;
      this.set(keepsView ? inView : withView(inView, scene.view?.name), "edit");
    });
  }

  private set(scene: Scene, change: Change): void {
    this.scene = isSameInstance(this.scene, scene) ? scene : withoutNumberedChoices(scene);
    this.onChange(change);
  }
}
