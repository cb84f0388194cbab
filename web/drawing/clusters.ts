import type { Point } from "../scene/scene.js";
import { boundsOf } from "./bounds.js";
import type { Dot, Picture } from "./picture.js";

const MOST_NAMED = 12;
const LEAST_SIZE = 10;

export interface Cluster {
  color: string;
  /** The midpoint of the top side of the cluster's bounding box. */
  top: Point;
}

/**
 * Finds the large color classes that are drawn in a disk with no vertex of another color, as
 * happens when the layout groups vertices by color.
 */
export function clustersOf({ dots }: Picture): Cluster[] {
  const members = new Map<string, Dot[]>();
  for (const dot of dots)
    if (dot.color) members.get(dot.color)?.push(dot) ?? members.set(dot.color, [dot]);
  const largest = [...members].sort((a, b) => b[1].length - a[1].length).slice(0, MOST_NAMED);
  return largest.flatMap(([color, own]) => {
    const { x, y, width, height } = boundsOf(own.map(({ at }) => at));
    const isInside = ({ at }: Dot): boolean =>
      Math.hypot(at[0] - x - width / 2, at[1] - y - height / 2) < Math.max(width, height) / 2;
    const isAlone =
      members.size > 1 &&
      own.length >= LEAST_SIZE &&
      !dots.some((dot) => dot.color !== color && isInside(dot));
    return isAlone ? [{ color, top: [x + width / 2, y] as const }] : [];
  });
}
