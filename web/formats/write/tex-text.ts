// Paragraphs and tables in LaTeX, with no package but those that TikZ loads.
import type { Grid, GridRow, Passage, Snippet } from "../../drawing/exhibit.js";
import { describeLeftOut } from "../../drawing/exhibit.js";
import { clipped } from "../../wording/clipped.js";
import { escapeTex } from "./tex.js";
import { asLines } from "./writer.js";

/** A longer name is cut in a table, and may break in a paragraph. */
const LONGEST_WORD = 16;
const LONGEST_IN_CELL = 40;

export const hexOf = (hue: string): string => hue.slice(1).toUpperCase();

function texOf({ text, look, hue }: Snippet): string {
  const pieces = text.replace(new RegExp(`\\S{${LONGEST_WORD}}(?=\\S)`, "gu"), "$&\0").split("\0");
  const tex = pieces.map(escapeTex).join("\\allowbreak{}");
  if (hue)
    return `{\\fboxsep1pt\\colorbox[HTML]{${hexOf(hue)}}{\\textcolor{black}{${escapeTex(clipped(text, LONGEST_WORD))}}}}`;
  if (look === "name") return `\\textit{${tex}}`;
  return look === "strong" ? `\\textbf{${tex}}` : tex;
}

const passageTex = (passage: Passage): string => passage.map(texOf).join("");

export const texParagraphs = (paragraphs: readonly Passage[]): string =>
  paragraphs.map((passage) => `${passageTex(passage)}\\par`).join("\\smallskip\n");

const cellTex = (cell: Passage): string =>
  passageTex(cell.map((snippet) => ({ ...snippet, text: clipped(snippet.text, LONGEST_IN_CELL) })));

/** Its lesser words go on a second line. */
function headingTex(heading: Passage): string {
  const main = cellTex(heading.filter(({ look }) => look !== "small"));
  const lesser = cellTex(heading.filter(({ look }) => look === "small")).trim();
  return lesser === ""
    ? main
    : `\\begin{tabular}[t]{@{}l@{}}${main}\\\\[-1pt]{\\tiny ${lesser}}\\end{tabular}`;
}

function rowTex({ cells, look }: GridRow): string {
  const hue = look && { chosen: "blue!70!black", removed: "black!55" }[look];
  const texts = cells.map((cell) =>
    hue ? `\\textcolor{${hue}}{${cellTex(cell)}}` : cellTex(cell),
  );
  const pointer =
    look === "chosen" ? `\\textcolor{${hue}}{$\\Rightarrow$}` : "\\phantom{$\\Rightarrow$}";
  return `${[pointer, ...texts].join(" & ")} \\\\`;
}

export const texGrid = (grid: Grid): string =>
  asLines([
    `{\\tabcolsep4pt\\renewcommand{\\arraystretch}{1.08}\\begin{tabular}{@{}l@{\\,}${"l".repeat(grid.headings.length)}@{}}`,
    `& ${grid.headings.map(headingTex).join(" & ")} \\\\ \\hline`,
    ...grid.rows.map(rowTex),
    "\\hline",
    grid.leftOut > 0 &&
      `& \\multicolumn{${grid.headings.length}}{@{}l}{\\textcolor{black!55}{${describeLeftOut(grid)}}}`,
    "\\end{tabular}}",
  ]).trimEnd();
