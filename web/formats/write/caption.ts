import type { Overlay } from "../../drawing/overlay.js";
import type { Picture } from "../../drawing/picture.js";
import { atRho } from "../../scene/goal.js";
import { countsWeights } from "../../scene/scene.js";
import { scoreOf } from "../../scoring/score.js";
import { describeCount } from "../../wording/summary.js";

export const onOneLine = (text: string): string => text.replace(/\p{Cc}/gu, " ");

/** What a figure shows: a view's own words, or else the score of the coloring, if there is one. */
export function captionOf(picture: Picture, { caption }: Overlay): string {
  if (caption !== undefined) return onOneLine(caption);
  if (picture.dots.every(({ happy }) => happy === undefined)) return "";
  const { value, total } = scoreOf(picture);
  const { scene } = picture;
  return describeCount(scene.problem, value, total, countsWeights(scene)) + atRho(scene);
}
