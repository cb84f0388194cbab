/** A seeded source of random numbers (mulberry32). */
export function seeded(seed) {
  let state = seed >>> 0;
  const next = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let t = Math.imul(state ^ (state >>> 15), state | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  const shuffle = (items) => {
    const order = [...items];
    for (let i = order.length - 1; i > 0; i--) {
      const j = int(0, i);
      [order[i], order[j]] = [order[j], order[i]];
    }
    return order;
  };
  return { next, int, shuffle, pick: (items) => items[int(0, items.length - 1)] };
}

export const range = (count) => Array.from({ length: count }, (_, i) => i);

/** The size of a seeded sweep: `wide` under `make test-slow`, which sets WIDE_SWEEPS. */
export const sweep = (usual, wide) => (process.env.WIDE_SWEEPS ? wide : usual);
