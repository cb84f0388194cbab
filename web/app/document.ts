// A scene with its undo history. It may be the user's work, an example, or one step of a lesson.
import { batch } from "@preact/signals";
import { freshId } from "../scene/ids.js";
import type { Scene } from "../scene/scene.js";
import { isSameInstance } from "../scene/subject.js";
import { withoutNumberedChoices, withView, withViewWork } from "../scene/view-state.js";
import type { Found } from "./found.js";
import { makeReactive } from "./reactive.js";

/** "edit" is a change by the user, including undo and redo. "amend" is one that adds no undo step. */
export type Change = "edit" | "amend";

/**
 * Validates a scene: throws if it cannot be shown, or could not be saved and read back. `sound` is
 * a scene that has passed already, so the parts shared with it need no check.
 */
export type Check = (scene: Scene, sound?: Scene) => void;

const MOST_UNDO_STEPS = 500;

/** Appends a step to an undo history, dropping the oldest step if the history is full. */
export const withUndoStep = <Step>(past: readonly Step[], step: Step): Step[] => [
  ...past.slice(1 - MOST_UNDO_STEPS),
  step,
];

/**
 * A scene and its undo history. Scenes are immutable and share their unchanged parts, so an undo
 * step takes memory only for what changed.
 */
export class SceneDocument {
  scene: Scene;
  past: readonly Scene[] = [];
  future: readonly Scene[] = [];
  /** Cached solver answers that were slow to find, the latest first. `Solving` maintains the list. */
  found: readonly Found[] = [];
  private gesture: string | undefined;

  /** The constructor, like every edit, throws and changes nothing if the scene fails `check`. */
  constructor(
    scene: Scene,
    private readonly check: Check,
    /** Called after each change, so that the document's owner can save it. */
    private readonly onChange: (change: Change) => void,
    readonly id = freshId(10),
  ) {
    check(scene);
    this.scene = scene;
    makeReactive<SceneDocument>(this, ["scene", "past", "future"]);
  }

  /** Replaces the scene, as an undo step. Consecutive edits with the same `gesture` undo together. */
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

  /** Replaces the scene, including its view state, and clears the undo history. */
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

  /**
   * Undoes or redoes one step. The open view, its state and the notation stay as they are, unless the step starts
   * or ends a puzzle.
   */
  private travel(from: "past" | "future", to: "past" | "future"): void {
    const [present, scene] = [this.scene, this[from].at(-1)];
    if (!scene) return;
    const { view, viewStates, notation } = present;
    const inView = withViewWork({ ...scene, view }, { viewStates, notation });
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
