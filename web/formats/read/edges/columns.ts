// Decides which columns of a table are an edge's ends and its weight, and lists the alternatives.
import type { TableOptions } from "../../options.js";
import {
  type Columns,
  choiceOf,
  chosenColumns,
  columnNamed,
  filledColumns,
  isNumeric,
  isOfYears,
  NO_COLUMN,
  titleOf,
  valuesIn,
} from "../../tables/columns.js";
import { areDefaultNames, countsRows } from "../../tables/header.js";
import type { Sheet } from "../../tables/sheet.js";
import { isNumber } from "../numbers.js";
import type { Claim } from "../reader.js";
import { type Ends, namedEnds, rankEnds, WEIGHT } from "./ends.js";

const LIKE_A_WEIGHT =
  /weight|score$|^(value|count|n|freq|frequency|strength|cost|capacity|length|distance|dist|similarity)$/;
const UNLIKE_A_WEIGHT = /year|date|time|since|id$|^(key|type|label|layer|group)$/;

const ROLES = ["source", "target", "weight"] as const;
export type EdgeColumns = Columns<(typeof ROLES)[number]>;

/** The likeliest column for the weight, followed by the alternatives if it is uncertain. */
function guessWeight(sheet: Sheet, open: readonly number[], ends: Ends): number[] {
  const named = columnNamed(sheet, WEIGHT);
  if (open.includes(named)) {
    const hasGaps = sheet.rows.some(({ cells }) => cells[ends[1]] && !cells[named]);
    return hasGaps ? [named, NO_COLUMN] : [named];
  }
  const isCounter = (at: number): boolean => at < ends[0] && countsRows(sheet.rows, at);
  const numeric = open.filter((at) => isNumeric(sheet, at) && !isCounter(at));
  const likely = numeric.find((at) => LIKE_A_WEIGHT.test(sheet.names[at] ?? ""));
  if (namedEnds(sheet.names)) return likely === undefined ? [NO_COLUMN] : [NO_COLUMN, likely];
  if (likely !== undefined) return [likely];
  const isUnlike = (at: number): boolean =>
    UNLIKE_A_WEIGHT.test(sheet.names[at] ?? "") || isOfYears(sheet, at);
  const next = open.find((at) => at > Math.max(...ends));
  const isBare = !sheet.header || areDefaultNames(sheet.names.slice(Number(sheet.hasIndex)));
  const isWeight = (cell: string): boolean => isNumber(cell) || cell.startsWith("{");
  if (isBare && next !== undefined && !isUnlike(next) && valuesIn(sheet, next).some(isWeight))
    return [next];
  const possible = numeric.slice(0, 3);
  const guess = possible.find((at) => !isUnlike(at));
  return [...new Set([guess ?? NO_COLUMN, NO_COLUMN, ...possible])];
}

export interface EdgeLayout {
  columns: EdgeColumns;
  /**
   * Whether the user or the header identified the columns of the ends, so that they are not a
   * guess.
   */
  isNamed: boolean;
  /**
   * A description of this choice of columns, such as "without weights". Empty if there is no
   * alternative.
   */
  meaning: string;
  others: Pick<Claim, "meaning" | "options">[];
}

export function findEdgeColumns(
  sheet: Sheet,
  options: TableOptions,
  isSpaced: boolean,
): EdgeLayout {
  const chosen = chosenColumns(sheet, options, ROLES);
  const taken = Object.values(chosen);
  const filled = filledColumns(sheet).filter((at) => !taken.includes(at));
  const isChosen = chosen.source !== undefined || chosen.target !== undefined;
  const [guess = [0, 1], ...otherEnds] = rankEnds(sheet, filled, isSpaced);
  const spare = [...guess, ...filled].filter((at) => !taken.includes(at));
  const source = chosen.source ?? spare[0] ?? 0;
  const target =
    chosen.target ??
    (taken.includes(guess[1]) || guess[1] === source
      ? spare.find((at) => at !== source)
      : guess[1]) ??
    1;
  const open = filled.filter((at) => at !== source && at !== target);
  const [weight = NO_COLUMN, ...otherWeights] =
    chosen.weight === undefined ? guessWeight(sheet, open, [source, target]) : [chosen.weight];

  const byEnds = (ends: Ends): string =>
    `with the ends in ${ends.map((at) => titleOf(sheet, at)).join(" and ")}`;
  const byWeight = (at: number): string =>
    at === NO_COLUMN ? "without weights" : `with weights from ${titleOf(sheet, at)}`;
  const rivals = isChosen ? [] : otherEnds;
  const choose = (at: number) => choiceOf(sheet, at);
  const others = [
    ...rivals.map((ends) => ({
      meaning: byEnds(ends),
      options: { columns: { source: choose(ends[0]), target: choose(ends[1]) } },
    })),
    ...otherWeights.map((at) => ({
      meaning: byWeight(at),
      options: { columns: { weight: choose(at) } },
    })),
  ];
  return {
    columns: { source, target, weight },
    isNamed: isChosen || String(namedEnds(sheet.names)) === String(guess),
    meaning: [
      rivals.length > 0 && byEnds([source, target]),
      otherWeights.length > 0 && byWeight(weight),
    ]
      .filter(Boolean)
      .join(", "),
    others,
  };
}
