// Writes paragraphs and tables as SVG. SVG cannot wrap or measure text, so that is done here.

import type { Grid, GridRow, Passage, Snippet } from "../../drawing/exhibit.js";
import { footnoteOf } from "../../drawing/exhibit.js";
import { PRINT } from "../../drawing/glyphs.js";
import { INK } from "../../drawing/palette.js";
import { FAINT_LINE, textWidth } from "../../drawing/sketch.js";
import { escapeMarkup } from "./writer.js";

/** A piece of SVG with its size. Its top left corner is at the origin. */
export interface Block {
  markup: string;
  width: number;
  height: number;
}

const LINE_HEIGHT = 19;
const [ROW, GAP] = [22, 16];
const CHIP = "■\u00a0";
const LOOKS = {
  name: ' font-style="italic"',
  strong: ' font-weight="700"',
  small: ' font-size="11"',
  sub: ' font-size="9.5"',
};

const MARKED = ` fill="${PRINT.accent}" font-weight="700"`;
/** How far a subscript lies below the line. */
const DROP = 3;

const widthOf = (passage: Passage): number =>
  passage.reduce((sum, { text, hue }) => sum + textWidth((hue ? CHIP : "") + text), 0);

/**
 * Writes one snippet of a line. Firefox has no `baseline-shift`, so a subscript moves down by `dy`,
 * and the snippet after it moves back up.
 */
function markupOf({ text, look, hue, isMarked }: Snippet, at: number, line: Passage): string {
  const shift = DROP * (Number(look === "sub") - Number(line[at - 1]?.look === "sub"));
  const style = `${look ? LOOKS[look] : ""}${isMarked ? MARKED : ""}`;
  const spanned = (attributes: string, markup: string): string =>
    attributes ? `<tspan${attributes}>${markup}</tspan>` : markup;
  const chip = hue ? spanned(` fill="${hue}"`, CHIP) : "";
  return spanned(shift ? ` dy="${shift}"` : "", chip + spanned(style, escapeMarkup(text)));
}

/** Lines break at spaces, and inside a word only if it is longer than a line. */
function wrapped(passage: Passage, width: number): Snippet[][] {
  const longest = Math.floor(width / textWidth("W")) - CHIP.length;
  const words: Snippet[][] = [[]];
  for (const snippet of passage)
    for (const [text] of snippet.text.matchAll(new RegExp(`\\s+|\\S{1,${longest}}`, "gu"))) {
      const [piece, word = []] = [{ ...snippet, text }, words.at(-1)];
      if (text.trim() === "") words.push([]);
      else if (widthOf([...word, piece]) > width) words.push([piece]);
      else word.push(piece);
    }
  const lines: Snippet[][] = [];
  for (const word of words.filter(({ length }) => length > 0)) {
    const joined = [...(lines.at(-1) ?? []), { text: " " }, ...word];
    if (lines.length > 0 && widthOf(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

export function svgParagraph(passage: Passage, width: number, look = ""): Block {
  const lines = wrapped(passage, width).map(
    (snippets, at) =>
      `<text y="${LINE_HEIGHT * (at + 1)}"${look}>${snippets.map(markupOf).join("")}</text>`,
  );
  return { markup: lines.join(""), width, height: LINE_HEIGHT * lines.length };
}

export function svgGrid(grid: Grid): Block {
  const rows: GridRow[] = [{ cells: grid.headings }, ...grid.rows];
  const lefts = [GAP / 2];
  for (const column of grid.headings.keys())
    lefts.push(
      (lefts[column] ?? 0) +
        GAP +
        Math.ceil(Math.max(...rows.map(({ cells }) => widthOf(cells[column] ?? [])))),
    );
  const width = (lefts.at(-1) ?? 0) - GAP / 2;
  const placeOf = (column: number): string =>
    grid.isNumeric && column > 0
      ? `x="${(lefts[column + 1] ?? 0) - GAP}" text-anchor="end"`
      : `x="${lefts[column]}"`;
  const parts = rows.map(({ cells, look }, at) => {
    const y = ROW * at;
    const tint =
      look === "chosen"
        ? `<rect y="${y}" width="${width}" height="${ROW}" fill="${PRINT.accent}" fill-opacity=".14"/>`
        : "";
    const texts = cells.map(
      (cell, column) =>
        `<text ${placeOf(column)} y="${y + 15}">${cell.map(markupOf).join("")}</text>`,
    );
    return `<g class="row"${look === "removed" ? ` fill="${PRINT.line}"` : ""}>${tint}${texts.join("")}<path d="M0 ${y + ROW}h${width}" stroke="${at === 0 ? INK : FAINT_LINE}"/></g>`;
  });
  const footnote = footnoteOf(grid);
  if (footnote)
    parts.push(
      `<text x="${GAP / 2}" y="${ROW * rows.length + 15}" fill="${PRINT.line}">${escapeMarkup(footnote)}</text>`,
    );
  return {
    markup: `<g font-size="12">${parts.join("")}</g>`,
    width: Math.max(width, textWidth(footnote)),
    height: ROW * parts.length,
  };
}
