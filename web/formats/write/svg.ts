// The whole graph in print colors, with the page's marks.
import { type Annotations, annotationsFor, type Pin } from "../../drawing/annotations.js";
import { type Box, boundsOf } from "../../drawing/bounds.js";
import { ARROW, BADGE, CROSS, PRINT, SMILE } from "../../drawing/glyphs.js";
import { usualLegend, withEvidence } from "../../drawing/legend.js";
import { type EdgeMark, marksFor, type VertexMark } from "../../drawing/marks.js";
import { type NamePlace, namePlaces } from "../../drawing/name-places.js";
import { INK } from "../../drawing/palette.js";
import { type Dot, VERTEX_RADIUS as R, type Stroke } from "../../drawing/picture.js";
import type { Point } from "../../scene/scene.js";
import { captionOf, onOneLine } from "./caption.js";
import { svgFooter } from "./svg-footer.js";
import { asLines, escapeMarkup, type Writer } from "./writer.js";

const MARGIN = 20;
const NARROWEST = 440;
const FAINT = ' opacity=".18"';

const short = (value: number): number => Math.round(10 * value) / 10;
const line = ([x1, y1]: Point, [x2, y2]: Point, look: string): string =>
  `<line x1="${short(x1)}" y1="${short(y1)}" x2="${short(x2)}" y2="${short(y2)}" ${look}/>`;
const moveTo = ({ at, offset }: Pin): string =>
  `translate(${short(at[0] + offset[0])} ${short(at[1] + offset[1])})`;

function edge({ from, to, weight }: Stroke, { mood, marked, faded }: EdgeMark): string {
  const look =
    mood === "happy"
      ? `stroke="${from.swatch.strong}" stroke-width="4"`
      : `stroke="${PRINT.line}" stroke-width="1.5"${mood === "unhappy" ? ' stroke-dasharray="5 5"' : ""}`;
  const [x, y] = [(from.at[0] + to.at[0]) / 2, (from.at[1] + to.at[1]) / 2 + 4];
  return [
    marked ? line(from.at, to.at, `stroke="${PRINT.accent}" stroke-width="12" opacity=".28"`) : "",
    line(from.at, to.at, faded ? look + FAINT : look),
    weight === 1 ? "" : haloed(`x="${x}" y="${y}" font-size="11"`, String(weight)),
  ].join("");
}

const haloed = (place: string, text: string): string =>
  `<text ${place} stroke="#fff" stroke-width="3" paint-order="stroke">${escapeMarkup(text)}</text>`;

function vertex({ name, at }: Dot, mark: VertexMark, place: NamePlace): string {
  const look = `fill="${mark.fill}" stroke="${INK}" stroke-width="${mark.square ? 2.5 : 1.25}"`;
  const badge = `<path transform="translate(${R - 2} ${2 - R})" d="${BADGE}${SMILE}" fill="#fff" stroke="${INK}" stroke-width="1.2" stroke-linecap="round"/>`;
  return [
    `<g transform="translate(${at[0]} ${at[1]})"${mark.faded ? FAINT : ""}>`,
    mark.ring ? `<circle r="${R + 8}" fill="${PRINT.accent}" opacity=".3"/>` : "",
    `<rect x="${-R}" y="${-R}" width="${2 * R}" height="${2 * R}" rx="${mark.square ? 4 : R}" ${look}/>`,
    `<text y="5" font-size="14" font-weight="600">${escapeMarkup(mark.text)}</text>`,
    haloed(`x="${place.x}" y="${place.y}" text-anchor="${place.anchor}" font-size="12"`, name),
    mark.mood === "happy" ? badge : "",
    "</g>",
  ].join("");
}

const pins = ({ arrows, crosses, tags }: Annotations): string[] => [
  ...arrows.map(
    (pin) =>
      `<path transform="${moveTo(pin)} rotate(${short(pin.degrees)})" d="${ARROW}" fill="none" stroke="${INK}" stroke-width="2"/>`,
  ),
  ...crosses.map(
    (pin) =>
      `<path transform="${moveTo(pin)}" d="${BADGE}${CROSS}" fill="${PRINT.bad}" stroke="#fff" stroke-width="1.6"/>`,
  ),
  ...tags.map(
    (tag) =>
      `<g transform="${moveTo(tag)}"><rect x="${-tag.width / 2}" y="-8.5" width="${tag.width}" height="17" rx="4" fill="${INK}"/><text y="4" font-size="11.5" fill="#fff">${escapeMarkup(tag.text)}</text></g>`,
  ),
];

/** No letter is wider than its font size, so no name is cut off. */
function boxAround(dots: readonly Dot[], placeOf: (dot: Dot) => NamePlace): Box {
  const corners = dots.flatMap((dot) => {
    const reach = { start: [0, 12], middle: [-6, 6], end: [-12, 0] }[placeOf(dot).anchor];
    return reach.map((each) => [dot.at[0] + each * dot.name.length, dot.at[1]] as const);
  });
  const box = boundsOf(corners, R + 35);
  const width = Math.max(box.width, NARROWEST);
  return { ...box, x: box.x - (width - box.width) / 2, width };
}

export const svg: Writer = {
  name: "svg",
  label: "SVG",
  extension: "svg",
  mediaType: "image/svg+xml",
  needsEdges: true,
  isFigure: true,
  write(picture, overlay = {}) {
    const { scene, dots, strokes } = picture;
    const marks = marksFor(picture, overlay);
    const placeOf = namePlaces(picture, marks);
    const annotations = annotationsFor(picture, overlay);
    const { x, y, width, ...box } = boxAround(dots, placeOf);
    const title = onOneLine(scene.title);
    const legend = withEvidence(overlay.legend ?? usualLegend(scene.problem), picture);
    const footer = svgFooter(title, captionOf(picture, overlay), legend, width - 2 * MARGIN);
    const height = box.height + footer.height;
    return asLines([
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${x} ${y} ${width} ${height}" width="${width}" height="${height}" font-family="sans-serif" text-anchor="middle" fill="${INK}">`,
      `<title>${escapeMarkup(title || "A happy coloring")}</title>`,
      `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#fff"/>`,
      ...annotations.ribbons.map(({ from, to, hue, width: thickness }) =>
        line(from, to, `stroke="${hue}" stroke-width="${short(thickness)}" opacity=".5"`),
      ),
      ...strokes.map((stroke) => edge(stroke, marks.edge(stroke))),
      ...dots.map((dot) => vertex(dot, marks.vertex(dot), placeOf(dot))),
      ...pins(annotations),
      `<g transform="translate(${x + MARGIN} ${y + box.height})" text-anchor="start" font-size="13">${footer.markup}</g>`,
      "</svg>",
    ]);
  },
};
