import type { Point } from "../scene/scene.js";
import { distanceToSegment } from "./bounds.js";
import type { Marks } from "./marks.js";
import { type Dot, type Picture, VERTEX_RADIUS as R } from "./picture.js";

export interface NamePlace {
  x: number;
  y: number;
  anchor: "start" | "middle" | "end";
  /** The direction from the vertex to the name, in radians clockwise from the right. */
  angle: number;
}

/** The direction from a vertex to its tag: up and to the left. */
const TAG_ANGLE = (-3 * Math.PI) / 4;

/**
 * Where a vertex's name may go, best first. The upper corners are last, since the badge and the tag
 * are drawn there.
 */
const PLACES: readonly NamePlace[] = [
  { x: 0, y: R + 14, anchor: "middle", angle: Math.PI / 2 },
  { x: 0, y: -R - 9, anchor: "middle", angle: -Math.PI / 2 },
  { x: -R - 5, y: 6, anchor: "end", angle: Math.PI },
  { x: R + 5, y: 7, anchor: "start", angle: 0 },
  { x: 1 - R, y: R + 10, anchor: "end", angle: (3 * Math.PI) / 4 },
  { x: R - 1, y: R + 10, anchor: "start", angle: Math.PI / 4 },
  { x: 1 - R, y: -R - 3, anchor: "end", angle: TAG_ANGLE },
  { x: R + 7, y: -R - 5, anchor: "start", angle: -Math.PI / 4 },
];

/** An edge is in a name's way if the cosine of the angle between them exceeds this (about 44°). */
const CLEAR = 0.72;

/** Up to this many vertices and edges, names avoid all edges and vertices, in O(n · m) time. */
const MOST_EDGES_AVOIDED = 300;
const LETTER_WIDTH = 6.5;

/** A penalty for the edges and vertices that a name would overlap here, sampled at a few points. */
function obstructions({ dots, strokes }: Picture, dot: Dot, { x, y, anchor }: NamePlace): number {
  const width = LETTER_WIDTH * Math.min(dot.name.length, 18);
  const left = dot.at[0] + x - { start: 0, middle: width / 2, end: width }[anchor];
  const samples = Math.ceil(width / 12);
  const points = Array.from(
    { length: samples },
    (_, at): Point => [left + (width * (at + 0.5)) / samples, dot.at[1] + y - 4],
  );
  const onEdges = strokes.filter(({ from, to }) =>
    points.some((point) => distanceToSegment(point, from.at, to.at) < 7.5),
  );
  const onDots = dots.filter(
    (other) =>
      other !== dot &&
      points.some(([px, py]) => Math.hypot(px - other.at[0], py - other.at[1]) < R + 5),
  );
  return onEdges.length + 2 * onDots.length;
}

/**
 * Returns a function that places a vertex's name: in the first clear spot, or else
 * the least crowded.
 */
export function namePlaces(picture: Picture, marks: Marks): (dot: Dot) => NamePlace {
  const { dots, strokes } = picture;
  const looksAround = Math.max(dots.length, strokes.length) <= MOST_EDGES_AVOIDED;
  const crowding = new Map<Dot, number[]>();
  const addEdge = (dot: Dot, other: Dot): void => {
    const angle = Math.atan2(other.at[1] - dot.at[1], other.at[0] - dot.at[0]);
    const before = crowding.get(dot);
    crowding.set(
      dot,
      PLACES.map((place, at) => Math.max(before?.[at] ?? CLEAR, Math.cos(angle - place.angle))),
    );
  };
  for (const { from, to } of strokes) {
    addEdge(from, to);
    addEdge(to, from);
  }
  return (dot) => {
    const sides = crowding.get(dot) ?? [];
    const byAngle = PLACES.map((place, at) => ({ place, crowded: sides[at] ?? CLEAR }))
      .filter(({ place }) => place.angle !== TAG_ANGLE || !marks.vertex(dot).tagged)
      .sort((a, b) => a.crowded - b.crowded);
    let best = { place: byAngle[0]?.place as NamePlace, count: Infinity };
    for (const { place } of looksAround ? byAngle : []) {
      const count = obstructions(picture, dot, place);
      if (count < best.count) best = { place, count };
      if (count === 0) break;
    }
    return best.place;
  };
}
