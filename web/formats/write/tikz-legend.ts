import type { LegendEntry, LegendGlyph } from "../../drawing/legend.js";
import { escapeTex } from "./tex.js";
import { tikzSmile } from "./tikz-sketch.js";

const ENTRIES_A_LINE = 3;

/** The TikZ for each symbol of the legend, centered on the origin and drawn as in the figure. */
const GLYPHS: Record<LegendGlyph, string> = {
  square: "\\node[draw, thick, minimum size=3mm, inner sep=0] {};",
  circle: "\\draw circle (1.5mm);",
  smile: tikzSmile("(0,0)"),
  solid: "\\draw[ultra thick, gray] (-0.2,0) -- (0.2,0);",
  dashed: "\\draw[dashed, gray] (-0.2,0) -- (0.25,0);",
  ring: "\\fill[blue!20] circle (1.8mm);",
  halo: "\\draw[blue!20, line width=6pt] (-0.2,0) -- (0.2,0);",
  cross: "\\node[circle, fill=red!70!black, text=white, inner sep=0] {$\\times$};",
  tag: "\\fill (-0.18,-0.13) rectangle (0.18,0.13);",
  gray: "\\fill[gray] circle (1.5mm);",
  faint: "\\draw[opacity=0.2] circle (1.5mm);",
};

/** Draws the legend under a figure whose lowest vertices are at y = `bottom`, in centimeters. */
export const tikzLegend = (legend: readonly LegendEntry[], bottom: number): string[] =>
  legend.map(([glyph, meaning], at) => {
    const x = 3.2 * (at % ENTRIES_A_LINE);
    const y = bottom - 1.3 - 0.5 * Math.floor(at / ENTRIES_A_LINE);
    return `\\begin{scope}[shift={(${x.toFixed(1)},${y.toFixed(2)})}] ${GLYPHS[glyph]} \\node[right, font=\\scriptsize] at (0.22,0) {${escapeTex(meaning)}}; \\end{scope}`;
  });

/** The legend as running text, for a slide. */
export const inlineLegend = (legend: readonly LegendEntry[]): string =>
  legend
    .map(
      ([glyph, meaning]) =>
        `\\mbox{\\tikz[baseline=-0.55ex]{${GLYPHS[glyph]}}~${escapeTex(meaning)}}`,
    )
    .join("\\quad\n");
