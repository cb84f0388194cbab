// Handles taps on a table's rows in questions where the student strikes out rows, sorts them into
// piles of equal state, or picks the row to keep from each pile.
import { spareHues } from "../../../drawing/palette.js";
import type { Attempt } from "../../../lesson/attempt.js";
import type { Veil } from "../../../lesson/questions/posed.js";
import { pilesIn } from "../../../lesson/questions/table-moves.js";
import type { TableLine } from "../../../solver/table-types.js";
import { useApp } from "../../widgets/hooks.js";

export interface RowMark {
  isPressed: boolean;
  isStruck?: boolean;
  /** The numeral and hue of the pile that the row is in, if any. */
  pile?: readonly [name: string, hue: string];
}

export interface Marking {
  markOf(row: number): RowMark;
  tap(row: number): void;
}

type Piles = readonly (readonly number[])[];

const NUMERALS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"];

export const nameOfPile = (at: number): string => NUMERALS[at] ?? String(at + 1);

/** The student's piles of rows, followed by an empty pile. There are always at least two. */
export function pilesOnOffer({ piles = [] }: Attempt): Piles {
  const used = piles.findLastIndex(({ length }) => length > 0) + 1;
  return Array.from({ length: Math.max(used + 1, 2) }, (_, at) => piles[at] ?? []);
}

export const chosenPile = (attempt: Attempt): number =>
  Math.min(attempt.pile ?? 0, pilesOnOffer(attempt).length - 1);

/** Moves a row into the chosen pile, or takes it out if it is already there. */
function piled(attempt: Attempt, row: number): Attempt {
  const chosen = chosenPile(attempt);
  const piles = pilesOnOffer(attempt).map((pile, at) =>
    at === chosen && !pile.includes(row) ? [...pile, row] : pile.filter((each) => each !== row),
  );
  return { piles, pile: chosen };
}

export function useMarking(
  lines: readonly TableLine<unknown>[],
  move: NonNullable<Veil["table"]>["move"],
): Marking | undefined {
  const { session, scene } = useApp();
  const attempt = session?.attempt ?? {};
  const { picked = [], piles: own = [] } = attempt;
  const piles = move === "keep" ? pilesIn(lines).filter(({ length }) => length > 1) : own;
  const hues = spareHues(scene.colors);
  const pileWith = (row: number): readonly number[] =>
    piles.find((pile) => pile.includes(row)) ?? [];
  const pick = (rows: readonly number[]): void => session?.keep({ picked: rows });
  function pileOf(row: number): RowMark["pile"] {
    const at = piles.indexOf(pileWith(row));
    return at < 0 ? undefined : [nameOfPile(at), hues[at % hues.length] ?? ""];
  }
  switch (move) {
    case "strike":
      return {
        markOf: (row) => ({ isPressed: picked.includes(row), isStruck: picked.includes(row) }),
        tap: (row) =>
          pick(picked.includes(row) ? picked.filter((each) => each !== row) : [...picked, row]),
      };
    case "sort":
      return {
        markOf: (row) => ({
          isPressed: pileWith(row) === own[chosenPile(attempt)],
          pile: pileOf(row),
        }),
        tap: (row) => session?.keep(piled(attempt, row)),
      };
    case "keep":
      return {
        markOf: (row) => ({
          isPressed: picked.includes(row),
          isStruck: !picked.includes(row) && pileWith(row).some((each) => picked.includes(each)),
          pile: pileOf(row),
        }),
        tap: (row) =>
          pick([...picked.filter((each) => each !== row && !pileWith(row).includes(each)), row]),
      };
    default:
      return undefined;
  }
}
