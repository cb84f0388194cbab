// A small figure as lines, boxes and words, which SVG and TikZ both draw. Units are pixels, from the top left.
import type { Point } from "../scene/scene.js";
import type { Box } from "./bounds.js";

export type Mark =
  | { kind: "line"; points: readonly Point[]; hue: string; width: number }
  | { kind: "box"; box: Box; radius: number; fill: string; hue: string; width: number }
  | { kind: "words"; at: Point; text: string; anchor: "start" | "middle" | "end" }
  | { kind: "smile"; at: Point };

export interface Sketch {
  width: number;
  height: number;
  marks: Mark[];
}

export const FAINT_LINE = "#d9dde5";

/** Estimates a text's width in pixels. It errs on the wide side, since the font is unknown. */
export const textWidth = (text: string): number =>
  7.6 * [...text].length + 4.4 * (text.match(/[MWmw\u2e80-\ud7af]/g)?.length ?? 0);
