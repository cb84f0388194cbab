import { barsSketch } from "../../drawing/bars-sketch.js";
import { boundsOf } from "../../drawing/bounds.js";
import type { Sketch } from "../../drawing/sketch.js";
import { treeSketch } from "../../drawing/tree-sketch.js";
import { captionOf, legendOf, paragraphsUnder } from "./caption.js";
import { engineNote } from "./tex.js";
import { texExpression, texGrid, texParagraphs } from "./tex-text.js";
import { tikzGraph, VERTEX_STYLE } from "./tikz-graph.js";
import { tikzLegend } from "./tikz-legend.js";
import { PIXELS_PER_CM, tikzSketch } from "./tikz-sketch.js";
import { asLines, type Writer } from "./writer.js";

const TEXT_CM = 10;
const BLOCK = "anchor=north west, inner sep=0";
/** A TikZ coordinate just below everything that has been drawn so far. */
const BELOW = "([yshift=-4mm]current bounding box.south west)";

const shifted = (corner: string, sketch: Sketch): string[] => [
  `\\begin{scope}[shift={${corner}}]`,
  ...tikzSketch(sketch),
  "\\end{scope}",
];

export const tikz: Writer = {
  name: "tikz",
  label: "TikZ",
  extension: "tex",
  mediaType: "text/x-tex",
  needsEdges: true,
  isFigure: true,
  write(picture, overlay = {}) {
    const frame = { picture, overlay };
    const { heading, expression, bars, tree, grid } = overlay.exhibit ?? {};
    const bounds = boundsOf(picture.dots.map((dot) => dot.at));
    // Scale a huge drawing down to 4 meters, since TeX's dimensions overflow past about 5.
    const perCm = Math.max(PIXELS_PER_CM, bounds.width / 400, bounds.height / 400);
    const chart = bars && barsSketch(bars, frame, TEXT_CM * PIXELS_PER_CM);
    const words = [
      ...(heading ? [[{ text: heading, look: "strong" } as const]] : []),
      ...paragraphsUnder(frame),
    ];
    const caption = captionOf(picture, overlay);
    const body = asLines([
      `\\begin{tikzpicture}[${VERTEX_STYLE}]`,
      ...tikzGraph(frame, bounds, perCm),
      ...(chart ? shifted(`(-0.5,${(1.2 + chart.height / PIXELS_PER_CM).toFixed(2)})`, chart) : []),
      ...tikzLegend(legendOf(frame), -bounds.height / perCm),
      !!overlay.exhibit &&
        words.length > 0 &&
        `\\node[${BLOCK}, text width=${TEXT_CM}cm, align=flush left, font=\\small] at ${BELOW} {${texParagraphs(words)}};`,
      !!expression &&
        `\\node[${BLOCK}, text width=${TEXT_CM}cm, align=flush left, font=\\small] at ${BELOW} {${texExpression(expression)}};`,
      ...(tree ? shifted(BELOW, treeSketch(tree)) : []),
      !!grid && `\\node[${BLOCK}, font=\\scriptsize] at ${BELOW} {${texGrid(grid)}};`,
      "\\end{tikzpicture}",
    ]);
    return (
      asLines(["% Needs \\usepackage{tikz}.", engineNote(body), caption !== "" && `% ${caption}`]) +
      body
    );
  },
};
