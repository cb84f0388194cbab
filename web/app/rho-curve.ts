// Computes the optimum of soft happiness as a function of ρ. The function never rises, and drops
// only where ρ passes a fraction j/d for some degree d. So each solve gives a lower bound for all
// smaller ρ and an upper bound for all larger ρ, and a few solves give the whole curve.
import { turningPoints } from "../scene/goal.js";
import type { Listing } from "../scene/scene.js";
import type { Solution } from "../solver/types.js";

/** For each ρ above `from` and up to `to`, the optimum lies between `least` and `most`. */
export interface Stretch {
  from: number;
  to: number;
  least: number;
  most: number;
}

interface Piece extends Stretch {
  /** The value of `to` as an exact fraction, such as "2/3". */
  rho: string;
  isTried: boolean;
}

function piecesOf(listing: Listing): Piece[] {
  return [...turningPoints(listing)]
    .sort(([a], [b]) => a - b)
    .map(([to, rho], at, all) => {
      const from = all[at - 1]?.[0] ?? 0;
      return { from, to, rho, least: 0, most: listing.vertices.length, isTried: false };
    });
}

/**
 * Groups consecutive pieces into runs. A run continues while `belong` holds for each piece and the
 * next.
 */
function runsOf(pieces: readonly Piece[], belong: (a: Piece, b: Piece) => boolean): Piece[][] {
  const runs: Piece[][] = [];
  for (const [at, piece] of pieces.entries()) {
    const before = pieces[at - 1];
    if (before && belong(before, piece)) runs.at(-1)?.push(piece);
    else runs.push([piece]);
  }
  return runs;
}

const stretchOf = (run: readonly Piece[]): Stretch => {
  const { from, least, most } = run[0] as Piece;
  return { from, to: (run.at(-1) as Piece).to, least, most };
};

/**
 * Chooses the next ρ to solve: the middle of the run of unsolved pieces that has the largest area
 * between its lower and upper bounds.
 */
function nextToTry(pieces: readonly Piece[]): Piece | undefined {
  const openArea = (run: Piece[]): number => {
    const { from, to, least, most } = stretchOf(run);
    return run[0]?.isTried ? 0 : (to - from) * (most - least);
  };
  const widest = runsOf(pieces, (a, b) => !a.isTried && !b.isTried).reduce((a, b) =>
    openArea(b) > openArea(a) ? b : a,
  );
  const { from, to } = stretchOf(widest);
  return openArea(widest) > 0 ? widest.find((piece) => piece.to >= (from + to) / 2) : undefined;
}

/** Yields the bounds on the curve after each solve, until no further solve could tighten them. */
export async function* traceCurve(
  listing: Listing,
  solve: (rho: string) => Promise<Pick<Solution, "value" | "upperBound">>,
): AsyncGenerator<Stretch[]> {
  const pieces = piecesOf(listing);
  for (let tried = pieces.at(-1); tried; tried = nextToTry(pieces)) {
    const { value, upperBound } = await solve(tried.rho);
    tried.isTried = true;
    for (const piece of pieces) {
      if (piece.to <= tried.to) piece.least = Math.max(piece.least, value);
      if (piece.to >= tried.to) piece.most = Math.min(piece.most, upperBound);
    }
    yield runsOf(pieces, (a, b) => a.least === b.least && a.most === b.most).map(stretchOf);
  }
}
