// Runtime type checks. A proof is untrusted, so each of its values passes one of these before use.

export function demand(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new Error(reason);
}

export function record(value: unknown, what: string): Record<string, unknown> {
  const isPlain = Object.prototype.toString.call(value) === "[object Object]";
  demand(isPlain, `${what} must be an object.`);
  return value as Record<string, unknown>;
}

/** Checks for an array, and copies it. Holes become `undefined`, so that `map` cannot skip them. */
export function list(value: unknown, what: string): unknown[] {
  demand(Array.isArray(value), `${what} must be a list.`);
  return Array.from(value);
}

export function whole(value: unknown, what: string): bigint {
  demand(Number.isSafeInteger(value), `${what} must be a whole number.`);
  return BigInt(value as number);
}

/** Reads the name of a vertex or color. As in the solver, 7 and "7" are the same name. */
export function name(value: unknown, what: string): string {
  demand(
    typeof value === "string" || Number.isSafeInteger(value),
    `${what} must be text or a whole number.`,
  );
  return String(value);
}

export function colorMap(value: unknown, what: string): Map<string, string> {
  const entries = Object.entries(record(value, what));
  return new Map(entries.map(([vertex, color]) => [vertex, name(color, `The color of ${vertex}`)]));
}

/** Reads a list of integers one at a time. `end` checks that all of them were read. */
export function numbers(value: unknown, noun: string): { next(): bigint; end(): void } {
  const all = list(value, `The ${noun}s`);
  let used = 0;
  return {
    next() {
      demand(used < all.length, `A ${noun} is missing.`);
      return whole(all[used++], `A ${noun}`);
    },
    end: () => demand(used === all.length, `There are ${noun}s left over.`),
  };
}

/**
 * Converts a weight or score to an integer, by multiplying it by 10^decimals. Throws if it has more
 * decimal places than that.
 */
export function inUnits(value: unknown, decimals: number, what: string, advice = ""): bigint {
  demand(typeof value === "number", `${what} must be a number.`);
  const units = Math.round(value * Number(`1e${decimals}`));
  demand(
    Number(`${units}e-${decimals}`) === value,
    `${what} has more than the ${decimals} decimal places that the proof counts.${advice}`,
  );
  return whole(units, what);
}
