import type { Picture } from "../drawing/picture.js";
import { sumOf } from "../scene/weights.js";
import { countsEdges } from "../solver/problems.js";

/**
 * A coloring's score: the number of happy vertices or the weight of the happy edges (`value`), and
 * the number of all vertices or the weight of all edges (`total`).
 */
export function scoreOf({ scene, dots, strokes }: Picture): { value: number; total: number } {
  const items: { happy: boolean | undefined; weight?: number }[] = countsEdges(scene.problem)
    ? strokes
    : dots;
  const weigh = (some: typeof items): number => sumOf(some.map((item) => item.weight ?? 1));
  return { value: weigh(items.filter((item) => item.happy)), total: weigh(items) };
}
