import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "happy-coloring";
import { frustrated, requestOf, smallInstance } from "../support/instances.mjs";
import { assertOptimal, assertSound, bruteForce } from "../support/oracle.mjs";
import { range, seeded } from "../support/random.mjs";

const happy = await load();
const ANY_GRAPH = ["auto", "branch-and-bound", "brute-force", "treewidth"];
const INTERVAL = ["interval", "interval-sweep"];

function casesOf(seed, count, make) {
  const random = seeded(seed);
  return range(count)
    .map(() => make(random))
    .map((instance) => [instance, bruteForce(instance)]);
}

for (const problem of ["mhv", "mhe"]) {
  for (const form of ["edges", "expression", "intervals", "weighted"]) {
    const cases = casesOf(form.length, 1500, (random) => smallInstance(random, problem, form));
    const algorithms = [...ANY_GRAPH];
    if (form !== "weighted") algorithms.push("clique-width");
    if (form === "intervals" && problem === "mhv") algorithms.push(...INTERVAL);
    for (const algorithm of algorithms) {
      test(`${algorithm} equals brute force: ${problem} on ${form}`, () => {
        for (const [instance, optimum] of cases) {
          const reply = happy.solve(requestOf(instance, { algorithm }));
          assertOptimal(instance, reply, optimum);
          if (algorithm !== "auto") assert.equal(reply.algorithm, algorithm);
        }
      });
    }

    test(`the baselines keep their bounds and guarantees: ${problem} on ${form}`, () => {
      for (const [instance, optimum] of cases) {
        const greedy = happy.solve(requestOf(instance, { algorithm: "greedy" }));
        assertSound(instance, greedy, optimum);
        const colors = Math.max(1, new Set(Object.values(instance.precoloring)).size);
        assert.ok(greedy.value * (problem === "mhv" ? colors : 2) >= optimum);
        assertSound(instance, happy.solve(requestOf(instance, { algorithm: "harmonic" })), optimum);
        if (problem === "mhe") continue;
        assertSound(instance, happy.solve(requestOf(instance, { algorithm: "growth" })), optimum);
      }
    });

    test(`the decision flips exactly at the optimum: ${problem} on ${form}`, () => {
      for (const [instance, optimum] of cases.slice(0, 300)) {
        for (const algorithm of algorithms) {
          const decide = (k) => happy.solve(requestOf(instance, { algorithm, k }));
          assert.equal(decide(optimum).decision, "yes");
          assert.equal(decide(optimum + 1).decision, "no");
          assertSound(instance, decide(optimum - 1), optimum);
        }
      }
    });
  }

  test(`branch-and-bound equals brute force where it must cut and branch: ${problem}`, () => {
    const random = seeded(7);
    let searched = 0;
    for (const _ of range(2500)) {
      const instance = frustrated(random, problem, random.int(6, 9), random.int(3, 4));
      const { value } = happy.solve(requestOf(instance, { algorithm: "brute-force" }));
      const reply = happy.solve(requestOf(instance, { algorithm: "branch-and-bound" }));
      assertOptimal(instance, reply, value);
      if (reply.stats.nodes > 1) searched++;
    }
    assert.ok(searched >= 20, `only ${searched} cases went past the root`);
  });
}

test("the interval algorithms find the model of an edge list", () => {
  for (const [instance, optimum] of casesOf(9, 1000, (random) =>
    smallInstance(random, "mhv", "intervals"),
  )) {
    for (const algorithm of INTERVAL) {
      assertOptimal(
        instance,
        happy.solve(requestOf(instance, { algorithm, graph: instance.graph })),
        optimum,
      );
    }
  }
});

const paperCases = JSON.parse(
  readFileSync(new URL("../fixtures/paper-cases.json", import.meta.url)),
);
for (const { name, problem, expression, intervals, precoloring, optimum } of paperCases) {
  test(`a case that the printed paper or a shortcut gets wrong: ${name}`, () => {
    const graph = expression ? { expression } : { intervals };
    const own = intervals && problem === "mhv" ? INTERVAL : [];
    for (const algorithm of [...ANY_GRAPH, "clique-width", ...own]) {
      const reply = happy.solve({ problem, graph, precoloring, algorithm });
      assert.deepEqual([reply.status, reply.value], ["optimal", optimum], algorithm);
    }
  });
}

test("every algorithm takes the graph with no vertices, in each form", () => {
  for (const graph of [{ edges: [] }, { expression: "" }, { intervals: {} }]) {
    for (const algorithm of [
      ...ANY_GRAPH,
      ...INTERVAL,
      "clique-width",
      "greedy",
      "growth",
      "harmonic",
    ]) {
      const reply = happy.solve({ problem: "mhv", graph, algorithm });
      assert.deepEqual([reply.status, reply.value, reply.coloring], ["optimal", 0, {}], algorithm);
    }
  }
});

test("greedy is the best single color, and growth makes precolored vertices happy first", () => {
  const edges = [..."abcdefg"].slice(1).map((v, i) => ["abcdefg"[i], v]);
  const request = { problem: "mhv", graph: { edges }, precoloring: { a: 1, d: 2, g: 2 } };
  const colors = (algorithm) =>
    Object.values(happy.solve({ ...request, algorithm }).coloring).join("");
  assert.equal(colors("greedy"), "1222222");
  assert.equal(colors("growth"), "1122222");
});

test("vertices with the same free neighbors are merged only if precolors pull them alike", () => {
  const cases = casesOf(3, 600, (random) => {
    const toHub = random.int(1, 4);
    const pulls = (v, most) =>
      range(3)
        .filter(() => random.next() < 0.6)
        .map((c) => [v, `t${c}`, random.int(1, most)]);
    const edges = [
      ...pulls("hub", 20),
      ...range(4).flatMap((v) => [[`v${v}`, "hub", toHub], ...pulls(`v${v}`, 7)]),
    ];
    const vertices = ["t0", "t1", "t2", "hub", "v0", "v1", "v2", "v3"];
    return {
      problem: "mhe",
      graph: { vertices, edges },
      precoloring: { t0: "0", t1: "1", t2: "2" },
    };
  });
  for (const [instance, optimum] of cases)
    for (const algorithm of ["branch-and-bound", "treewidth"])
      assertOptimal(instance, happy.solve(requestOf(instance, { algorithm })), optimum);
});
