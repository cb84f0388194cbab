import type { Listing, Point } from "../scene/scene.js";
import { EDGE_LENGTH } from "./forces.js";
import type { Positions } from "./positions.js";

/** Rescales a file's coordinates, which may be in any unit, to suit the size of drawn vertices. */
export function toDrawingScale(positions: Positions, { edges }: Listing): Positions {
  const lengths = edges.flatMap(([u, v]) => {
    const [a, b] = [positions.get(u), positions.get(v)];
    return a && b ? [Math.hypot(a[0] - b[0], a[1] - b[1])] : [];
  });
  const median = lengths.sort((a, b) => a - b)[Math.floor(lengths.length / 2)] ?? EDGE_LENGTH;
  if (median >= 45 && median <= 600) return positions;
  const scale = (1.5 * EDGE_LENGTH) / median;
  const scaled = Array.from(positions, ([name, [x, y]]): [string, Point] => [
    name,
    [Math.round(x * scale), Math.round(y * scale)],
  ]);
  return new Map(
    scaled.every(([, point]) => point.every((value) => Math.abs(value) < 1e8)) ? scaled : [],
  );
}
