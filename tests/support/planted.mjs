// Seeded graphs from random expressions, for the expression finder to recover.
import { range } from "./random.mjs";

/** The same graph, with its vertices renamed and its edges in another order. */
export function disguised(random, { vertices, edges }) {
  const name = new Map(random.shuffle(vertices).map((v, at) => [v, at]));
  const renamed = edges.map((edge) => random.shuffle(edge.map((v) => name.get(v))));
  return { vertices: range(vertices.length), edges: random.shuffle(renamed) };
}

/**
 * Unites parts at random, and joins a few labels across each union. Labels are kept in use for as
 * long as possible, so that the graph has few modules and is about as wide as its expression.
 * - `isSparse`: label 0 is never joined and large classes retire to it, so degrees stay low.
 * - `isChain`: one part of each union has at most three vertices.
 */
export function planted(random, n, width, { isSparse = false, isChain = false } = {}) {
  const edges = new Map();
  const live = range(width).slice(isSparse ? 1 : 0);
  function unite(a, unshuffled) {
    const b = [...unshuffled.slice(0, live[0]), ...random.shuffle(unshuffled.slice(live[0]))];
    const classes = a.map((members, label) => [...members, ...b[label]]);
    const across = live
      .flatMap((i) => live.map((j) => [i, j]))
      .filter(([i, j]) => i !== j && a[i].length > 0 && b[j].length > 0);
    for (const [i, j] of random.shuffle(across).slice(0, random.int(1, 2)))
      for (const u of classes[i])
        for (const v of classes[j]) edges.set(Math.min(u, v) * n + Math.max(u, v), [u, v]);
    if (live.every((label) => classes[label].length > 0)) {
      const bySize = random.shuffle(live).sort((i, j) => classes[j].length - classes[i].length);
      const [from, to] = isSparse ? [bySize[0], 0] : random.shuffle(live);
      classes[to].push(...classes[from].splice(0));
    }
    return classes;
  }
  function build(first, size) {
    if (size === 1) {
      const label = random.pick(live);
      return range(width).map((each) => (each === label ? [first] : []));
    }
    const cut = random.int(1, isChain ? Math.min(3, size - 1) : size - 1);
    return unite(build(first, cut), build(first + cut, size - cut));
  }
  build(0, n);
  return disguised(random, { vertices: range(n), edges: [...edges.values()] });
}

export const PLANTED_KINDS = {
  dense: {},
  sparse: { isSparse: true },
  "dense chain": { isChain: true },
  "sparse chain": { isSparse: true, isChain: true },
};
