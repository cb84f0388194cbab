// Whether a construction can still be finished within its budget, as far as the exact search can tell.
import { edgeKey } from "../drawing/overlay.js";
import type { Solver } from "../solver/load.js";
import type { BuildMove, Completion } from "../solver/structure-types.js";
import { afterMove, edgesOf, type Pieces } from "./construction.js";

export type Outlook =
  | { kind: "open"; moves: readonly BuildMove[] }
  /** So many moves lead to the first state that is known to be lost. 0 if the budget is too small. */
  | { kind: "lost"; since: number }
  | { kind: "unknown" };

type Answer = Pick<Completion, "decision" | "moves">;

/** The same for two states with the same pieces, labels and edges, however they were written. */
function fingerprint(happy: Solver, pieces: Pieces): string {
  const labelings = pieces.map(({ labels }) => JSON.stringify([...labels].sort()));
  const edges = edgesOf(happy, pieces).map(([u, v]) => edgeKey(u, v));
  return JSON.stringify([labelings.sort(), edges.sort()]);
}

/** For one target and one budget. */
export class Lookout {
  private readonly answers = new Map<string, Answer>();

  constructor(private readonly happy: Solver) {}

  /** `history` has the pieces after each move so far. */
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
    // A reader who takes the hint stays on the same way. A new search might choose another, and the
    // hints might then go round in a circle.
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
