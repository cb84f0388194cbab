// A graph with decimal weights must behave as the same graph with whole ones, in other units.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load, verifyCertificate } from "happy-coloring";
import { roundWeights, sumOf } from "../../build/web/scene/weights.js";
import { smallInstance } from "../support/instances.mjs";
import { bruteForce } from "../support/oracle.mjs";
import { range, seeded } from "../support/random.mjs";

const happy = await load();
const shifted = (whole, places) => Number(`${whole}e-${places}`);

function* pairs(count) {
  const random = seeded(1);
  for (const _ of range(count)) {
    const { graph, precoloring } = smallInstance(random, "mhe", "edges");
    const places = random.int(1, 7);
    const edges = graph.edges.map(([u, v]) => [u, v, 10 * random.int(0, 40) + random.int(1, 9)]);
    const decimal = edges.map(([u, v, weight]) => [u, v, shifted(weight, places)]);
    const [whole, request] = [edges, decimal].map((each) => ({
      problem: "mhe",
      graph: { vertices: graph.vertices, edges: each },
      precoloring,
    }));
    if (edges.length > 0) yield { whole, request, places, optimum: bruteForce(whole) };
  }
}

test("values, decisions and certificates are exact, in the weights' own units", () => {
  for (const { request, places, optimum } of pairs(200)) {
    const value = shifted(optimum, places);
    const total = sumOf(request.graph.edges.map(([, , weight]) => weight));
    for (const algorithm of ["auto", "branch-and-bound", "treewidth", "brute-force"]) {
      const reply = happy.solve({ ...request, algorithm });
      assert.deepEqual(
        [reply.value, reply.upperBound, reply.total, reply.warnings],
        [value, value, total, []],
      );
    }
    for (const [k, decision] of [
      [value, "yes"],
      [shifted(10 * optimum + 1, places + 1), "no"],
    ]) {
      const asked = { ...request, k, certificate: true };
      const reply = happy.solve(asked);
      assert.deepEqual([reply.decision, verifyCertificate(asked, reply).valid], [decision, true]);
    }
    const proven = happy.solve({ ...request, certificate: true });
    assert.equal(verifyCertificate(request, proven).upperBound, value);
    proven.certificate.upperBound = shifted(optimum - 1, places);
    assert.equal(verifyCertificate(request, proven).valid, false);
  }
});

test("explanations, what-ifs and tables have the whole numbers' amounts, shifted", () => {
  const AMOUNTS = /^(value|upperBound|total|bound|certain|price|gain)$/;
  for (const { whole, request, places } of pairs(100)) {
    const shift = (key, value) => {
      if (key === "stats") return undefined;
      if (key === "scale") return value * 10 ** places;
      return AMOUNTS.test(key) ? shifted(value, places) : value;
    };
    for (const [call, more] of [
      ["explain", {}],
      ["optimalColors", {}],
      ["whatIf", { vertex: whole.graph.vertices[0] }],
      ["table", { algorithm: "treewidth", step: 2 }],
      ["solve", { algorithm: "brute-force", trace: true }],
      ["solve", { algorithm: "greedy", trace: true }],
    ]) {
      const { stats: _, ...reply } = happy[call]({ ...request, ...more });
      const expected = JSON.parse(JSON.stringify(happy[call]({ ...whole, ...more })), shift);
      assert.deepEqual(reply, expected, call);
    }
  }
});

test("weights with too many digits are rounded with a warning, as the page rounds them", () => {
  const random = seeded(2);
  for (const _ of range(200)) {
    const weights = range(5).map(() => (random.next() + 0.01) * 10 ** random.int(-12, 8));
    const graph = { edges: weights.map((weight, at) => [at, at + 1, weight]) };
    const { edges, warnings } = happy.listGraph({ graph });
    assert.deepEqual(
      edges.map(([, , weight = 1]) => weight),
      roundWeights(weights).rounded,
    );
    assert.match(warnings[0], /^Rounded \d weights? to \d+ decimal places/);
  }
});

test("zero and negative weights are refused by name", () => {
  for (const weight of [0, -0.5, "2", null]) {
    const { error } = happy.solve({ problem: "mhe", graph: { edges: [[1, 2, weight]] } });
    assert.match(error.message, /weight of graph.edges\[0\] must be a number above 0/);
  }
});

test("a k that is one rounding step from the optimum is decided exactly", () => {
  const step = (amount, by) => {
    const bits = new BigInt64Array(Float64Array.of(amount).buffer);
    bits[0] += by;
    return new Float64Array(bits.buffer)[0];
  };
  const cases = [...pairs(100)].filter(({ optimum }) => optimum > 0);
  for (const { whole, request, places, optimum } of cases) {
    for (const [plain, value] of [
      [request, shifted(optimum, places)],
      [whole, optimum],
    ]) {
      for (const k of [
        step(value, -1n),
        step(value, 1n),
        value - 0.5,
        value + 0.5,
        1e300,
        -1e300,
      ]) {
        const asked = { ...plain, k, certificate: true };
        const reply = happy.solve(asked);
        assert.equal(reply.decision, value >= k ? "yes" : "no", `${k} against ${value}`);
        assert.equal(verifyCertificate(asked, reply).valid, true);
      }
    }
  }
  const graph = { edges: [["a", "b", 1.7]] };
  assert.equal(happy.solve({ problem: "mhe", graph, k: 0.1 + 1.6 }).decision, "no");
  assert.equal(happy.solve({ problem: "mhv", graph, k: 1.5 }).decision, "yes");
});

test("a dropped loop or repeat does not change how the other weights are counted", () => {
  const edges = [
    ["a", "b", 0.25],
    ["b", "c", 0.125],
  ];
  for (const dropped of [
    ["a", "a", 1e9],
    ["b", "a", 1e9],
    ["c", "c", 1 / 3],
  ]) {
    const request = {
      problem: "mhe",
      graph: { edges: [edges[0], dropped, edges[1]] },
      precoloring: { a: 1, c: 2 },
      certificate: true,
    };
    const reply = happy.solve(request);
    assert.deepEqual([reply.value, reply.total, reply.warnings.length], [0.25, 0.375, 1]);
    assert.equal(verifyCertificate(request, reply).optimal, true);
  }
});

test("a proof for rounded weights says what to check it against, and then passes", () => {
  for (const heaviest of [1, 1e9]) {
    const graph = {
      edges: [
        ["a", "b", 1 / 3],
        ["b", "c", heaviest],
      ],
    };
    const request = { problem: "mhe", graph, precoloring: { a: 1, c: 2 }, certificate: true };
    const reply = happy.solve(request);
    assert.match(verifyCertificate(request, reply).reason, /a–b.*listGraph/);
    const listed = { ...request, graph: happy.listGraph({ graph }) };
    assert.equal(verifyCertificate(listed, reply).optimal, true);
  }
});
