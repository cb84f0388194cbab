// Paragraphs and tables in LaTeX, with no package but those that TikZ loads.

import type { Grid, GridRow, Passage, Snippet } from "../../drawing/exhibit.js";
import { footnoteOf } from "../../drawing/exhibit.js";
import { clipped } from "../../wording/clipped.js";
import { escapeTex } from "./tex.js";
import { asLines } from "./writer.js";

/**
 * A longer name is truncated in a colored chip, and may wrap in a paragraph. A table cell allows
 * twice this.
 */
const LONGEST_NAME = 14;
const LONGEST_IN_CELL = 100;

const ACCENT = "blue!70!black";

const hexOf = (hue: string): string => hue.slice(1).toUpperCase();

function styledTex({ text, look, hue }: Snippet): string {
  const tex = text
    .replace(new RegExp(`\\S{${LONGEST_NAME + 1},}`, "gu"), (word) =>
      word.replace(/.{7}(?=.)/gu, "$&\0"),
    )
    .split("\0")
    .map(escapeTex)
    .join("\\allowbreak{}");
  if (hue)
    return `{\\fboxsep1pt\\colorbox[HTML]{${hexOf(hue)}}{\\textcolor{black}{${escapeTex(clipped(text, LONGEST_NAME))}}}}`;
  if (look === "name") return `\\textit{${tex}}`;
  if (look === "sub") return `\\textsubscript{${tex}}`;
  return look === "strong" ? `\\textbf{${tex}}` : tex;
}

const texOf = (snippet: Snippet): string =>
  snippet.isMarked
    ? `\\textcolor{${ACCENT}}{\\boldmath\\textbf{${styledTex(snippet)}}}`
    : styledTex(snippet);

const passageTex = (passage: Passage): string => passage.map(texOf).join("");

export const texParagraphs = (paragraphs: readonly Passage[]): string =>
  paragraphs
    .map((passage) => `${passageTex(passage).replace(/ ([=+]|\\ensuremath\{-\}) /g, "~$1~")}\\par`)
    .join("\\smallskip\n");

/** An expression as a paragraph. It has long runs without a space, so a line may end after any "(". */
export const texExpression = (expression: Passage): string =>
  `${passageTex(expression).replaceAll("(", "(\\allowbreak{}")}\\par`;

const cellTex = (cell: Passage): string =>
  passageTex(
    cell.map((snippet) => ({
      ...snippet,
      text: clipped(snippet.text, snippet.look ? 2 * LONGEST_NAME : LONGEST_IN_CELL),
    })),
  );

/** A table heading in TeX. Its snippets in the "small" style go on a second line. */
function headingTex(heading: Passage): string {
  const main = cellTex(heading.filter(({ look }) => look !== "small"));
  const lesser = cellTex(heading.filter(({ look }) => look === "small")).trim();
  return lesser === ""
    ? main
    : `\\begin{tabular}[t]{@{}l@{}}${main}\\\\[-1pt]{\\tiny ${lesser}}\\end{tabular}`;
}

function rowTex({ cells, look }: GridRow): string {
  const hue = look && { chosen: ACCENT, removed: "black!60" }[look];
  const texts = cells.map((cell) =>
    hue ? `\\textcolor{${hue}}{${cellTex(cell)}}` : cellTex(cell),
  );
  const pointer =
    look === "chosen" ? `\\textcolor{${hue}}{$\\Rightarrow$}` : "\\phantom{$\\Rightarrow$}";
  return `${[pointer, ...texts].join(" & ")} \\\\`;
}

export const texGrid = (grid: Grid): string =>
  asLines([
    "{\\tabcolsep3.5pt\\renewcommand{\\arraystretch}{1.05}\\begin{tabular}{@{}l@{}}",
    `\\begin{tabular}{@{}l@{\\,}l${(grid.isNumeric ? "r" : "l").repeat(grid.headings.length - 1)}@{}}`,
    `& ${grid.headings.map(headingTex).join(" & ")} \\\\ \\hline`,
    ...grid.rows.map(rowTex),
    "\\hline\\end{tabular}",
    footnoteOf(grid) !== "" && `\\\\ \\textcolor{black!65}{\\tiny ${escapeTex(footnoteOf(grid))}}`,
    "\\end{tabular}}",
  ]).trimEnd();
