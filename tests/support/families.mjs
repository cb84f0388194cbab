// Seeded graphs for tests and benchmarks, as { vertices, edges } on the integers 0 .. n - 1.
import { range } from "./random.mjs";

function simple(n, pairs) {
  const seen = new Set();
  const isNew = ([u, v]) => {
    const key = Math.min(u, v) * n + Math.max(u, v);
    return u !== v && !seen.has(key) && seen.add(key);
  };
  return { vertices: range(n), edges: pairs.filter(isNew) };
}

export function randomGraph(random, n, degree) {
  const end = () => random.int(0, n - 1);
  return simple(
    n,
    range(Math.round((n * degree) / 2)).map(() => [end(), end()]),
  );
}

export function denseGraph(random, n, density) {
  const pairs = range(n).flatMap((u) => range(u).map((v) => [v, u]));
  return simple(
    n,
    pairs.filter(() => random.next() < density),
  );
}

/** Preferential attachment. */
export function scaleFree(random, n, degree) {
  const ends = [0];
  const pairs = [];
  for (let v = 1; v < n; v++) {
    const targets = range(degree / 2).map(() => random.pick(ends));
    for (const u of targets) {
      pairs.push([u, v]);
      ends.push(u, v);
    }
  }
  return simple(n, pairs);
}

/** The pairing model; the few loops and repeats are dropped. */
export function regular(random, n, degree) {
  const ends = random.shuffle(range(n * degree).map((i) => i % n));
  return simple(
    n,
    range(Math.floor(ends.length / 2)).map((i) => [ends[2 * i], ends[2 * i + 1]]),
  );
}

export function grid(rows, columns = rows) {
  const pairs = range(rows * columns).flatMap((v) => [
    ...(v % columns > 0 ? [[v - 1, v]] : []),
    ...(v >= columns ? [[v - columns, v]] : []),
  ]);
  return simple(rows * columns, pairs);
}

export function tree(random, n) {
  return simple(
    n,
    range(n)
      .slice(1)
      .map((v) => [random.int(0, v - 1), v]),
  );
}

/** Precolors a share of the vertices, with every color used if there is room. */
export function precolor(random, vertices, share, colors) {
  const chosen = random.shuffle(vertices).slice(0, Math.round(vertices.length * share));
  return Object.fromEntries(chosen.map((v, i) => [v, i < colors ? i + 1 : random.int(1, colors)]));
}

export function withWeights(random, graph, heaviest) {
  return { ...graph, edges: graph.edges.map(([u, v]) => [u, v, random.int(1, heaviest)]) };
}

/** Random points in a square, each joined to its nearest: much as people draw graphs. */
export function nearestNeighbors(random, n, neighbors) {
  const points = range(n).map(() => [random.next(), random.next()]);
  const distance = (u, v) => Math.hypot(points[u][0] - points[v][0], points[u][1] - points[v][1]);
  const nearestTo = (u) => range(n).sort((a, b) => distance(u, a) - distance(u, b));
  return simple(
    n,
    range(n).flatMap((u) =>
      nearestTo(u)
        .slice(1, neighbors + 1)
        .map((v) => [u, v]),
    ),
  );
}

export const cycle = (n) =>
  simple(
    n,
    range(n).map((v) => [v, (v + 1) % n]),
  );

/** A stochastic block model: equal blocks, with one chance of an edge inside and one between. */
export function blocks(random, n, count, inside, between) {
  const blockOf = (v) => Math.floor((v * count) / n);
  const edges = [];
  for (let u = 0; u < n; u++)
    for (let v = 0; v < u; v++)
      if (random.next() < (blockOf(u) === blockOf(v) ? inside : between)) edges.push([v, u]);
  return { vertices: range(n), edges };
}
