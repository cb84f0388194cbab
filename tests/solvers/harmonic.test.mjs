import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "happy-coloring";
import { grid } from "../support/families.mjs";
import { range, seeded } from "../support/random.mjs";

const happy = await load();

/** The chance that a walk from each vertex meets the color first, by taking means until they settle. */
function chances(count, edges, precoloring, color) {
  const chance = range(count).map((v) => Number(precoloring[v] === color));
  const around = range(count).map((v) => edges.filter(([a, b]) => a === v || b === v));
  for (const _ of range(3000)) {
    for (const [v, own] of around.entries()) {
      if (v in precoloring || own.length === 0) continue;
      const sum = (of) => own.reduce((all, [a, b, weight]) => all + weight * of(a + b - v), 0);
      chance[v] = sum((u) => chance[u]) / sum(() => 1);
    }
  }
  return chance.map((each, v) => (v in precoloring ? 0 : each));
}

test("harmonic gives each vertex the color whose normalized chance is largest", () => {
  let changedByNormalizing = 0;
  for (const seed of range(60)) {
    const random = seeded(seed);
    const count = random.int(8, 16);
    const edges = range(count)
      .flatMap((u) => range(u).map((v) => [u, v, random.int(1, 5)]))
      .filter(() => random.next() < 0.22);
    const given = [..."AABCA"].slice(0, random.int(3, 5));
    const precoloring = { ...given };
    const graph = { vertices: range(count), edges };
    const { coloring } = happy.solve({ problem: "mhe", algorithm: "harmonic", graph, precoloring });
    const colors = [...new Set(given)];
    const plain = colors.map((color) => chances(count, edges, precoloring, color));
    const scaled = plain.map((all, at) => {
      const mass = all.reduce((sum, each) => sum + each) || 1;
      return all.map((each) => (each / mass) * given.filter((c) => c === colors[at]).length);
    });
    for (const v of range(count).slice(given.length)) {
      const isLargest = (all) =>
        all.every((each) => each[v] < all[colors.indexOf(coloring[v])][v] + 1e-7);
      assert.ok(isLargest(scaled), `seed ${seed}, vertex ${v}`);
      changedByNormalizing += !isLargest(plain);
    }
  }
  assert.ok(changedByNormalizing > 10);
});

const corners = (side) => ({
  problem: "mhv",
  algorithm: "harmonic",
  graph: grid(side),
  precoloring: { 0: "a", [side - 1]: "b", [side * (side - 1)]: "c", [side * side - 1]: "d" },
});

test("at its time limit harmonic favors no color, and warns", () => {
  const request = corners(400);
  for (const more of [{ timeLimitMs: 0 }, { timeLimitMs: 400 }]) {
    const { coloring, warnings } = happy.solve({ ...request, ...more });
    assert.match(`${warnings}`, /had not converged/);
    const colors = Object.values(coloring);
    for (const color of "abcd") {
      const count = colors.filter((each) => each === color).length;
      assert.ok(Math.abs(count - 40_000) < 1000, `${count} are ${color}`);
    }
  }
});

test("harmonic gives the same colors when they do not fit in memory together", () => {
  const precoloring = Object.fromEntries(range(200).map((color) => [(color * 37) % 900, color]));
  const request = { ...corners(30), precoloring };
  const [whole, batched] = [{}, { memoryLimitMb: 2 }].map((more) =>
    happy.solve({ ...request, ...more }),
  );
  assert.ok(batched.stats.peakBytes < whole.stats.peakBytes / 2);
  assert.deepEqual([batched.coloring, batched.warnings], [whole.coloring, []]);
});
