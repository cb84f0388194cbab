import assert from "node:assert/strict";
import { after, test } from "node:test";
import { load, verifyCertificate } from "happy-coloring";
import { startHighs } from "../support/highs.mjs";
import { frustrated, smallInstance } from "../support/instances.mjs";
import { runNative } from "../support/native.mjs";
import { assertOptimal, assertSound, bruteForce } from "../support/oracle.mjs";
import { range, seeded } from "../support/random.mjs";
import {
  picture,
  SMALL_SPATIAL,
  smoothPicture,
  sparseGrid,
  withTail,
} from "../support/spatial.mjs";

const happy = await load();
const highs = startHighs();
after(() => highs.close());

/** Solves with a certificate, which must prove the optimum too. */
function prove({ problem, graph, precoloring }) {
  const request = {
    problem,
    graph,
    precoloring,
    algorithm: "branch-and-bound",
    certificate: true,
    timeLimitMs: 120_000,
  };
  const reply = happy.solve(request);
  const { value } = reply;
  assert.deepEqual(verifyCertificate(request, reply), {
    valid: true,
    value,
    upperBound: value,
    optimal: true,
  });
  return reply;
}
const fixedByCuts = ({ certificate }) =>
  (certificate.cuts ?? []).flatMap(({ vertices }) => vertices);

for (const problem of ["mhv", "mhe"]) {
  test(`isolating cuts keep the optimum of brute force: ${problem}`, () => {
    const random = seeded(3);
    let withCuts = 0;
    for (const at of range(600)) {
      const core =
        at % 4
          ? smallInstance(random, problem, random.pick(["edges", "weighted"]))
          : frustrated(random, problem, 5, 3);
      const instance = withTail(core);
      const reply = prove(instance);
      assertOptimal(instance, reply, bruteForce(core) + 8 * core.graph.vertices.length);
      withCuts += fixedByCuts(reply).some((vertex) => !vertex.startsWith("t"));
    }
    assert.ok(withCuts > 200, `${withCuts}`);
  });

  for (const [name, make] of Object.entries(SMALL_SPATIAL)) {
    test(`branch-and-bound equals HiGHS on small ${name}: ${problem}`, async () => {
      const random = seeded(name.length);
      for (const _ of range(4)) {
        const core = { problem, ...make(random) };
        const instance = withTail(core);
        assertOptimal(
          instance,
          prove(instance),
          (await highs.solve(core)).value + 8 * core.graph.vertices.length,
        );
      }
    });
  }

  test(`a wide grid, a picture and a long path close without branching: ${problem}`, () => {
    const path = {
      graph: { edges: range(299).map((v) => [v, v + 1]) },
      precoloring: { 0: "a", 299: "b" },
    };
    for (const instance of [sparseGrid(seeded(1), 50), picture(seeded(1), 64), path])
      assert.ok((prove({ problem, ...instance }).stats.nodes ?? 0) <= 5);
  });
}

test("two colors get a certificate however unequal the weights are", () => {
  const random = seeded(4);
  for (const _ of range(5)) {
    const { graph, precoloring } = frustrated(random, "mhe", 300, 2);
    const edges = graph.edges.map(([u, v]) => [u, v, Math.ceil(1e9 ** random.next())]);
    assert.equal(
      prove({ problem: "mhe", graph: { ...graph, edges }, precoloring }).status,
      "optimal",
    );
  }
});

for (const problem of ["mhv", "mhe"]) {
  test(`stopped at any moment, a picture has a fair coloring and a true bound: ${problem}`, () => {
    const instance = { problem, ...picture(seeded(2), 100) };
    const request = { ...instance, algorithm: "branch-and-bound" };
    const { value: optimum, total } = happy.solve(request);
    const limits = range(30).map((at) => Math.ceil(1.3 ** at));
    const replies = runNative(
      limits.map((timeLimitMs) => ["solve", { ...request, timeLimitMs }]),
      { args: ["--tick"] },
    );
    for (const reply of replies) assertSound(instance, reply, optimum);
    const uniform = happy.solve({ ...instance, algorithm: "greedy" }).value;
    assert.ok(problem === "mhv" || replies[0].value > (uniform + optimum) / 2);
    const isBoundedByCuts = ({ stats, upperBound }) => !stats.nodes && upperBound < total;
    assert.ok(replies.some(isBoundedByCuts));
  });
}

test("shares that flows have routed prove a wide grid in fewer steps than it is wide", () => {
  const random = seeded(9);
  for (const _ of range(10)) {
    const instance = { problem: "mhe", ...sparseGrid(random, 40, 4) };
    prove(instance);
    assert.ok(happy.solve({ ...instance, algorithm: "branch-and-bound" }).stats.iterations < 40);
  }
});

test("colors that compete in a smooth area mostly make room for each other", () => {
  const random = seeded(10);
  const settled = range(40).filter(() => {
    const instance = { problem: "mhe", ...smoothPicture(random, 36, 4) };
    prove(instance);
    const { iterations = 0 } = happy.solve({ ...instance, algorithm: "branch-and-bound" }).stats;
    return iterations < 40;
  });
  // Taking turns alone settles 27.
  assert.ok(settled.length >= 30, `${settled.length}`);
});
