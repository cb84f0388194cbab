import { needsUnder } from "../scene/goal.js";
import type { Listing, Point, Scene } from "../scene/scene.js";
import type { Overlay } from "./overlay.js";
import { BLANK, NO_EVIDENCE, paletteOf, type Swatch } from "./palette.js";

/**
 * Counts of a vertex's neighbors: all, those of its color, and how many must match for happiness.
 */
export interface Tally {
  degree: number;
  matching: number;
  needed: number;
}

export interface Dot extends Tally {
  name: string;
  at: Point;
  color: string | undefined;
  swatch: Swatch;
  precolored: boolean;
  /** Tells a screen reader what the letter and tint mean, when they do not stand for a color. */
  meaning?: string;
  /** Undefined while the vertex's happiness still depends on an uncolored vertex. */
  happy: boolean | undefined;
}

export interface Stroke {
  from: Dot;
  to: Dot;
  weight: number;
  happy: boolean | undefined;
}

/** A colored graph, ready to draw or export. Dots are its vertices, and strokes are its edges. */
export interface Picture {
  scene: Scene;
  dots: Dot[];
  strokes: Stroke[];
}

/** A dot's initial fields, before its neighbors are counted. */
export const UNCOUNTED = { happy: undefined, degree: 0, matching: 0, needed: 0 } as const;

export const hasNoEvidence = ({ swatch }: Dot): boolean => swatch === NO_EVIDENCE;

export const VERTEX_RADIUS = 15;

/** Whether the graph is so large that the page draws it on a canvas, with simpler marks. */
export const isDense = ({ dots, strokes }: Picture): boolean =>
  dots.length > 400 || strokes.length > 2000;

/** Builds the picture of a colored graph. Vertices that have no position go on a circle. */
export function pictureOf(
  scene: Scene,
  { vertices, edges }: Listing,
  coloring: ReadonlyMap<string, string> | undefined,
): Picture {
  const palette = paletteOf(scene.colors);
  const radius = Math.max(100, 10 * vertices.length);
  const dots = new Map(
    vertices.map((name, place): [string, Dot] => {
      const color = scene.precoloring.get(name) ?? coloring?.get(name);
      const angle = (2 * Math.PI * place) / vertices.length;
      const at = scene.positions.get(name) ?? [
        Math.round(radius * Math.sin(angle)),
        Math.round(-radius * Math.cos(angle)),
      ];
      const swatch = palette.get(color ?? "") ?? BLANK;
      return [
        name,
        {
          name,
          at,
          color,
          swatch,
          precolored: scene.precoloring.has(name),
          ...UNCOUNTED,
        },
      ];
    }),
  );
  const differing = new Map<Dot, number>();
  const strokes = edges.map(([u, v, weight = 1]): Stroke => {
    const [from, to] = [dots.get(u), dots.get(v)] as [Dot, Dot];
    const happy =
      !coloring || from.color === undefined || to.color === undefined
        ? undefined
        : from.color === to.color;
    for (const end of [from, to]) {
      end.degree++;
      if (happy) end.matching++;
      if (happy === false) differing.set(end, (differing.get(end) ?? 0) + 1);
    }
    return { from, to, weight, happy };
  });
  const needs = needsUnder(scene.rho);
  for (const dot of dots.values()) {
    dot.needed = needs(dot.degree);
    if (!coloring || dot.color === undefined) continue;
    if (dot.matching >= dot.needed) dot.happy = true;
    else if (dot.degree - (differing.get(dot) ?? 0) < dot.needed) dot.happy = false;
  }
  return { scene, dots: [...dots.values()], strokes };
}

/**
 * The picture to draw under an overlay, with the overlay's coloring and extra precolors applied.
 */
export function pictureUnder(
  { coloring, supposed }: Overlay,
  scene: Scene,
  listing: Listing,
  answer: ReadonlyMap<string, string> | undefined,
): Picture {
  const precoloring = supposed ? new Map([...scene.precoloring, ...supposed]) : scene.precoloring;
  return pictureOf({ ...scene, precoloring }, listing, coloring ?? answer);
}

/** A copy of the picture in which no vertex or edge is marked as happy or unhappy. */
export function withoutMoods({ scene, dots, strokes }: Picture): Picture {
  const plain = new Map(dots.map((dot): [Dot, Dot] => [dot, { ...dot, happy: undefined }]));
  const plainStroke = ({ from, to, weight }: Stroke): Stroke => ({
    from: plain.get(from) ?? from,
    to: plain.get(to) ?? to,
    weight,
    happy: undefined,
  });
  return { scene, dots: [...plain.values()], strokes: strokes.map(plainStroke) };
}
