// The one way from an action to an edit.
import { FormatError } from "../../scene/errors.js";
import type { Scene } from "../../scene/scene.js";
import type { App } from "../app.js";

/** Throws a FormatError, and changes nothing, if the scene could not be read back. */
export function commitOrThrow(app: App, scene: Scene, gesture?: string): void {
  app.store.shown.edit(scene, gesture);
  app.notices.dismiss("edit");
}

/** Makes an edit that is on offer, and returns whether it did. A refusal is told in a notice. */
export function commit(
  app: App,
  isOffered: boolean,
  change: (scene: Scene) => Scene,
  gesture?: string,
): boolean {
  if (!isOffered) return false;
  try {
    commitOrThrow(app, change(app.scene), gesture);
    return true;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    app.notices.fail(error, "edit");
    return false;
  }
}

/** A change that undo passes over, and that does not make an example the person's work. */
export const amend = (app: App, scene: Scene): void => app.store.shown.amend(scene);
