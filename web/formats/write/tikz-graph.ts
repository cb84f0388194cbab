// A picture and its marks as TikZ commands.

import type { Pin } from "../../drawing/annotations.js";
import { annotationsFor } from "../../drawing/annotations.js";
import type { Box } from "../../drawing/bounds.js";
import type { Frame } from "../../drawing/exhibit.js";
import type { EdgeMark } from "../../drawing/marks.js";
import { marksFor } from "../../drawing/marks.js";
import { namePlaces } from "../../drawing/name-places.js";
import { VERTEX_RADIUS } from "../../drawing/picture.js";
import type { Point } from "../../scene/scene.js";
import { clipped } from "../../wording/clipped.js";
import { escapeTex } from "./tex.js";
import { PIXELS_PER_CM, tikzSmile } from "./tikz-sketch.js";

function edgeLook({ mood, faded }: EdgeMark, hue: string): string {
  if (mood === "happy") return `ultra thick, ${hue}`;
  if (mood === "unhappy") return "dashed, gray";
  return faded ? "gray!25" : "gray";
}

export const VERTEX_STYLE = "vertex/.style={draw, minimum size=6mm, inner sep=0, font=\\small}";

/**
 * Draws a graph in TikZ at `perCm` pixels per centimeter, with the top left of `bounds` at the
 * origin. Vertices keep their size at any scale.
 */
export function tikzGraph(
  { picture, overlay }: Frame,
  bounds: Box,
  perCm: number,
  longestName = Infinity,
): string[] {
  const { dots, strokes } = picture;
  const marks = marksFor(picture, overlay);
  const placeOf = namePlaces(picture, marks);
  const { ribbons, arrows, crosses, tags } = annotationsFor(picture, overlay);
  const point = ([x, y]: Point): string =>
    `(${((x - bounds.x) / perCm).toFixed(2)},${((bounds.y - y) / perCm).toFixed(2)})`;
  const pin = ({ at, offset }: Pin): string =>
    point([
      at[0] + (offset[0] * perCm) / PIXELS_PER_CM,
      at[1] + (offset[1] * perCm) / PIXELS_PER_CM,
    ]);
  const hexes = new Set([
    ...dots.flatMap(({ swatch }) => [swatch.strong, swatch.soft]),
    ...ribbons.map(({ hue }) => hue),
  ]);
  const hues = new Map([...hexes].map((hex, at) => [hex, `happy${at}`]));
  const ids = new Map(dots.map((dot, at) => [dot, `v${at}`]));
  return [
    ...Array.from(
      hues,
      ([hex, name]) => `\\definecolor{${name}}{HTML}{${hex.slice(1).toUpperCase()}}`,
    ),
    ...ribbons.map(
      ({ from, to, hue, width }) =>
        `\\draw[${hues.get(hue)}!50, line width=${(width / 2).toFixed(1)}pt] ${point(from)} -- ${point(to)};`,
    ),
    ...strokes
      .filter((stroke) => marks.edge(stroke).marked)
      .map(
        ({ from, to }) => `\\draw[blue!20, line width=6pt] ${point(from.at)} -- ${point(to.at)};`,
      ),
    ...dots.flatMap((dot) => {
      const { fill, square, mood, ring, faded, tagged } = marks.vertex(dot);
      const hue = hues.get(fill);
      const shape = square ? `rectangle, thick, fill=${hue}` : `circle, fill=${hue}`;
      const fading = faded ? ", opacity=0.2" : "";
      const side = Math.round((-180 * placeOf(dot).angle) / Math.PI);
      // A name above a vertex needs a larger gap if the vertex has a tag or a smile badge.
      const gap = side > 0 && side < 180 && (tagged || mood === "happy") ? 4.5 : 2;
      return [
        !!ring && `\\fill[blue!20] ${point(dot.at)} circle (4.8mm);`,
        `\\node[vertex, ${shape}${fading}] (${ids.get(dot)}) at ${point(dot.at)} {${escapeTex(dot.swatch.letter)}};`,
        `\\node[anchor=${side + 180}, inner sep=${gap}pt, font=\\scriptsize${fading}] at (${ids.get(dot)}.${side}) {${escapeTex(clipped(dot.name, longestName))}};`,
      ];
    }),
    ...strokes.map((stroke) => {
      const { from, to, weight } = stroke;
      const mark = marks.edge(stroke);
      const look = edgeLook(mark, hues.get(from.swatch.strong) ?? "");
      const label =
        weight === 1 || mark.faded
          ? ""
          : ` node[black, fill=white, inner sep=1pt, font=\\scriptsize] {${weight}}`;
      return `\\draw[${look}] (${ids.get(from)}) --${label} (${ids.get(to)});`;
    }),
    ...dots
      .filter((dot) => {
        const { mood, faded } = marks.vertex(dot);
        return mood === "happy" && !faded;
      })
      .map(({ at }) => tikzSmile(pin({ at, offset: [VERTEX_RADIUS - 2, 2 - VERTEX_RADIUS] }))),
    ...arrows.map((each) => `\\node[rotate=${Math.round(-each.degrees)}] at ${pin(each)} {$>$};`),
    ...crosses.map(
      (each) =>
        `\\node[circle, fill=red!70!black, text=white, inner sep=0] at ${pin(each)} {$\\times$};`,
    ),
    ...tags.map(
      (tag) =>
        `\\node[fill=black, text=white, inner sep=1.2pt, rounded corners=1pt, font=\\scriptsize\\boldmath] at ${pin(tag)} {${escapeTex(tag.text)}};`,
    ),
  ].filter((command) => command !== false);
}
