import { annotationsFor, type Pin } from "../../drawing/annotations.js";
import { boundsOf } from "../../drawing/bounds.js";
import { usualLegend, withEvidence } from "../../drawing/legend.js";
import { type EdgeMark, marksFor } from "../../drawing/marks.js";
import { namePlaces } from "../../drawing/name-places.js";
import type { Point } from "../../scene/scene.js";
import { captionOf } from "./caption.js";
import { engineNote, escapeTex } from "./tex.js";
import { tikzLegend } from "./tikz-legend.js";
import { asLines, type Writer } from "./writer.js";

function edgeLook({ mood, faded }: EdgeMark, hue: string): string {
  if (mood === "happy") return `ultra thick, ${hue}`;
  if (mood === "unhappy") return "dashed, gray";
  return faded ? "gray!25" : "gray";
}

export const tikz: Writer = {
  name: "tikz",
  label: "TikZ",
  extension: "tex",
  mediaType: "text/x-tex",
  needsEdges: true,
  isFigure: true,
  write(picture, overlay = {}) {
    const { dots, strokes } = picture;
    const marks = marksFor(picture, overlay);
    const placeOf = namePlaces(picture, marks);
    const { ribbons, arrows, crosses, tags } = annotationsFor(picture, overlay);
    const bounds = boundsOf(dots.map((dot) => dot.at));
    // TeX overflows past about 5 meters.
    const perCm = Math.max(50, bounds.width / 400, bounds.height / 400);
    const point = ([x, y]: Point): string =>
      `(${((x - bounds.x) / perCm).toFixed(2)},${((bounds.y - y) / perCm).toFixed(2)})`;
    const pin = ({ at, offset }: Pin): string => point([at[0] + offset[0], at[1] + offset[1]]);
    const hexes = new Set([
      ...dots.map((dot) => dot.swatch.strong),
      ...ribbons.map(({ hue }) => hue),
    ]);
    const hues = new Map([...hexes].map((hex, at) => [hex, `happy${at}`]));
    const ids = new Map(dots.map((dot, at) => [dot, `v${at}`]));
    const caption = captionOf(picture, overlay);
    const body = asLines([
      "\\begin{tikzpicture}[vertex/.style={draw, minimum size=6mm, inner sep=0, font=\\small}]",
      ...Array.from(
        hues,
        ([hex, name]) => `\\definecolor{${name}}{HTML}{${hex.slice(1).toUpperCase()}}`,
      ),
      ...ribbons.map(
        ({ from, to, hue, width }) =>
          `\\draw[${hues.get(hue)}!50, line width=${(width / 2).toFixed(1)}pt] ${point(from)} -- ${point(to)};`,
      ),
      ...strokes
        .filter((stroke) => marks.edge(stroke).marked)
        .map(
          ({ from, to }) => `\\draw[blue!20, line width=6pt] ${point(from.at)} -- ${point(to.at)};`,
        ),
      ...dots.flatMap((dot) => {
        const { square, mood, ring, faded } = marks.vertex(dot);
        const hue = hues.get(dot.swatch.strong);
        const shape = square ? `rectangle, thick, fill=${hue}` : `circle, fill=${hue}!45`;
        const fading = faded ? ", opacity=0.2" : "";
        const side = Math.round((-180 * placeOf(dot).angle) / Math.PI);
        return [
          !!ring && `\\fill[blue!20] ${point(dot.at)} circle (4.8mm);`,
          `\\node[vertex, ${shape}${mood === "happy" ? ", double" : ""}${fading}] (${ids.get(dot)}) at ${point(dot.at)} {${escapeTex(dot.swatch.letter)}};`,
          `\\node[anchor=${side + 180}, inner sep=2pt, font=\\scriptsize${fading}] at (${ids.get(dot)}.${side}) {${escapeTex(dot.name)}};`,
        ];
      }),
      ...strokes.map((stroke) => {
        const { from, to, weight } = stroke;
        const look = edgeLook(marks.edge(stroke), hues.get(from.swatch.strong) ?? "");
        const label = weight === 1 ? "" : ` node[above, black, font=\\scriptsize] {${weight}}`;
        return `\\draw[${look}] (${ids.get(from)}) --${label} (${ids.get(to)});`;
      }),
      ...arrows.map((each) => `\\node[rotate=${Math.round(-each.degrees)}] at ${pin(each)} {$>$};`),
      ...crosses.map(
        (each) =>
          `\\node[circle, fill=red!70!black, text=white, inner sep=0] at ${pin(each)} {$\\times$};`,
      ),
      ...tags.map(
        (tag) =>
          `\\node[fill=black, text=white, inner sep=1.5pt, font=\\scriptsize] at ${pin(tag)} {${escapeTex(tag.text)}};`,
      ),
      ...tikzLegend(
        withEvidence(overlay.legend ?? usualLegend(picture.scene.problem), picture),
        -bounds.height / perCm,
      ),
      "\\end{tikzpicture}",
    ]);
    return (
      asLines(["% Needs \\usepackage{tikz}.", engineNote(body), caption !== "" && `% ${caption}`]) +
      body
    );
  },
};
