import { haveSameGoal } from "./goal.js";
import { photoOf, type Scene } from "./scene.js";

/** The graph, precolors and formula, as text that is equal when they are. */
function textOf({ graph, precoloring, formula }: Scene): string {
  const shape = graph.form === "intervals" ? [...graph.intervals].sort() : graph;
  return JSON.stringify([shape, [...precoloring].sort(), formula]);
}

/** Whether words about the one scene's graph are true of the other's. */
export function haveSameSubject(a: Scene, b: Scene): boolean {
  const isUntouched =
    a.graph === b.graph && a.precoloring === b.precoloring && a.formula === b.formula;
  if (isUntouched) return true;
  // A text about a picture asks the reader to paint on it, so strokes do not make it false.
  if (a.graph.form === "picture" || b.graph.form === "picture")
    return photoOf(a)?.source === photoOf(b)?.source;
  return textOf(a) === textOf(b);
}

/** Whether two scenes pose the same question. It compares by identity, so it is quick. */
export const isSameInstance = (a: Scene | undefined, b: Scene): boolean =>
  a?.graph === b.graph && a.precoloring === b.precoloring && haveSameGoal(a, b);
