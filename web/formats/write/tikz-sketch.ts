import { channelsOf } from "../../drawing/palette.js";
import type { Mark, Sketch } from "../../drawing/sketch.js";
import type { Point } from "../../scene/scene.js";
import { escapeTex } from "./tex.js";

export const PIXELS_PER_CM = 50;

const ANCHORS = { start: "mid west", middle: "mid", end: "mid east" };

const cm = (pixels: number): string => (pixels / PIXELS_PER_CM).toFixed(2);
const point = ([x, y]: Point): string => `(${cm(x)},${cm(-y)})`;

function colorOf(hue: string): string {
  const [red, green, blue] = channelsOf(hue);
  return `{rgb,255:red,${red};green,${green};blue,${blue}}`;
}

const pen = (hue: string, width: number): string =>
  `draw=${colorOf(hue)}, line width=${(width / 2).toFixed(1)}pt`;

/** The badge of a happy vertex, at a point in TikZ's notation. */
export const tikzSmile = (at: string): string =>
  `\\draw[black, fill=white] ${at} circle (1.4mm); \\draw[black, line cap=round] ${at} +(-.5mm,.3mm) -- +(-.5mm,.5mm) +(.5mm,.3mm) -- +(.5mm,.5mm) +(205:.8mm) arc (205:335:.8mm);`;

function commandOf(mark: Mark): string {
  switch (mark.kind) {
    case "line":
      return `\\path[${pen(mark.hue, mark.width)}] ${mark.points.map(point).join(" -- ")};`;
    case "box": {
      const { x, y, width, height } = mark.box;
      return `\\path[${pen(mark.hue, mark.width)}, fill=${colorOf(mark.fill)}, rounded corners=${cm(mark.radius)}cm] ${point([x, y])} rectangle ${point([x + width, y + height])};`;
    }
    case "words":
      return `\\node[anchor=${ANCHORS[mark.anchor]}, inner sep=0, font=\\scriptsize] at ${point(mark.at)} {${escapeTex(mark.text)}};`;
    case "smile":
      return tikzSmile(point(mark.at));
  }
}

/** Draws a sketch in TikZ, with its top left corner at the origin. */
export const tikzSketch = ({ width, height, marks }: Sketch): string[] => [
  `\\path (0,0) rectangle ${point([width, height])};`,
  ...marks.filter((mark) => mark.kind !== "words" || mark.text !== "").map(commandOf),
];
