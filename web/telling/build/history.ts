// The states that the Build view's construction has passed through.
import type { Pieces } from "../../lesson/construction.js";
import { afterMove } from "../../lesson/construction.js";
import type { BuildMove } from "../../solver/structure-types.js";

export const NO_PIECES: Pieces = [];

export const labelsUsedIn = (history: readonly Pieces[]): Set<number> =>
  new Set(history.flat().flatMap(({ labels }) => [...labels.values()]));

/** The pieces after each move. */
export function historyOf(moves: readonly BuildMove[]): Pieces[] {
  const history: Pieces[] = [];
  for (const move of moves) history.push(afterMove(history.at(-1) ?? NO_PIECES, move));
  return history;
}
