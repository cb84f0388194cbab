// Applies an action's edit to the document that is shown. All actions edit through this file.
import { FormatError } from "../../scene/errors.js";
import type { Scene } from "../../scene/scene.js";
import type { App } from "../app.js";

/**
 * Applies an edit. Throws a FormatError, and changes nothing, if the new scene is one that could
 * not be saved and read back.
 */
export function commitOrThrow(app: App, scene: Scene, gesture?: string): void {
  app.store.shown.edit(scene, gesture);
  app.notices.dismiss("edit");
}

/**
 * Applies an edit if `isOffered`, and returns whether it did. If the new scene is invalid, the user
 * is shown the error in a notice.
 */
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

/** Changes the scene without adding an undo step, and without turning an example into saved work. */
export const amend = (app: App, scene: Scene): void => app.store.shown.amend(scene);
