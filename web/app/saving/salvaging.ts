// Opens saved work that an earlier release damaged. The page loads this module on demand.
import { describeLosses, salvageScene } from "../../formats/salvage.js";
import type { App } from "../app.js";
import type { ReadScene } from "../store.js";

/**
 * Runs `read` with a scene reader that drops invalid parts instead of throwing. The returned `note`
 * tells the user what was dropped.
 */
export function salvaged<Value>(
  app: App,
  read: (readScene: ReadScene) => Value,
): { value: Value; note?: string } {
  const losses: string[] = [];
  const value = read((json) => {
    const { scene, lost } = salvageScene(json, (graph) => app.extentOf(graph).vertices);
    losses.push(...lost);
    return scene;
  });
  return losses.length > 0 ? { value, note: describeLosses(losses) } : { value };
}
