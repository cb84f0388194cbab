// The title, caption and legend under an exported drawing.
import { PRINT } from "../../drawing/glyphs.js";
import { LEGEND_GLYPHS, type LegendEntry, type LegendGlyph } from "../../drawing/legend.js";
import { INK, NO_EVIDENCE } from "../../drawing/palette.js";
import { escapeMarkup } from "./writer.js";

const LINE_HEIGHT = 19;
/** At 13 px. It errs on the wide side, since the reader's font is unknown. */
const LETTER_WIDTH = 7.6;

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

const widthOf = (text: string): number => LETTER_WIDTH * [...text].length;

function wrapped(text: string, width: number): string[] {
  const longest = Math.floor(width / LETTER_WIDTH);
  const lines: string[] = [];
  for (const [word] of text.matchAll(new RegExp(`\\S{1,${longest}}`, "gu"))) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

/** The markup starts at the origin, and is `height` tall. */
export function svgFooter(
  title: string,
  caption: string,
  legend: readonly LegendEntry[],
  width: number,
): { markup: string; height: number } {
  const parts: string[] = [];
  let y = 0;
  const addLines = (text: string, room: number, look: string): void => {
    for (const line of wrapped(text, room)) {
      y += LINE_HEIGHT;
      parts.push(`<text y="${y}"${look}>${escapeMarkup(line)}</text>`);
    }
  };
  addLines(title, 0.85 * width, ' font-weight="700"');
  addLines(caption, width, "");
  y += 5;
  let x = width;
  for (const [glyph, meaning] of legend) {
    const needs = 32 + widthOf(meaning);
    if (x + needs > width) {
      x = 0;
      y += LINE_HEIGHT + 2;
    }
    parts.push(
      `<path transform="translate(${x + 9} ${y - 4})" d="${LEGEND_GLYPHS[glyph]}" ${LOOKS[glyph]}/>`,
      `<text x="${x + 23}" y="${y}" font-size="12">${escapeMarkup(meaning)}</text>`,
    );
    x += Math.ceil(needs);
  }
  return { markup: parts.join(""), height: y + 16 };
}
