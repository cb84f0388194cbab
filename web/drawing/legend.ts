import { countsEdges } from "../solver/problems.js";
import type { Problem } from "../solver/types.js";
import { BADGE, CROSS, SMILE } from "./glyphs.js";
import { hasNoEvidence, type Picture } from "./picture.js";

/** Paths in a square from −9 to 9. The page styles each by its name, and so does the SVG export. */
export const LEGEND_GLYPHS = {
  square: "M-6 -6h12v12h-12z",
  circle: BADGE,
  smile: BADGE + SMILE,
  solid: "M-8 0h16",
  dashed: "M-9 0h18",
  ring: BADGE,
  halo: "M-4 0h8",
  cross: BADGE + CROSS,
  tag: "M-8 -6h16v12h-16z",
  faint: BADGE,
  gray: BADGE,
} as const;

export type LegendGlyph = keyof typeof LEGEND_GLYPHS;
export type LegendEntry = readonly [glyph: LegendGlyph, meaning: string];

export const usualLegend = (problem: Problem): LegendEntry[] => [
  ["square", "precolored"],
  ["circle", "free"],
  [countsEdges(problem) ? "solid" : "smile", "happy"],
  problem === "soft" ? ["tag", "neighbors that match"] : ["dashed", "ends differ"],
];

/** With an entry for the vertices that no precolor reaches, if the picture has any. */
export const withEvidence = (
  legend: readonly LegendEntry[],
  picture: Picture | undefined,
): readonly LegendEntry[] =>
  picture?.dots.some(hasNoEvidence) ? [...legend, ["gray", "no evidence"]] : legend;

/** For a drawing that does not say what is happy. */
export const PLAIN_LEGEND: readonly LegendEntry[] = usualLegend("mhv").slice(0, 2);

/** For a drawing on a canvas, where the circle and the line are in the color of what is unhappy. */
export const denseLegend = (problem: Problem): LegendEntry[] => [
  ["square", "precolored"],
  ...(countsEdges(problem) ? [] : [["circle", "unhappy"] as const]),
  ["dashed", "ends differ"],
];

/** For a photo's graph. */
export const PIXEL_LEGEND: readonly LegendEntry[] = [
  ["square", "in a stroke"],
  ["solid", "happy, with its weight"],
  ["dashed", "cut"],
];
