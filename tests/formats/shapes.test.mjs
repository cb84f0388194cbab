import assert from "node:assert/strict";
import { test } from "node:test";
import { importGraph } from "happy-coloring";
import { denseGraph, regular } from "../support/families.mjs";
import { range, seeded } from "../support/random.mjs";
import { NAMINGS, SHAPES } from "../support/shapes.mjs";

const CASES = 250;

/** Paths, cycles and regular graphs are those whose rows look most like something else. */
function randomGraph(random, { hasWeights, hasLoners }) {
  const n = random.int(4, 14);
  const path = range(n - 1).map((v) => [v, v + 1]);
  const pairs = random.pick([
    () => denseGraph(random, n, random.pick([0.15, 0.3, 0.6, 1])).edges,
    () => denseGraph(random, n, 0.3).edges,
    () => regular(random, n, random.int(2, 4)).edges,
    () => random.pick([path, [...path, [n - 1, 0]], path.map(([, v]) => [0, v])]),
  ])();
  const weigh = random.pick([() => random.int(1, n), () => random.int(1, 400) / 100]);
  const edges = pairs.map(([u, v]) => [u, v, hasWeights ? weigh() : 1]);
  const isUsable = edges.length > 2 && (hasLoners || new Set(pairs.flat()).size === n);
  if (!isUsable) return randomGraph(random, { hasWeights, hasLoners });
  return { n, edges: random.next() < 0.5 ? edges : random.shuffle(edges) };
}

const canonical = (vertices, edges) =>
  JSON.stringify([
    vertices.toSorted(),
    edges.map(([u, v, weight = 1]) => [...[u, v].sort(), weight]).sort(),
  ]);
const canonicalOf = ({ scene: { graph } }) =>
  graph.form === "edges" && canonical(graph.vertices, graph.edges);

for (const [shape, [namings, abilities, write]] of Object.entries(SHAPES)) {
  test(`${shape}: a graph comes back the same, or that reading is named`, () => {
    const random = seeded(shape.length);
    let atOnce = 0;
    for (const _ of range(CASES)) {
      const [graph, name] = [randomGraph(random, abilities), NAMINGS[random.pick(namings)]];
      const file = write(graph, name);
      const expected = canonical(
        range(graph.n).map(name),
        graph.edges.map(([u, v, weight]) => [name(u), name(v), weight]),
      );
      const about = `${JSON.stringify(String(file))}`;
      let first;
      assert.doesNotThrow(() => {
        first = importGraph(file);
      }, about);
      const others = first.alternatives.map(({ options }) => importGraph(file, options));
      assert.ok(
        [first, ...others].map(canonicalOf).includes(expected),
        `${about} as ${first.format}: ${first.notes}`,
      );
      atOnce += canonicalOf(first) === expected;
    }
    // The shape whose header cannot be told from an edge is right about half the time.
    const least = /no index/.test(shape) ? 0.4 : 0.85;
    assert.ok(atOnce >= least * CASES, `${atOnce} of ${CASES} at once`);
  });
}
