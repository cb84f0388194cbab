// Opening work that an earlier release damaged. It loads only when there is some.
import { describeLosses, salvageScene } from "../../formats/salvage.js";
import type { App } from "../app.js";
import type { ReadScene } from "../store.js";

/** Reads something that holds scenes, without their parts that make no sense. The note names those. */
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
