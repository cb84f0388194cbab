// The reader's taps on a table's rows, while they make its moves themselves.
import { spareHues } from "../../../drawing/palette.js";
import type { Veil } from "../../../lesson/questions/posed.js";
import { pilesIn } from "../../../lesson/questions/table-moves.js";
import type { TableLine } from "../../../solver/table-types.js";
import { useApp, useStateFor } from "../../widgets/hooks.js";

export interface RowMark {
  isPressed: boolean;
  isStruck?: boolean;
  /** The pile's numeral and hue. */
  pile?: readonly [name: string, hue: string];
}

export interface Marking {
  markOf(row: number): RowMark;
  tap(row: number): void;
}

type Piles = readonly (readonly number[])[];

const NUMERALS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"];

/** The two rows' piles become one. If they are the same row, it leaves its pile. */
function paired(piles: Piles, a: number, b: number): Piles {
  if (a === b)
    return piles.map((pile) => pile.filter((row) => row !== a)).filter(({ length }) => length > 1);
  const touched = piles.filter((pile) => pile.includes(a) || pile.includes(b));
  const merged = [...new Set([...touched.flat(), a, b])];
  if (touched.length === 0) return [...piles, merged];
  return piles.flatMap((pile) =>
    pile === touched[0] ? [merged] : touched.includes(pile) ? [] : [pile],
  );
}

export function useMarking(
  lines: readonly TableLine<unknown>[],
  move: NonNullable<Veil["table"]>["move"],
): Marking | undefined {
  const app = useApp();
  const [held, hold] = useStateFor<number | undefined>(undefined, [move]);
  const { picked = [], piles: own = [] } = app.controls.attempt ?? {};
  const piles = move === "keep" ? pilesIn(lines).filter(({ length }) => length > 1) : own;
  const hues = spareHues(app.scene.colors);
  const pileWith = (row: number): readonly number[] =>
    piles.find((pile) => pile.includes(row)) ?? [];
  const pick = (rows: readonly number[]): void => app.set({ attempt: { picked: rows } });
  function pileOf(row: number): RowMark["pile"] {
    const at = piles.indexOf(pileWith(row));
    return at < 0 ? undefined : [NUMERALS[at] ?? String(at + 1), hues[at % hues.length] ?? ""];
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
        markOf: (row) => ({ isPressed: row === held, pile: pileOf(row) }),
        tap(row) {
          hold(held === undefined ? row : undefined);
          if (held !== undefined) app.set({ attempt: { piles: paired(own, held, row) } });
        },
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
