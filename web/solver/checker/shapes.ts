// Nothing in a proof is used before it has passed through one of these.

export function demand(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new Error(reason);
}

export function record(value: unknown, what: string): Record<string, unknown> {
  const isPlain = Object.prototype.toString.call(value) === "[object Object]";
  demand(isPlain, `${what} must be an object.`);
  return value as Record<string, unknown>;
}

/** A copy, in which holes are undefined and so are not skipped. */
export function list(value: unknown, what: string): unknown[] {
  demand(Array.isArray(value), `${what} must be a list.`);
  return Array.from(value);
}

export function whole(value: unknown, what: string): bigint {
  demand(Number.isSafeInteger(value), `${what} must be a whole number.`);
  return BigInt(value as number);
}

/** A vertex or a color. As for the solver, 7 and "7" are the same. */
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

/** Hands out a list's numbers in turn. */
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

/** A weight or a sum of weights, as a whole number of units of a decimal place. */
export function inUnits(value: unknown, decimals: number, what: string, advice = ""): bigint {
  demand(typeof value === "number", `${what} must be a number.`);
  const units = Math.round(value * Number(`1e${decimals}`));
  demand(
    Number(`${units}e-${decimals}`) === value,
    `${what} has more than the ${decimals} decimal places that the proof counts.${advice}`,
  );
  return whole(units, what);
}
