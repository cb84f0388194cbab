// The legend under an exported drawing.

import { PRINT } from "../../drawing/glyphs.js";
import { LEGEND_GLYPHS, type LegendEntry, type LegendGlyph } from "../../drawing/legend.js";
import { INK, NO_EVIDENCE } from "../../drawing/palette.js";
import { textWidth } from "../../drawing/sketch.js";
import type { Block } from "./svg-text.js";
import { escapeMarkup } from "./writer.js";

const LINE_HEIGHT = 21;

const LOOKS: Record<LegendGlyph, string> = {
  square: `fill="none" stroke="${INK}" stroke-width="2"`,
  circle: `fill="none" stroke="${INK}"`,
  smile: `fill="none" stroke="${INK}" stroke-width="1.2" stroke-linecap="round"`,
  solid: `stroke="${PRINT.line}" stroke-width="4"`,
  dashed: `stroke="${PRINT.line}" stroke-width="1.5" stroke-dasharray="4 3"`,
  ring: `fill="${PRINT.accent}" opacity=".3"`,
  halo: `stroke="${PRINT.accent}" stroke-width="9" stroke-linecap="round" opacity=".3"`,
  cross: `fill="${PRINT.bad}" stroke="#fff" stroke-width="1.6"`,
  tag: `fill="${INK}"`,
  gray: `fill="${NO_EVIDENCE.strong}"`,
  faint: `fill="none" stroke="${INK}" opacity=".25"`,
};

export function svgLegend(legend: readonly LegendEntry[], width: number): Block {
  const parts: string[] = [];
  let y = 0;
  let x = width;
  for (const [glyph, meaning] of legend) {
    const needs = 32 + textWidth(meaning);
    if (x + needs > width) {
      x = 0;
      y += LINE_HEIGHT;
    }
    parts.push(
      `<path transform="translate(${x + 9} ${y - 4})" d="${LEGEND_GLYPHS[glyph]}" ${LOOKS[glyph]}/>`,
      `<text x="${x + 23}" y="${y}" font-size="12">${escapeMarkup(meaning)}</text>`,
    );
    x += Math.ceil(needs);
  }
  return { markup: parts.join(""), width, height: y };
}
