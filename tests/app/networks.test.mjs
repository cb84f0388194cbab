import assert from "node:assert/strict";
import { test } from "node:test";
import { layOutByColor } from "../../build/web/app/layout/by-color.js";
import { boundsOf } from "../../build/web/drawing/bounds.js";
import { finalLayout } from "../../build/web/layout/packing.js";
import { censusOf } from "../../build/web/scoring/census.js";
import { confusionOf } from "../../build/web/scoring/confusion.js";
import { hiddenLabels } from "../../build/web/scoring/recovery.js";
import { denseGraph } from "../support/families.mjs";
import { range, seeded } from "../support/random.mjs";

const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
const pairsOf = (items) => items.flatMap((a, at) => items.slice(at + 1).map((b) => [a, b]));

function coloredGraph(random, size, density, colors) {
  const graph = denseGraph(random, size, density);
  const vertices = graph.vertices.map(String);
  const randomColoring = () =>
    new Map(vertices.map((vertex) => [vertex, `c${random.int(1, colors)}`]));
  return {
    vertices,
    edges: graph.edges.map((edge) => edge.map(String)),
    coloring: randomColoring(),
    labels: randomColoring(),
  };
}

test("components are packed apart, and leave the largest most of the drawing", () => {
  const random = seeded(1);
  const sizes = [300, 12, 7, 5, 4, 3, ...range(20).map(() => 2), ...range(60).map(() => 1)];
  const order = random.shuffle(range(sizes.reduce((a, b) => a + b)));
  const count = order.length;
  const components = sizes.map((size) => order.splice(0, size));
  const edges = components.flatMap((own) =>
    own.slice(1).map((v, at) => [own[random.int(0, at)], v]),
  );
  const points = finalLayout({ pinned: range(count).map(() => null), edges });
  const boxes = components.map((own) =>
    boundsOf(
      own.map((v) => points[v]),
      15,
    ),
  );
  assert.ok(pairsOf(boxes).every(([a, b]) => !overlap(a, b)));
  const whole = boundsOf(points);
  assert.ok(boxes[0].width * boxes[0].height > (whole.width * whole.height) / 2);
});

test("grouped by color, no two vertices touch, and colors keep further apart", () => {
  const random = seeded(2);
  for (const [size, colors] of [
    [1, 1],
    [150, 1],
    [200, 3],
    [300, 12],
    [250, 40],
  ]) {
    const { coloring, ...listing } = coloredGraph(random, size, 0.02, colors);
    const positions = layOutByColor(listing, coloring);
    const distance = (u, v) =>
      Math.hypot(...positions.get(u).map((value, axis) => value - positions.get(v)[axis]));
    assert.equal(positions.size, size);
    for (const [u, v] of pairsOf(listing.vertices))
      assert.ok(
        distance(u, v) > (coloring.get(u) === coloring.get(v) ? 45 : 100),
        `${size}, ${colors}`,
      );
  }
});

test("the summary's counts agree with the definitions", () => {
  const random = seeded(3);
  for (const _ of range(100)) {
    const { vertices, edges, coloring, labels } = coloredGraph(random, random.int(1, 25), 0.12, 3);
    const precoloring = new Map([...coloring].filter(() => random.next() < 0.3));
    const census = censusOf(coloring, precoloring, edges);
    const confusion = confusionOf(hiddenLabels(labels, precoloring, { vertices, edges }), coloring);
    const reached = new Set(precoloring.size > 0 ? precoloring.keys() : vertices);
    for (const _round of vertices)
      for (const [u, v] of edges) if (reached.has(u) || reached.has(v)) reached.add(u).add(v);
    const hidden = vertices.filter((v) => !precoloring.has(v) && reached.has(v));
    const isHappy = (v) =>
      edges.every((edge) => !edge.includes(v) || coloring.get(edge[0]) === coloring.get(edge[1]));
    assert.deepEqual(new Set(census.colors.map(({ color }) => color)), new Set(coloring.values()));
    for (const { color, ...counts } of census.colors) {
      const own = vertices.filter((v) => coloring.get(v) === color);
      assert.deepEqual(counts, {
        size: own.length,
        precolored: own.filter((v) => precoloring.has(v)).length,
        happy: own.filter(isHappy).length,
      });
      for (const other of ["c1", "c2", "c3"]) {
        const isBetween = (edge) =>
          String(edge.map((v) => coloring.get(v)).sort()) === String([color, other].sort());
        assert.equal(census.edges.get(color, other), edges.filter(isBetween).length);
        assert.equal(
          confusion.counts.get(other, color),
          hidden.filter((v) => own.includes(v) && labels.get(v) === other).length,
        );
      }
    }
    assert.deepEqual(
      confusion.misses,
      hidden.filter((v) => labels.get(v) !== coloring.get(v)),
    );
  }
});
