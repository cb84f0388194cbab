import { haveSameGoal } from "./goal.js";
import { photoOf, type Scene } from "./scene.js";

/** Serializes a scene's graph, precolors and formula, so that two scenes can be compared as text. */
function textOf({ graph, precoloring, formula }: Scene): string {
  const shape = graph.form === "intervals" ? [...graph.intervals].sort() : graph;
  return JSON.stringify([shape, [...precoloring].sort(), formula]);
}

/**
 * Whether two scenes have the same graph, precolors and formula, so that a text written about one
 * is still true of the other.
 */
export function haveSameSubject(a: Scene, b: Scene): boolean {
  const isUntouched =
    a.graph === b.graph && a.precoloring === b.precoloring && a.formula === b.formula;
  if (isUntouched) return true;
  // For photos only the image is compared. A text about a photo invites the reader to paint on it,
  // so new strokes do not make the text false.
  if (a.graph.form === "picture" || b.graph.form === "picture")
    return photoOf(a)?.source === photoOf(b)?.source;
  return textOf(a) === textOf(b);
}

/**
 * Whether two scenes are the same problem instance. The graph and precolors are compared by object
 * identity, so this is fast.
 */
export const isSameInstance = (a: Scene | undefined, b: Scene): boolean =>
  a?.graph === b.graph && a.precoloring === b.precoloring && haveSameGoal(a, b);
