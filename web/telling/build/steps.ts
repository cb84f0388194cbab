// The Build view for exports: one step for each move of the construction.

import type { Exhibit } from "../../drawing/exhibit.js";
import type { Overlay } from "../../drawing/overlay.js";
import { possibleMoves, progressOf } from "../../lesson/construction.js";
import { MOST_TARGET_VERTICES } from "../../scene/limits.js";
import type { Showing, Stage } from "../showing.js";
import { withoutSteps } from "../showing.js";
import { paragraphsOf } from "../snippets.js";
import { constructionOverlay, describeMove, describeProgress } from "./feedback.js";
import { historyOf, labelsUsedIn, NO_PIECES } from "./history.js";

export function showBuild({ happy, scene, listing }: Stage): Showing {
  if (listing.vertices.length === 0 || listing.vertices.length > MOST_TARGET_VERTICES)
    return withoutSteps(`A target of Build has from 1 to ${MOST_TARGET_VERTICES} vertices.`);
  const moves = possibleMoves(scene.moves ?? [], listing.vertices);
  const history = [NO_PIECES, ...historyOf(moves)];
  function after(count: number): { overlay: Overlay; exhibit: Exhibit } {
    const [pieces = NO_PIECES, before = NO_PIECES] = [history[count], history[count - 1]];
    const move = moves[count - 1];
    const progress = progressOf(happy, listing, pieces);
    const overlay = constructionOverlay(scene, listing, pieces, progress, undefined);
    const labels = labelsUsedIn(history.slice(0, count + 1)).size;
    return {
      overlay,
      exhibit: {
        heading: move ? `Build, move ${count} of ${moves.length}` : "Build",
        paragraphs: paragraphsOf(
          [
            move ? describeMove(before, move, scene.notation) : "This graph is the target.",
            (progress.isDone || !!progress.deadEnd) && describeProgress(pieces, progress, labels),
          ],
          [move && overlay.caption],
        ),
      },
    };
  }
  function at(count: number): Overlay {
    const { overlay, exhibit } = after(count);
    return { ...overlay, exhibit };
  }
  return { overlay: after(moves.length).overlay, steps: { count: history.length, at } };
}
