import { FormatError } from "./errors.js";

/**
 * Limits on input. The first four repeat the solver's limits in c/base/limits.h, and docs/limits.md
 * documents them all.
 */
export const LIMITS = {
  vertices: 2_000_000,
  edges: 5_000_000,
  colors: 10_000,
  weight: 1_000_000_000,
  fileBytes: 100_000_000,
  linkBytes: 20_000_000,
  nesting: 100,
} as const;

/** The most vertices of a graph that the user can construct, move by move, in the Build view. */
export const MOST_TARGET_VERTICES = 40;

export const isWeight = (value: number): boolean =>
  Number.isFinite(value) && value > 0 && value <= LIMITS.weight;

export function checkLimit(count: number, limit: number, what: string, line?: number): void {
  if (count > limit) {
    const [found, most] = [count, limit].map((number) => number.toLocaleString("en-US"));
    throw new FormatError(`${found} ${what} are more than the limit of ${most}.`, line);
  }
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for.
const UNWRITABLE = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|\p{Surrogate}/u;

/**
 * Returns the name, or throws if it has a character that XML cannot hold. Every export format can
 * hold the names that pass.
 */
export function checkName(name: string, line?: number): string {
  if (UNWRITABLE.test(name)) {
    throw new FormatError(
      `The name ${JSON.stringify(name.slice(0, 40))} holds a control character.`,
      line,
    );
  }
  return name;
}
