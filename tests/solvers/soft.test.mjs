import assert from "node:assert/strict";
import { after, test } from "node:test";
import { load } from "happy-coloring";
import { ALGORITHM_NAMES } from "../../build/web/solver/algorithm-names.js";
import { DENSE_DRAWN } from "../support/dense-soft.mjs";
import { blocks, grid, randomGraph } from "../support/families.mjs";
import { startHighs } from "../support/highs.mjs";
import {
  drawnSoftInstance,
  instanceOf,
  requestOf,
  smallInstance,
  smallSoftInstance,
} from "../support/instances.mjs";
import { assertOptimal, assertSound, bruteForce, score } from "../support/oracle.mjs";
import { range, seeded, sweep } from "../support/random.mjs";

const happy = await load();
const highs = startHighs();
after(() => highs.close());
const solve = (instance, more) => happy.solve(requestOf(instance, more));

/** All is precolored, and the center matches so many of its leaves. */
const star = (matching, degree) => ({
  problem: "soft",
  graph: { vertices: range(degree + 1), edges: range(degree).map((leaf) => [0, leaf + 1]) },
  precoloring: Object.fromEntries(range(degree + 1).map((v) => [v, v <= matching ? "a" : "b"])),
});
const PATH = { problem: "soft", rho: 0.5, graph: grid(1, 5), precoloring: { 0: "a", 4: "b" } };

test("soft happiness equals brute force, in every form of graph", () => {
  const random = seeded(1);
  for (const _ of range(sweep(400, 4000))) {
    const instance = smallSoftInstance(random, random.pick([undefined, undefined, "weighted"]));
    const optimum = bruteForce(instance);
    for (const algorithm of ["auto", "branch-and-bound", "brute-force"])
      assertOptimal(instance, solve(instance, { algorithm }), optimum);
    assertSound(instance, solve(instance, { algorithm: "greedy" }), optimum);
  }
});

test("soft happiness equals HiGHS on drawn graphs, and is sound under any time limit", async () => {
  const random = seeded(2);
  for (let compared = 0; compared < sweep(12, 80); ) {
    const instance = drawnSoftInstance(random);
    const peer = await highs.solve(instance, 1500);
    if (!peer) continue;
    compared++;
    assertOptimal(instance, solve(instance, { timeLimitMs: 120_000 }), peer.value);
    for (const timeLimitMs of [0, 0.1, 1])
      assertSound(instance, solve(instance, { timeLimitMs }), peer.value);
  }
});

test("dense graphs of up to 30 vertices, and complete multipartite ones, are proven", () => {
  const chosen = DENSE_DRAWN.filter(
    ({ name, instance }) => instance.graph.vertices.length <= 30 || name.startsWith("K"),
  );
  assert.equal(chosen.length, 45);
  for (const { instance, known } of chosen)
    assertOptimal(instance, solve(instance, { timeLimitMs: 60_000 }), known);
});

test("with too many colors for its memory, the search goes on with what fits", () => {
  const random = seeded(8);
  const graph = blocks(random, 1500, 150, 0.8, 0.001);
  const precoloring = Object.fromEntries(range(150).map((block) => [10 * block, block]));
  const instance = { problem: "soft", rho: 0.5, graph, precoloring };
  const greedy = solve(instance, { algorithm: "greedy" });
  // 8 MB hold the local search but no bound, and 2 MB only some of its colors.
  for (const memoryLimitMb of [8, 2]) {
    const k = greedy.value + 20;
    const reply = solve(instance, { memoryLimitMb, k, timeLimitMs: 60_000 });
    assert.equal(score(instance, reply.coloring), reply.value);
    assert.equal(reply.decision, "yes", `${memoryLimitMb} MB`);
    assert.ok(reply.stats.peakBytes < (memoryLimitMb + 1) << 20);
  }
  const hard = { ...instance, rho: 0.9 };
  const reply = solve(hard, { memoryLimitMb: 2, timeLimitMs: 500 });
  assert.equal(score(hard, reply.coloring), reply.value);
  assert.match(`${reply.warnings}`, /did not fit in the memory limit/);
  assert.ok(reply.stats.timeMs >= 300, "it used its time");
});

test("soft greedy is the best way to give all free vertices one color", () => {
  const random = seeded(3);
  for (const _ of range(200)) {
    const instance = smallSoftInstance(random);
    const { graph, precoloring } = instance;
    const values = [...Object.values(precoloring), "any"].map((color) =>
      score(instance, Object.fromEntries(graph.vertices.map((v) => [v, precoloring[v] ?? color]))),
    );
    assert.equal(solve(instance, { algorithm: "greedy" }).value, Math.max(...values));
  }
});

test("a threshold is met exactly, also where floats would miss it", () => {
  // In floats 0.28 × 25 and 0.55 × 100 are just above 7 and 55.
  for (const [rho, needed, degree] of [
    [0.28, 7, 25],
    [0.55, 55, 100],
    [0.1, 3, 30],
    ["2/3", 2, 3],
    [2 / 3, 2, 3],
    [0.6666666666666667, 3, 3],
    [0.5000000000000001, 2, 2],
    [0.333333333333333, 1, 3],
    [0.333333333333334, 2, 3],
    ["0.5", 1, 2],
    [1e-300, 1, 40],
  ]) {
    const isCenterHappy = (matching) =>
      happy.solve({ ...star(matching, degree), rho }).happy.includes("0");
    assert.deepEqual([isCenterHappy(needed - 1), isCenterHappy(needed)], [false, true], `${rho}`);
  }
});

test("a float just above the fraction that it was computed from gets a warning", () => {
  const warningsAt = (rho) => `${happy.solve({ ...PATH, rho }).warnings}`;
  assert.match(warningsAt(5 / 6), /a little more than 5\/6/);
  assert.deepEqual(["5/6", 2 / 3, 0.28, 0.5, 1, 1e-300].map(warningsAt), ["", "", "", "", "", ""]);
});

test("isolated vertices are happy, and a vertex is not its own neighbor", () => {
  const graph = {
    vertices: ["alone", "x", "y"],
    edges: [
      ["x", "y"],
      ["x", "x"],
    ],
  };
  const precoloring = { alone: "a", x: "a", y: "b" };
  assert.deepEqual(happy.solve({ problem: "soft", rho: 0.1, graph, precoloring }).happy, ["alone"]);
});

test("ρ = 1 is MHV, and goes to its algorithms", () => {
  const random = seeded(4);
  for (const _ of range(50)) {
    const instance = smallInstance(random, "mhv", "intervals");
    for (const algorithm of ["auto", "interval", "clique-width"]) {
      const reply = solve({ ...instance, problem: "soft", rho: 1 }, { algorithm });
      assertOptimal(instance, reply, bruteForce(instance));
      assert.equal(reply.algorithm, solve(instance, { algorithm }).algorithm);
    }
  }
});

test("k is decided rightly for soft happiness", () => {
  const random = seeded(5);
  for (const _ of range(60)) {
    const instance = drawnSoftInstance(random);
    const { value } = solve(instance);
    const decisions = [value, value + 1].map((k) => solve(instance, { k }).decision);
    assert.deepEqual(decisions, ["yes", "no"]);
  }
});

test("progress brings true colorings, and a gap that only narrows", () => {
  const random = seeded(6);
  const graph = randomGraph(random, 3000, 6);
  const instance = { ...instanceOf(random, "soft", { graph }, 0.2, 5), rho: 0.7 };
  const reports = [];
  const reply = happy.solve(requestOf(instance, { timeLimitMs: 1500 }), {
    onProgress: (report) => reports.push(report),
  });
  assert.ok(reports.some(({ best }) => best));
  for (const [at, { value, upperBound, best }] of reports.entries()) {
    const next = reports[at + 1] ?? reply;
    assert.ok(value <= next.value && next.upperBound <= upperBound);
    if (best) assert.equal(score(instance, best.coloring), value);
  }
});

test("dense block models are proven on both sides of their threshold", () => {
  const graph = blocks(seeded(7), 300, 3, 0.5, 0.15);
  const precoloring = Object.fromEntries(range(15).map((i) => [20 * i, Math.floor(i / 5)]));
  const at = (rho) => ({ problem: "soft", rho, graph, precoloring });
  const more = { timeLimitMs: 60_000 };
  assertOptimal(at(0.4), solve(at(0.4), more), 300);
  const oneColor = Object.fromEntries(graph.vertices.map((v) => [v, precoloring[v] ?? 0]));
  assertOptimal(at(0.8), solve(at(0.8), more), score(at(0.8), oneColor));
});

test("a rho that is missing, misplaced or no share is refused by name", () => {
  const refused = [
    undefined,
    null,
    0,
    -0.5,
    1.01,
    true,
    [],
    "",
    "half",
    "3/2",
    "1/0",
    "0/3",
    "1/2/3",
  ];
  for (const request of [
    ...refused.map((rho) => ({ ...PATH, rho })),
    { ...PATH, problem: "mhv" },
  ]) {
    const { error } = happy.solve(request);
    assert.equal(error?.code, "invalid_request", `${request.rho}`);
    assert.match(error.message, /rho/);
  }
});

test("what does not take soft happiness says so", () => {
  const takers = ["auto", "brute-force", "branch-and-bound", "greedy"];
  const replies = [
    ...ALGORITHM_NAMES.filter((name) => !takers.includes(name)).map((algorithm) =>
      happy.solve({ ...PATH, algorithm }),
    ),
    happy.solve({ ...PATH, certificate: true }),
    happy.explain(PATH),
    happy.optimalColors(PATH),
    happy.whatIf({ ...PATH, vertex: 2 }),
    happy.table({ ...PATH, algorithm: "treewidth", step: 0 }),
    happy.solveCompact({ problem: "soft", rho: 0.5, precolors: [1, 0], ends: [0, 1] }),
  ];
  for (const { error } of replies) {
    assert.equal(error?.code, "not_applicable");
    assert.match(error.message, /takes only .*soft happiness/);
  }
  const applying = happy.plan(PATH).algorithms.filter(({ applies }) => applies);
  assert.deepEqual(applying.map(({ name }) => name).sort(), takers.slice(1).sort());
});
