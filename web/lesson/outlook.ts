// Uses the solver's exact search to tell whether a construction in the Build view can still be
// finished with the allowed number of labels.
import { edgeKey } from "../drawing/overlay.js";
import type { Solver } from "../solver/load.js";
import type { BuildMove, Completion } from "../solver/structure-types.js";
import { afterMove, edgesOf, type Pieces } from "./construction.js";

export type Outlook =
  | { kind: "open"; moves: readonly BuildMove[] }
  /**
   * The construction cannot be finished. `since` is the number of moves after which that was first
   * known to be so, or 0 if there were too few labels from the start.
   */
  | { kind: "lost"; since: number }
  | { kind: "unknown" };

type Answer = Pick<Completion, "decision" | "moves">;

/**
 * A cache key that is equal for two constructions with the same pieces, labels and edges, whatever
 * moves made them.
 */
function fingerprint(happy: Solver, pieces: Pieces): string {
  const labelings = pieces.map(({ labels }) => JSON.stringify([...labels].sort()));
  const edges = edgesOf(happy, pieces).map(([u, v]) => edgeKey(u, v));
  return JSON.stringify([labelings.sort(), edges.sort()]);
}

/**
 * Caches the search's answers. An instance is valid for one target graph and one number of labels.
 */
export class Lookout {
  private readonly answers = new Map<string, Answer>();

  constructor(private readonly happy: Solver) {}

  /**
   * Finds out whether the construction can be finished. `history` has the pieces after each move so
   * far.
   */
  async outlook(
    history: readonly Pieces[],
    search: (pieces: Pieces) => Promise<Answer>,
  ): Promise<Outlook> {
    const after = (count: number): Promise<Answer> => this.ask(history[count - 1] ?? [], search);
    const { decision, moves = [] } = await after(history.length);
    if (decision !== "no")
      return decision === "yes" ? { kind: "open", moves } : { kind: "unknown" };
    let since = history.length;
    while (since > 0 && (await after(since - 1)).decision === "no") since--;
    return { kind: "lost", since };
  }

  private async ask(pieces: Pieces, search: (pieces: Pieces) => Promise<Answer>): Promise<Answer> {
    const key = fingerprint(this.happy, pieces);
    const answer = this.answers.get(key) ?? (await search(pieces));
    this.answers.set(key, answer);
    // Cache the remaining moves for the next state, so that successive hints follow one plan. A new
    // search might choose another plan, and the hints could then go round in a circle.
    const [next, ...rest] = answer.moves ?? [];
    if (next) {
      const nextKey = fingerprint(this.happy, afterMove(pieces, next));
      const known = this.answers.get(nextKey)?.moves;
      if (!known || known.length > rest.length)
        this.answers.set(nextKey, { decision: "yes", moves: rest });
    }
    return answer;
  }
}
