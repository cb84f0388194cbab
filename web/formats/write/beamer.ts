// Writes figures as Beamer frames, for a lecturer to \input. The frames define no command and load
// no package.

import { barsSketch } from "../../drawing/bars-sketch.js";
import type { Box } from "../../drawing/bounds.js";
import { boundsOf } from "../../drawing/bounds.js";
import type { Exhibit, Frame } from "../../drawing/exhibit.js";
import { cutGrid } from "../../drawing/exhibit.js";
import { marksFor } from "../../drawing/marks.js";
import { namePlaces } from "../../drawing/name-places.js";
import { isDense } from "../../drawing/picture.js";
import { textWidth } from "../../drawing/sketch.js";
import { treeSketch } from "../../drawing/tree-sketch.js";
import { FormatError } from "../../scene/errors.js";
import type { Point } from "../../scene/scene.js";
import { clipped } from "../../wording/clipped.js";
import { counted } from "../../wording/phrases.js";
import { legendOf, paragraphsUnder } from "./caption.js";
import type { SlidePart } from "./slide-layout.js";
import { layoutFor, slideTex } from "./slide-layout.js";
import { engineNote, escapeTex } from "./tex.js";
import { texExpression, texGrid, texParagraphs } from "./tex-text.js";
import { tikzGraph, VERTEX_STYLE } from "./tikz-graph.js";
import { inlineLegend } from "./tikz-legend.js";
import { PIXELS_PER_CM, tikzSketch } from "./tikz-sketch.js";
import { asLines } from "./writer.js";

export const BEAMER = {
  name: "beamer",
  label: "Beamer frames",
  ending: ".frames.tex",
  mediaType: "text/x-tex",
} as const;

const MOST_ROWS = 7;
const LONGEST_TITLE = 48;
const LONGEST_NAME = 24;
/**
 * The size in centimeters that a drawing is shrunk to: `ROOMY` alone, and `SNUG` beside a table or
 * tree.
 */
const [ROOMY, SNUG] = [5, 3];
/** A drawing is never shrunk so far that two vertices come closer than this many centimeters. */
const APART = 1.15;
const LARGEST_CM = 100;
const BARS_WIDTH = 300;

const nameWidth = (name: string): number => textWidth(clipped(name, LONGEST_NAME)) / PIXELS_PER_CM;

/** The bounding box and scale that all frames share, so that vertices do not move between frames. */
function stageFor(
  frames: readonly Frame[],
  size: number,
): { bounds: Box; perCm: number; corners: string } {
  const dots = frames.flatMap(({ picture }) => picture.dots);
  const bounds = boundsOf(dots.map(({ at }) => at));
  const points = (frames[0]?.picture.dots ?? []).map(({ at }) => at);
  let nearest = Infinity;
  for (const [at, [x, y]] of points.entries())
    for (const other of points.slice(0, at))
      nearest = Math.min(nearest, Math.hypot(x - other[0], y - other[1]));
  const longest = Math.max(bounds.width, bounds.height);
  const names = dots.reduce((most, { name }) => Math.max(most, nameWidth(name)), 0);
  const apart = Math.max(APART, 0.95 * names);
  const perCm = Math.max(
    PIXELS_PER_CM,
    longest / LARGEST_CM,
    Math.min(longest / size, nearest / apart),
  );
  const reach = frames.flatMap(({ picture, overlay }) => {
    const placeOf = namePlaces(picture, marksFor(picture, overlay));
    return picture.dots.flatMap((dot): Point[] => {
      const [x, y] = [(dot.at[0] - bounds.x) / perCm, (bounds.y - dot.at[1]) / perCm];
      const name = nameWidth(dot.name);
      const [left = 0, right = 0] = {
        start: [0, 0.4 + name],
        middle: [name / 2, name / 2],
        end: [0.4 + name, 0],
      }[placeOf(dot).anchor];
      return [
        [x - Math.max(0.55, left), y - 0.7],
        [x + Math.max(0.55, right), y + 0.8],
      ];
    });
  });
  const { x, y, width, height } = boundsOf(reach, 0.02);
  const corner = (...at: number[]): string => `(${at.map((value) => value.toFixed(2)).join(",")})`;
  return { bounds, perCm, corners: `${corner(x, y)} rectangle ${corner(x + width, y + height)}` };
}

const drawn = (commands: readonly string[]): string =>
  [`\\begin{tikzpicture}[${VERTEX_STYLE}]`, ...commands, "\\end{tikzpicture}"].join("\n");

const flowing = (tex: string): string => tex && `\\parbox{.99\\linewidth}{${tex}}`;

export function beamerFrames(frames: readonly Frame[], note?: string): string {
  if (frames.some(({ picture }) => isDense(picture)))
    throw new FormatError("This graph is too large for a slide. Export it as SVG instead.");
  const exhibits = frames.map(({ overlay: { exhibit } }) => ({
    ...exhibit,
    grid: exhibit?.grid && cutGrid(exhibit.grid, MOST_ROWS),
  }));
  const isFull = exhibits.some(({ grid, tree }) => grid || tree);
  const { bounds, perCm, corners } = stageFor(frames, isFull ? SNUG : ROOMY);
  const layout = layoutFor(exhibits, bounds);
  const size = isFull ? "\\scriptsize" : "\\footnotesize";
  const blocks = frames.map((frame, at) => {
    const { heading, expression, bars, tree, grid }: Exhibit = exhibits[at] ?? {};
    const [words, legend] = [texParagraphs(paragraphsUnder(frame)), inlineLegend(legendOf(frame))];
    const parts: Record<SlidePart, string | undefined> = {
      graph: drawn([
        `\\useasboundingbox ${corners};`,
        ...tikzGraph(frame, bounds, perCm, LONGEST_NAME),
      ]),
      bars: bars && drawn(tikzSketch(barsSketch(bars, frame, BARS_WIDTH))),
      tree: tree && drawn(tikzSketch(treeSketch(tree))),
      legend: flowing(legend && `\\centering\\tiny ${legend}\\par`),
      words: flowing(words && `${heading ? "\\raggedright" : "\\centering"}${size} ${words}`),
      expression: expression && flowing(`\\centering\\scriptsize ${texExpression(expression)}`),
      grid: grid && `\\scriptsize${texGrid(grid)}`,
    };
    const own = frame.picture.scene.title.trim();
    const titled = `${own}: ${heading}`;
    const hasRoom = own && heading && titled.length <= LONGEST_TITLE;
    const title = hasRoom ? titled : (heading ?? (own || "A happy coloring"));
    return asLines([
      "\\begin{frame}[t]",
      `\\frametitle{${escapeTex(clipped(title, LONGEST_TITLE))}}`,
      `\\vskip2pt\\noindent${slideTex(layout, (part) => parts[part] ?? "")}`,
      "\\end{frame}",
    ]);
  });
  const body = blocks.join("\n");
  return `${asLines([`% ${counted(frames.length, "frame")} for a Beamer deck with \\usepackage{tikz}.`, engineNote(body), !!note && `% ${note}`])}\n${body}`;
}
