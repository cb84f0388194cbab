import type { Picture } from "../drawing/picture.js";
import { sumOf } from "../scene/weights.js";
import { countsEdges } from "../solver/problems.js";

/** How many vertices are happy, or the weight of the happy edges, and the most that could be. */
export function scoreOf({ scene, dots, strokes }: Picture): { value: number; total: number } {
  const items: { happy: boolean | undefined; weight?: number }[] = countsEdges(scene.problem)
    ? strokes
    : dots;
  const weigh = (some: typeof items): number => sumOf(some.map((item) => item.weight ?? 1));
  return { value: weigh(items.filter((item) => item.happy)), total: weigh(items) };
}
