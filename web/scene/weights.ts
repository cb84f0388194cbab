// Exact arithmetic on decimal weights. Like the solver, it scales them to integers before adding,
// so that 0.1 + 0.2 is 0.3.
import { LIMITS } from "./limits.js";

const MOST_DECIMALS = 15;

const isWholeIn = (amount: number, units: number): boolean =>
  Math.round(amount * units) / units === amount;

/**
 * The smallest power of ten that scales all amounts to integers. It stops short of that if a scaled
 * amount would exceed `most`, or at `MOST_DECIMALS` decimal places.
 */
function unitsInOne(amounts: readonly number[], most: number): number {
  const largest = amounts.reduce((a, b) => Math.max(a, Math.abs(b)), 0);
  let [units, decimals] = [1, 0];
  for (const amount of amounts) {
    while (
      !isWholeIn(amount, units) &&
      decimals < MOST_DECIMALS &&
      Math.round(largest * (10 * units)) <= most
    ) {
      units *= 10;
      decimals++;
    }
  }
  return units;
}

/** Rounds the weights as the solver does: c/api/weights.c follows the same rule. */
export function roundWeights(weights: readonly number[]): { rounded: number[]; decimals: number } {
  const units = unitsInOne(weights, LIMITS.weight);
  return {
    rounded: weights.map((weight) => Math.max(1, Math.round(weight * units)) / units),
    decimals: Math.round(Math.log10(units)),
  };
}

export function sumOf(amounts: readonly number[]): number {
  const units = unitsInOne(amounts, Number.MAX_SAFE_INTEGER);
  return amounts.reduce((sum, amount) => sum + Math.round(amount * units), 0) / units;
}

export const minus = (a: number, b: number): number => sumOf([a, -b]);
