// Computes where an overlay's bands, arrows, crosses and tags go. All renderers share this.
import type { Point } from "../scene/scene.js";
import { edgeKey, type Overlay, type Pair } from "./overlay.js";
import { isDense, type Picture, VERTEX_RADIUS as R, type Stroke } from "./picture.js";

export interface Ribbon {
  from: Point;
  to: Point;
  hue: string;
  width: number;
}

/** A mark drawn at `at` plus `offset`. The offset is scaled up when the page enlarges vertices. */
export interface Pin {
  at: Point;
  offset: Point;
}

export interface Annotations {
  ribbons: Ribbon[];
  arrows: (Pin & { degrees: number })[];
  crosses: Pin[];
  tags: (Pin & { text: string; width: number })[];
}

const LONE_RIBBON = 16;
/** Bands that share an edge run side by side, within this distance on each side of the edge. */
const RIBBON_ROOM = 10;
const HALF_EDGE = 2;
/** Crosses on edges are moved to avoid vertices only in pictures with up to this many vertices. */
const MOST_DOTS_AVOIDED = 400;

const along = ([x1, y1]: Point, [x2, y2]: Point, part: number): Point => [
  x1 + part * (x2 - x1),
  y1 + part * (y2 - y1),
];

const tagAt = (at: Point, offset: Point, text: string): Annotations["tags"][number] => ({
  at,
  offset,
  text,
  width: Math.max(18, 8 + 7.5 * text.replace(/\p{M}/gu, "").length),
});

function ribbonsOn({ from, to }: Stroke, hues: readonly string[]): Ribbon[] {
  const angle = Math.atan2(to.at[1] - from.at[1], to.at[0] - from.at[0]);
  const width =
    hues.length === 1 ? LONE_RIBBON : Math.min(7, RIBBON_ROOM / Math.ceil(hues.length / 2));
  return hues.map((hue, lane) => {
    const side = lane % 2 === 0 ? -1 : 1;
    const shift = hues.length === 1 ? 0 : side * (HALF_EDGE + width * (Math.floor(lane / 2) + 0.5));
    const shifted = ([x, y]: Point): Point => [
      x - shift * Math.sin(angle),
      y + shift * Math.cos(angle),
    ];
    return { from: shifted(from.at), to: shifted(to.at), hue, width };
  });
}

/**
 * The tags to draw on vertices: the overlay's own, if it has any. Otherwise, for soft happiness, a
 * vertex with a neighbor that does not match gets "matching/degree".
 */
export function tagsOn(picture: Picture, { tags, legend }: Overlay): ReadonlyMap<string, string> {
  if (tags || legend || picture.scene.rho === undefined || isDense(picture))
    return tags ?? new Map();
  const told = picture.dots.filter(
    ({ happy, matching, degree }) => happy !== undefined && matching < degree,
  );
  return new Map(told.map(({ name, matching, degree }) => [name, `${matching}/${degree}`]));
}

export function annotationsFor(picture: Picture, overlay: Overlay): Annotations {
  const { bands = [], crossedVertices = [], crossedEdges = [], edgeTags = [] } = overlay;
  const tags = tagsOn(picture, overlay);
  const found: Annotations = { ribbons: [], arrows: [], crosses: [], tags: [] };
  if (
    [bands, crossedVertices, crossedEdges, [...tags], edgeTags].every((list) => list.length === 0)
  )
    return found;
  const places = new Map(picture.dots.map(({ name, at }) => [name, at]));
  const strokes = new Map(
    picture.strokes.map((each) => [edgeKey(each.from.name, each.to.name), each]),
  );
  const strokeOf = ([u, v]: Pair): Stroke | undefined => strokes.get(edgeKey(u, v));
  const pointOn = ([u, v]: Pair, part: number): Point =>
    along(places.get(u) ?? [0, 0], places.get(v) ?? [0, 0], part);

  const huesOn = new Map<Stroke, string[]>();
  for (const { hue, edges, arrows } of bands) {
    for (const edge of edges) {
      const stroke = strokeOf(edge);
      if (!stroke) continue;
      huesOn.set(stroke, [...(huesOn.get(stroke) ?? []), hue]);
      if (!arrows) continue;
      const [[x1, y1], [x2, y2]] = [pointOn(edge, 0), pointOn(edge, 1)];
      const degrees = (180 * Math.atan2(y2 - y1, x2 - x1)) / Math.PI;
      found.arrows.push({ at: pointOn(edge, 0.33), offset: [0, 0], degrees });
    }
  }
  found.ribbons = [...huesOn].flatMap(([stroke, hues]) => ribbonsOn(stroke, hues));

  const avoided = picture.dots.length <= MOST_DOTS_AVOIDED ? picture.dots : [];
  const isClear = ([x, y]: Point): boolean =>
    avoided.every(({ at }) => Math.hypot(at[0] - x, at[1] - y) > R + 8);
  for (const edge of crossedEdges) {
    const stroke = strokeOf(edge);
    if (!stroke) continue;
    // A weighted edge shows its weight at the midpoint, so its cross goes further along.
    const spots = (stroke.weight === 1 ? [0.52, 0.7, 0.25] : [0.68]).map((part) =>
      pointOn(edge, part),
    );
    found.crosses.push({ at: spots.find(isClear) ?? (spots[0] as Point), offset: [0, 0] });
  }
  for (const [edge, text] of edgeTags) {
    if (strokeOf(edge)) found.tags.push(tagAt(pointOn(edge, 0.3), [0, 0], text));
  }
  for (const name of crossedVertices) {
    const at = places.get(name);
    if (at) found.crosses.push({ at, offset: [R - 2, 2 - R] });
  }
  for (const [name, text] of tags) {
    const at = places.get(name);
    if (!at) continue;
    const tag = tagAt(at, [0, 0], text);
    found.tags.push({ ...tag, offset: [7 - R - tag.width / 2, 1 - R] });
  }
  return found;
}
