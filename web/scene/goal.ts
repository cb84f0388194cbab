// The objective to maximize: a problem and, for soft happiness, the share ρ of its neighbors that a
// happy vertex must match. ρ is kept exact, never rounded.

import type { Rho } from "../solver/types.js";
import { gcd } from "../wording/phrases.js";
import { FormatError } from "./errors.js";
import type { Listing, Scene } from "./scene.js";

export type Goal = Pick<Scene, "problem" | "rho">;

export const goalOf = ({ problem, rho }: Goal): Goal =>
  rho === undefined ? { problem } : { problem, rho };

export const withGoal = ({ rho: _, ...scene }: Scene, goal: Goal): Scene => ({
  ...scene,
  ...goalOf(goal),
});

export const haveSameGoal = (a: Goal, b: Goal): boolean =>
  a.problem === b.problem && a.rho === b.rho;

/** Parses ρ into an exact fraction, as c/api/read_rho.c does. Invalid text gives 0/1. */
function fractionOf(rho: Rho): [top: bigint, bottom: bigint] {
  const [, top, bottom] = /^(\d{1,30})\/(\d{1,30})$/.exec(`${rho}`) ?? [];
  if (top && bottom) return [BigInt(top), BigInt(bottom)];
  const pattern =
    typeof rho === "number" ? /^(\d)(?:\.(\d+))?(?:e-(\d+))?$/ : /^(\d?)(?:\.(\d{1,29}))?$/;
  const [, whole = "", decimals = "", shift = 0] = pattern.exec(`${rho}`) ?? [];
  return [BigInt(whole + decimals), 10n ** BigInt(decimals.length + Number(shift))];
}

/**
 * Validates ρ, and throws unless it is above 0 and at most 1. Text such as "0.5" is converted to a
 * number if that number prints as the same text.
 */
export function readRho(value: unknown): Rho {
  const rho = typeof value === "number" || typeof value === "string" ? value : "";
  const [top, bottom] = fractionOf(rho);
  if (top > 0n && top <= bottom) return `${Number(rho)}` === rho ? Number(rho) : rho;
  throw new FormatError(
    "Soft happiness needs rho, the share of a vertex's neighbors that must match it: a number above 0 and at most 1, or a fraction such as 2/3.",
  );
}

/** Builds a goal from the `problem` and `rho` fields of a file. */
export const readGoal = (problem: Goal["problem"], rho: unknown): Goal =>
  problem === "soft" ? { problem, rho: readRho(rho) } : { problem };

/** ρ as a floating-point number. It is rounded, so use it only for drawing. */
export function sizeOfRho(rho: Rho = 1): number {
  const [top, bottom] = fractionOf(rho);
  return Number(top) / Number(bottom);
}

/**
 * Returns a function from a vertex's degree to the number of neighbors that must share its color
 * for it to be happy: ⌈ρ · degree⌉, or all of them if there is no ρ.
 */
export function needsUnder(rho: Rho | undefined): (degree: number) => number {
  if (rho === undefined) return (degree) => degree;
  const [top, bottom] = fractionOf(rho);
  return (degree) => Number((top * BigInt(degree) + bottom - 1n) / bottom);
}

/**
 * The values of ρ at which the instance changes: once ρ passes such a value, some vertex needs one
 * more matching neighbor. The result maps each value to its fraction in lowest terms, and always
 * includes 1.
 */
export function turningPoints({ edges }: Listing): Map<number, string> {
  const degrees = new Map<string, number>();
  for (const [u, v] of edges)
    for (const end of [u, v]) degrees.set(end, (degrees.get(end) ?? 0) + 1);
  const points = new Map([[1, "1/1"]]);
  for (const degree of new Set(degrees.values()))
    for (let need = 1; need < degree; need++) {
      const common = gcd(need, degree);
      points.set(need / degree, `${need / common}/${degree / common}`);
    }
  return points;
}

/** Formats ρ as a percentage such as "60%", or as it was given if no whole percentage is exact. */
export function describeRho(rho: Rho): string {
  const [top, bottom] = fractionOf(rho);
  return (100n * top) % bottom === 0n ? `${(100n * top) / bottom}%` : `${rho}`;
}

/** A suffix such as " at ρ = 60%" for a count of happy vertices. Empty if the goal has no ρ. */
export const atRho = ({ rho }: Goal): string =>
  rho === undefined ? "" : ` at ρ = ${describeRho(rho)}`;
