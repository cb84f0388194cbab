import { BADGE, SMILE } from "../../drawing/glyphs.js";
import { INK } from "../../drawing/palette.js";
import type { Mark, Sketch } from "../../drawing/sketch.js";
import { short } from "./graph-markup.js";
import type { Block } from "./svg-text.js";
import { escapeMarkup } from "./writer.js";

function markupOf(mark: Mark): string {
  switch (mark.kind) {
    case "line":
      return `<polyline points="${mark.points.flat().map(short).join(" ")}" fill="none" stroke="${mark.hue}" stroke-width="${mark.width}"/>`;
    case "box": {
      const { x, y, width, height } = mark.box;
      return `<rect x="${short(x)}" y="${short(y)}" width="${short(width)}" height="${short(height)}" rx="${mark.radius}" fill="${mark.fill}" stroke="${mark.hue}" stroke-width="${mark.width}"/>`;
    }
    case "words":
      return `<text x="${short(mark.at[0])}" y="${short(mark.at[1] + 4)}" text-anchor="${mark.anchor}">${escapeMarkup(mark.text)}</text>`;
    case "smile":
      return `<path transform="translate(${mark.at.map(short).join(" ")})" d="${BADGE}${SMILE}" fill="#fff" stroke="${INK}" stroke-width="1.2" stroke-linecap="round"/>`;
  }
}

export const svgSketch = ({ width, height, marks }: Sketch): Block => ({
  width,
  height,
  markup: `<g font-size="12">${marks.map(markupOf).join("")}</g>`,
});
