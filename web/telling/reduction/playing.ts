// What the Reduction view shows for a play, which is the user's coloring of the formula's graph.

import type { Overlay } from "../../drawing/overlay.js";
import type { Game } from "../../lesson/play.js";
import { coloringOfPlay } from "../../lesson/play.js";
import type { Scene } from "../../scene/scene.js";
import type { Play } from "../../scene/view-state.js";
import type { ReductionTally } from "../../solver/reduction-types.js";
import { sentences, textOf } from "../prose.js";
import { boardOf } from "./board.js";
import { termGrid, termRows } from "./terms.js";
import { verdictOfPlay } from "./verdict.js";

/**
 * The selected clique vertex: `chosen` if it exists. The default is the last clause's vertex, which
 * makes a more informative example than the first.
 */
export const chosenVertex = (game: Game, play: Play, chosen = ""): string =>
  Object.hasOwn(coloringOfPlay({ ...play, copies: 1 }), chosen)
    ? chosen
    : (game.reduction.clauses.at(-1)?.vertex ?? "C1");

export function playedBoard(
  scene: Scene,
  text: string,
  game: Game,
  play: Play,
  tally: ReductionTally,
  selected: string,
) {
  const { headline, reasons } = verdictOfPlay(game, play, tally);
  const board = boardOf(game, tally, scene, selected);
  const overlay: Overlay = {
    ...board.overlay,
    caption: `${text}. ${headline}. ${textOf(sentences(...reasons))}`,
    exhibit: { grid: termGrid(termRows(game, tally)) },
  };
  return { board, headline, reasons, overlay };
}
