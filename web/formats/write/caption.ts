import type { Frame, Passage } from "../../drawing/exhibit.js";
import type { LegendEntry } from "../../drawing/legend.js";
import { usualLegend, withEvidence } from "../../drawing/legend.js";
import type { Overlay } from "../../drawing/overlay.js";
import type { Picture } from "../../drawing/picture.js";
import { atRho } from "../../scene/goal.js";
import { countsWeights } from "../../scene/scene.js";
import { scoreOf } from "../../scoring/score.js";
import { describeCount } from "../../wording/summary.js";

export const onOneLine = (text: string): string => text.replace(/\p{Cc}/gu, " ");

/**
 * A figure's caption: the view's own, or else the coloring's score, or "" if there is no coloring.
 */
export function captionOf(picture: Picture, { caption }: Overlay): string {
  if (caption !== undefined) return onOneLine(caption);
  if (picture.dots.every(({ happy }) => happy === undefined)) return "";
  const { value, total } = scoreOf(picture);
  const { scene } = picture;
  return describeCount(scene.problem, value, total, countsWeights(scene)) + atRho(scene);
}

/** The words under a figure: the view's paragraphs, or else the caption. */
export function paragraphsUnder({ picture, overlay }: Frame): readonly Passage[] {
  const text = captionOf(picture, overlay);
  return overlay.exhibit?.paragraphs ?? (text === "" ? [] : [[{ text }]]);
}

export const legendOf = ({ picture, overlay }: Frame): readonly LegendEntry[] =>
  withEvidence(overlay.legend ?? usualLegend(picture.scene.problem), picture);
