// A picture's edges and vertices as SVG text, for the export and for the page before its script has loaded.
import { PRINT } from "../../drawing/glyphs.js";
import type { EdgeMark, Marks } from "../../drawing/marks.js";
import type { NamePlace } from "../../drawing/name-places.js";
import type { Dot, Picture, Stroke } from "../../drawing/picture.js";
import { type Shape, vertexShapes } from "../../drawing/vertex-shapes.js";
import type { Point } from "../../scene/scene.js";
import { escapeMarkup } from "./writer.js";

const FAINT = ' opacity=".18"';

export const short = (value: number): number => Math.round(10 * value) / 10;
export const line = ([x1, y1]: Point, [x2, y2]: Point, look: string): string =>
  `<line x1="${short(x1)}" y1="${short(y1)}" x2="${short(x2)}" y2="${short(y2)}" ${look}/>`;

function edge({ from, to, weight }: Stroke, { mood, marked, faded }: EdgeMark): string {
  const look =
    mood === "happy"
      ? `stroke="${from.swatch.strong}" stroke-width="4"`
      : `stroke="${PRINT.line}" stroke-width="1.5"${mood === "unhappy" ? ' stroke-dasharray="5 5"' : ""}`;
  const [x, y] = [(from.at[0] + to.at[0]) / 2, (from.at[1] + to.at[1]) / 2 + 4];
  return [
    marked ? line(from.at, to.at, `stroke="${PRINT.accent}" stroke-width="12" opacity=".28"`) : "",
    line(from.at, to.at, faded ? look + FAINT : look),
    weight === 1
      ? ""
      : `<text class="weight" x="${x}" y="${y}" font-size="11" stroke="#fff" stroke-width="7" stroke-linejoin="round" paint-order="stroke">${weight}</text>`,
  ].join("");
}

function markupOf({ tag, class: names, attributes, text = "" }: Shape): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) =>
      ` ${key}="${typeof value === "number" ? Math.round(100 * value) / 100 : value}"`,
  );
  return `<${tag} class="${names}"${pairs.join("")}>${escapeMarkup(text)}</${tag}>`;
}

/** The SVG elements of a graph: one string for each edge, and then one for each vertex. */
export function graphMarkup(
  { dots, strokes }: Picture,
  marks: Marks,
  placeOf: (dot: Dot) => NamePlace,
): string[] {
  const vertex = (dot: Dot): string => {
    const mark = marks.vertex(dot);
    const shapes = vertexShapes(dot.name, mark, placeOf(dot)).map(markupOf);
    return `<g transform="translate(${dot.at[0]} ${dot.at[1]})"${mark.faded ? FAINT : ""}>${shapes.join("")}</g>`;
  };
  return [...strokes.map((stroke) => edge(stroke, marks.edge(stroke))), ...dots.map(vertex)];
}
