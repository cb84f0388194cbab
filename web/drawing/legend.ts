import { countsEdges } from "../solver/problems.js";
import type { Problem } from "../solver/types.js";
import { BADGE, CROSS, SMILE } from "./glyphs.js";
import { hasNoEvidence, type Picture } from "./picture.js";

/**
 * The legend's icons, as SVG paths within −9 to 9. The page and the SVG export style them by name.
 */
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

/** Adds a "no evidence" entry if the picture has vertices with no path to a precolored vertex. */
export const withEvidence = (
  legend: readonly LegendEntry[],
  picture: Picture | undefined,
): readonly LegendEntry[] =>
  picture?.dots.some(hasNoEvidence) ? [...legend, ["gray", "no evidence"]] : legend;

/** The legend for a drawing that does not show which vertices or edges are happy. */
export const PLAIN_LEGEND: readonly LegendEntry[] = usualLegend("mhv").slice(0, 2);

/** The legend for a large graph on a canvas, which highlights what is unhappy. */
export const denseLegend = (problem: Problem): LegendEntry[] => [
  ["square", "precolored"],
  ...(countsEdges(problem) ? [] : [["circle", "unhappy"] as const]),
  ["dashed", "ends differ"],
];

/** The legend for the graph of a photo's pixels. */
export const PIXEL_LEGEND: readonly LegendEntry[] = [
  ["square", "in a stroke"],
  ["solid", "happy, with its weight"],
  ["dashed", "cut"],
];
