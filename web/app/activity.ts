import type { Scene } from "../scene/scene.js";
import type { SceneDocument } from "./document.js";
import type { Session } from "./session.js";

/** A lesson that is being taken or written, or the companion to the paper, until it ends. */
export interface Activity {
  /** The document of the lesson step that is shown in place of the user's own document, if any. */
  readonly staged: SceneDocument | undefined;
  readonly session: Session | undefined;
  readonly title: string;
  /** Whether it takes the place of the stage and the column. */
  readonly fillsPage?: boolean;
  /** Identifies the activity in the browser's history entries. */
  readonly place: string;
  /** The URL fragment that opens the activity, if it has one. */
  readonly address: string | undefined;
  /** Called just before another document, with this scene, is opened. */
  makeWayFor(scene: Scene): void;
  /**
   * Returns to a `place` that the browser's history has recorded, even after the activity has
   * ended.
   */
  resume(place: string): void;
  end(): void;
}
