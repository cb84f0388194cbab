// Exports the whole graph as SVG in print colors, with the page's marks and any table or chart of
// the open view.

import { type Annotations, annotationsFor, type Pin } from "../../drawing/annotations.js";
import { barsSketch } from "../../drawing/bars-sketch.js";
import { type Box, boundsOf } from "../../drawing/bounds.js";
import { ARROW, BADGE, CROSS, PRINT } from "../../drawing/glyphs.js";
import { marksFor } from "../../drawing/marks.js";
import { type NamePlace, namePlaces } from "../../drawing/name-places.js";
import { INK } from "../../drawing/palette.js";
import { type Dot, VERTEX_RADIUS as R } from "../../drawing/picture.js";
import { treeSketch } from "../../drawing/tree-sketch.js";
import { legendOf, onOneLine, paragraphsUnder } from "./caption.js";
import { graphMarkup, line, short } from "./graph-markup.js";
import { svgLegend } from "./svg-legend.js";
import { svgSketch } from "./svg-sketch.js";
import type { Block } from "./svg-text.js";
import { svgGrid, svgParagraph } from "./svg-text.js";
import { asLines, escapeMarkup, type Writer } from "./writer.js";

const MARGIN = 20;
const NARROWEST = 440;
const GAP = 5;

const moveTo = ({ at, offset }: Pin): string =>
  `translate(${short(at[0] + offset[0])} ${short(at[1] + offset[1])})`;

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

/**
 * The bounding box of the vertices and their names. It allows a full em for each letter, so no name
 * is cut off.
 */
function boxAround(dots: readonly Dot[], placeOf: (dot: Dot) => NamePlace, least: number): Box {
  const corners = dots.flatMap((dot) => {
    const reach = { start: [0, 12], middle: [-6, 6], end: [-12, 0] }[placeOf(dot).anchor];
    return reach.map((each) => [dot.at[0] + each * dot.name.length, dot.at[1]] as const);
  });
  const box = boundsOf(corners, R + 35);
  const width = Math.max(box.width, least);
  return { ...box, x: box.x - (width - box.width) / 2, width };
}

/** Stacks blocks downward from the point (x, top). Empty blocks take no room. */
function stacked(
  blocks: readonly Block[],
  x: number,
  top: number,
): { lines: string[]; bottom: number } {
  let bottom = top;
  const lines = blocks
    .filter(({ height }) => height > 0)
    .map(({ markup, height }) => {
      const y = bottom;
      bottom += height + GAP;
      return `<g transform="translate(${x} ${y})" text-anchor="start" font-size="13">${markup}</g>`;
    });
  return { lines, bottom };
}

export const svg: Writer = {
  name: "svg",
  label: "SVG",
  extension: "svg",
  mediaType: "image/svg+xml",
  needsEdges: true,
  isFigure: true,
  write(picture, overlay = {}) {
    const { scene, dots } = picture;
    const marks = marksFor(picture, overlay);
    const placeOf = namePlaces(picture, marks);
    const annotations = annotationsFor(picture, overlay);
    const { heading, expression, bars, tree, grid } = overlay.exhibit ?? {};
    const wide = [tree && svgSketch(treeSketch(tree)), grid && svgGrid(grid)].filter(
      (block) => !!block,
    );
    const least = Math.max(NARROWEST, ...wide.map((block) => Math.ceil(block.width) + 2 * MARGIN));
    const { x, width, ...box } = boxAround(dots, placeOf, least);
    const room = width - 2 * MARGIN;
    const chart = bars ? [svgSketch(barsSketch(bars, { picture, overlay }, room))] : [];
    const y = box.y - (chart[0] ? chart[0].height + MARGIN : 0);
    const title = onOneLine(scene.title);
    const footer = stacked(
      [
        svgParagraph([{ text: title }], 0.85 * room, ' font-weight="700"'),
        svgParagraph(heading ? [{ text: `${heading}.` }] : [], room),
        svgParagraph(expression ?? [], room),
        ...paragraphsUnder({ picture, overlay }).map((passage) => svgParagraph(passage, room)),
        svgLegend(legendOf({ picture, overlay }), room),
        ...wide.map((block) => ({
          ...block,
          markup: `<g transform="translate(0 12)">${block.markup}</g>`,
          height: block.height + 12,
        })),
      ],
      x + MARGIN,
      box.y + box.height,
    );
    const height = footer.bottom + MARGIN - 2 * GAP - y;
    return asLines([
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${x} ${y} ${width} ${height}" width="${width}" height="${height}" font-family="sans-serif" text-anchor="middle" fill="${INK}">`,
      `<title>${escapeMarkup(title || "A happy coloring")}</title>`,
      `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#fff"/>`,
      ...stacked(chart, x + MARGIN, y + MARGIN).lines,
      ...annotations.ribbons.map(({ from, to, hue, width: thickness }) =>
        line(from, to, `stroke="${hue}" stroke-width="${short(thickness)}" opacity=".5"`),
      ),
      ...graphMarkup(picture, marks, placeOf),
      ...pins(annotations),
      ...footer.lines,
      "</svg>",
    ]);
  },
};
