// The SVG shapes of a vertex, shared by the page, its prerendered HTML and the exports. The colors
// here are for exports; on the page, the style sheet overrides them by class.
import { PRINT } from "./glyphs.js";
import type { VertexMark } from "./marks.js";
import type { NamePlace } from "./name-places.js";
import { INK } from "./palette.js";
import { VERTEX_RADIUS as R } from "./picture.js";

export interface Shape {
  tag: "rect" | "circle" | "path" | "text";
  /** CSS classes. The first is unique within a vertex and never changes, so it serves as a key. */
  class: string;
  attributes: Readonly<Record<string, string | number>>;
  text?: string;
}

/** Both paths use the same SVG commands, so that a browser can animate from one to the other. */
const MOUTHS = { happy: "M-7 3Q0 11.5 7 3", unhappy: "M-5.5 8Q0 1.5 5.5 8" };
const EYES = { happy: "M-5 -5.5v2.6M5 -5.5v2.6", unhappy: "M-5 -3.6v1.4M5 -3.6v1.4" };
const BADGE = { cx: R - 1, cy: 1 - R, r: 8 };
const LINE = { fill: "none", stroke: INK, "stroke-linecap": "round" };

function faceOf(mood: keyof typeof MOUTHS, isSmall: boolean): Shape[] {
  const transform = isSmall ? `translate(${BADGE.cx} ${BADGE.cy}) scale(.52)` : "scale(1)";
  return [
    {
      tag: "path",
      class: "eyes",
      attributes: { ...LINE, d: EYES[mood], "stroke-width": 2.8, transform },
    },
    {
      tag: "path",
      class: `mouth ${mood === "happy" ? "smile" : "frown"}`,
      attributes: { ...LINE, d: MOUTHS[mood], "stroke-width": 2.1, transform },
    },
  ];
}

function letterOf(text: string, isSmall: boolean): Shape {
  const size = (isSmall ? [11.5, 9] : [14, 14])[[...text].length - 1] ?? 10;
  const [x, y] = isSmall ? [BADGE.cx, BADGE.cy] : [0, 0];
  const look = { "font-size": size, "font-weight": 650, "text-anchor": "middle", fill: INK };
  return { tag: "text", class: "letter", attributes: { ...look, x, y: y + 0.36 * size }, text };
}

/**
 * The shapes of a vertex from back to front, centered on the origin. A happy or unhappy vertex is
 * drawn as a face, with its color's letter on a small badge. If there is no room for that, the
 * letter goes in the middle and the face on the badge.
 */
export function vertexShapes(
  name: string,
  { fill, text, square, mood, ring, crossed }: VertexMark,
  { x, y, anchor }: NamePlace,
  hasRoom = true,
): Shape[] {
  // A cross is drawn over the badge, so a crossed vertex keeps its letter in the middle.
  const isFace = mood !== "plain" && hasRoom && !crossed && [...text].length < 3;
  const hasBadge = isFace ? text !== "" : mood !== "plain";
  const body = { x: -R, y: -R, width: 2 * R, height: 2 * R, rx: square ? 5 : R, fill };
  const outline = { stroke: square ? INK : PRINT.line, "stroke-width": square ? 2.25 : 1.25 };
  const halo = {
    fill: INK,
    stroke: "#fff",
    "stroke-width": 3.5,
    "stroke-linejoin": "round",
    "paint-order": "stroke",
  };
  const shapes: (Shape | false | undefined)[] = [
    ring && {
      tag: "circle",
      class: "ring",
      attributes: { r: R + 8, fill: PRINT.accent, "fill-opacity": 0.3 },
    },
    { tag: "rect", class: "body", attributes: { ...body, ...outline } },
    {
      tag: "text",
      class: "name",
      attributes: { x, y, "text-anchor": anchor, "font-size": 12, ...halo },
      text: name,
    },
    hasBadge && {
      tag: "circle",
      class: "badge",
      attributes: { ...BADGE, fill: "#fff", stroke: INK, "stroke-width": 1.1 },
    },
    ...(mood === "plain" ? [] : faceOf(mood, !isFace)),
    letterOf(text, isFace),
  ];
  return shapes.filter((shape): shape is Shape => !!shape);
}
