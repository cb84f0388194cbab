import type { Scene } from "../scene/scene.js";
import type { SceneDocument } from "./document.js";
import type { Session } from "./session.js";

/** A lesson that is being taken or written. It has the column until it ends. */
export interface Activity {
  /** The step that stands on the stage in place of the person's own document, if one does. */
  readonly staged: SceneDocument | undefined;
  readonly session: Session | undefined;
  readonly title: string;
  /** Its name in the browser's history. */
  readonly place: string;
  /** The fragment that leads to it, if one does. */
  readonly address: string | undefined;
  /** A document with this scene is about to be opened. */
  makeWayFor(scene: Scene): void;
  /** Comes back to one of its places, also after it has ended. */
  resume(place: string): void;
  end(): void;
}
