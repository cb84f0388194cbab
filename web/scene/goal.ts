// What is maximized: a problem, and for soft happiness its share ρ, which is held exactly.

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

/** As c/api/read_rho.c reads it. Text that is no share gives 0 over 1. */
function fractionOf(rho: Rho): [top: bigint, bottom: bigint] {
  const [, top, bottom] = /^(\d{1,30})\/(\d{1,30})$/.exec(`${rho}`) ?? [];
  if (top && bottom) return [BigInt(top), BigInt(bottom)];
  const pattern =
    typeof rho === "number" ? /^(\d)(?:\.(\d+))?(?:e-(\d+))?$/ : /^(\d?)(?:\.(\d{1,29}))?$/;
  const [, whole = "", decimals = "", shift = 0] = pattern.exec(`${rho}`) ?? [];
  return [BigInt(whole + decimals), 10n ** BigInt(decimals.length + Number(shift))];
}

/** Throws if the value is no share. Text becomes a number where that changes nothing. */
export function readRho(value: unknown): Rho {
  const rho = typeof value === "number" || typeof value === "string" ? value : "";
  const [top, bottom] = fractionOf(rho);
  if (top > 0n && top <= bottom) return `${Number(rho)}` === rho ? Number(rho) : rho;
  throw new FormatError(
    "Soft happiness needs rho, the share of a vertex's neighbors that must match it: a number above 0 and at most 1, or a fraction such as 2/3.",
  );
}

/** The goal that a file's two fields state. */
export const readGoal = (problem: Goal["problem"], rho: unknown): Goal =>
  problem === "soft" ? { problem, rho: readRho(rho) } : { problem };

/** For drawing only, since it is rounded. */
export function sizeOfRho(rho: Rho = 1): number {
  const [top, bottom] = fractionOf(rho);
  return Number(top) / Number(bottom);
}

/** How many neighbors a happy vertex of each degree must match. With no ρ, all of them. */
export function needsUnder(rho: Rho | undefined): (degree: number) => number {
  if (rho === undefined) return (degree) => degree;
  const [top, bottom] = fractionOf(rho);
  return (degree) => Number((top * BigInt(degree) + bottom - 1n) / bottom);
}

/** The shares just past which some vertex needs one more neighbor: each as a number, and as a fraction in lowest terms. */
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

/** "60%", or ρ as it was given where no whole percentage is exact. */
export function describeRho(rho: Rho): string {
  const [top, bottom] = fractionOf(rho);
  return (100n * top) % bottom === 0n ? `${(100n * top) / bottom}%` : `${rho}`;
}

/** To follow a count of what is happy. */
export const atRho = ({ rho }: Goal): string =>
  rho === undefined ? "" : ` at ρ = ${describeRho(rho)}`;
