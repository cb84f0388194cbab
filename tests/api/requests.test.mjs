import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "happy-coloring";
import { ALGORITHM_NAMES } from "../../build/web/solver/algorithm-names.js";
import { denseGraph, grid } from "../support/families.mjs";
import { instanceOf, requestOf, smallInstance } from "../support/instances.mjs";
import { range, seeded } from "../support/random.mjs";

const happy = await load();
const path = {
  problem: "mhv",
  graph: {
    edges: [
      ["a", "b"],
      ["b", "c"],
      ["c", "d"],
      ["d", "e"],
    ],
  },
  precoloring: { a: "red", d: "blue" },
};
const edges = (list, vertices) => ({ ...path, precoloring: {}, graph: { vertices, edges: list } });

test("a bad request names its cause, and the next call works", () => {
  const cyclic = {};
  cyclic.graph = cyclic;
  const cases = [
    [undefined, /must be an object/],
    [cyclic, /cannot be written as JSON/],
    [{ ...path, k: 1n }, /cannot be written as JSON/],
    [{ ...path, precolouring: {} }, /Unknown field "precolouring".*precoloring/],
    [{ ...path, problem: "MHV" }, /problem must be "mhv"/],
    [{ ...path, algorithm: "fast" }, /"fast" is unknown.*interval-sweep/],
    [{ ...path, k: "1" }, /k must be a number/],
    [{ ...path, timeLimitMs: Infinity }, /timeLimitMs must be a finite number/],
    [{ ...path, trace: "yes" }, /trace must be true or false/],
    [{ ...path, precoloring: new Map([["a", 1]]) }, /precoloring is a Map/],
    [{ ...path, precoloring: { z: 1 } }, /vertex "z", which is not in the graph/],
    [{ ...path, precoloring: { a: "" } }, /vertex "a" must be a non-empty string/],
    [{ ...path, graph: { intervals: new Map() } }, /graph.intervals is a Map/],
    [{ ...path, graph: { edges: [], expression: "1(a)" } }, /exactly one form/],
    [{ ...path, graph: { nodes: [] } }, /Unknown field "nodes" in graph/],
    [{ ...path, graph: { intervals: { a: [2, 1] } } }, /vertex "a" must be \[start, end\]/],
    [edges([["a"]]), /edges\[0\] must be \[u, v\]/],
    [
      edges([
        [1, 2],
        [1, 2.5],
      ]),
      /edges\[1\] has an end that is neither/,
    ],
    [edges([[1, 2, 0]]), /weight of graph.edges\[0\]/],
    [edges([[1, 3]], [1, 2]), /vertex "3", which is not in graph.vertices/],
    [edges([["a\0b", "a\0c"]]), /U\+0000/],
    [edges([["\ud800", "b"]]), /half of a Unicode character/],
  ];
  for (const [request, message] of cases) {
    const { ok, error } = happy.solve(request);
    assert.deepEqual([ok, error.code], [false, "invalid_request"], String(message));
    assert.match(error.message, message);
    assert.equal(happy.solve(path).value, 3);
  }
});

test("an algorithm that cannot run says why, and plan says the same beforehand", () => {
  const random = seeded(1);
  const wide = requestOf(
    instanceOf(random, "mhv", { graph: denseGraph(random, 150, 0.1) }, 0.04, 6),
  );
  const weighted = { ...edges([[1, 2, 5]]), problem: "mhe" };
  const cases = [
    [{ ...path, problem: "mhe" }, "interval", "not_applicable", /only MHV/],
    [{ ...path, problem: "mhe" }, "growth", "not_applicable", /only MHV/],
    [
      { ...path, graph: grid(2), precoloring: {} },
      "interval-sweep",
      "not_applicable",
      /not an interval graph/,
    ],
    [weighted, "clique-width", "not_applicable", /cannot take edge weights/],
    [wide, "brute-force", "limit_exceeded", /at most 20000000 colorings/],
    [wide, "treewidth", "limit_exceeded", /width (over )?\d+.*use auto/],
    [wide, "clique-width", "limit_exceeded", /width \d+.*use auto/],
  ];
  for (const [request, algorithm, code, message] of cases) {
    const { error } = happy.solve({ ...request, algorithm });
    assert.equal(error.code, code);
    assert.match(error.message, message);
    const planned = happy.plan(request).algorithms.find(({ name }) => name === algorithm);
    assert.equal(planned.applies, false);
    assert.match(planned.reason, message);
  }
  assert.deepEqual(
    ["auto", ...happy.plan(path).algorithms.map(({ name }) => name)].sort(),
    [...ALGORITHM_NAMES].sort(),
  );
});

test("ids and colors keep their spelling, whatever they are", () => {
  const names = ["__proto__", "", 'q"\\\n', "😀", "1"];
  const precoloring = Object.fromEntries([
    ["__proto__", 7],
    ["1", "7"],
  ]);
  const reply = happy.solve({
    problem: "mhe",
    graph: { edges: names.slice(1).map((v, i) => [names[i], v === "1" ? 1 : v]) },
    precoloring,
  });
  assert.deepEqual(
    new Map(Object.entries(reply.coloring)),
    new Map(names.map((name) => [name, name === "__proto__" ? 7 : "7"])),
  );
  assert.deepEqual(reply.happy.at(-1), ["😀", "1"]);
});

test("loops and repeats are dropped with a warning, and weights count only for edges", () => {
  const request = edges(
    [
      [1, 1],
      [1, 2, 5],
      [2, "1", 9],
    ],
    [1, 2, 2],
  );
  const reply = happy.solve({ ...request, problem: "mhe" });
  assert.equal(reply.value, 5);
  assert.match(reply.warnings.join(), /1 repeated vertex.*1 loop.*1 repeated edge/);
  assert.match(happy.solve(request).warnings.at(-1), /weights count only for MHE/);
});

test("numbers are read exactly, so intervals that touch are adjacent and near ones are not", () => {
  const random = seeded(2);
  for (const _ of range(2000)) {
    const x = Number(
      (random.next() * 10 ** random.int(-3, 12) * random.pick([-1, 1])).toPrecision(
        random.int(1, 17),
      ),
    );
    const intervals = { a: [-1e13, x], b: [x, 1e13], c: [x + Math.abs(x) * 2 ** -52, 1e13] };
    assert.equal(happy.listGraph({ graph: { intervals } }).edgeCount, 2, String(x));
  }
});

test("past a limit comes a refusal that names it", () => {
  const many = (count, item) => Array.from({ length: count }, (_, i) => item(i));
  const cases = [
    [edges([[1, 2, 1e9 + 1]]), /limit of 1000000000/],
    [
      edges(
        [],
        many(2_000_001, (i) => i),
      ),
      /more than 2000000 vertices/,
    ],
    [
      {
        ...edges(
          [],
          many(10_001, (i) => i),
        ),
        precoloring: { ...many(10_001, (i) => i) },
      },
      /more than 10000 colors/,
    ],
    [{ ...path, graph: { expression: "(".repeat(10_000_002) } }, /nests more than 10000000 deep/],
    [{ ...path, graph: { expression: " ".repeat(200_000_000) } }, /the limit is 200000000/],
  ];
  for (const [request, message] of cases) {
    const { error } = happy.solve(request);
    assert.equal(error.code, "limit_exceeded");
    assert.match(error.message, message);
  }
  const clique = { intervals: { ...many(4000, () => [0, 1]) } };
  assert.match(
    happy.analyze({ graph: clique }).error.message,
    /7998000 edges listed, and the limit is 5000000/,
  );
  const { trace } = happy.solve({
    problem: "mhv",
    graph: clique,
    algorithm: "interval-sweep",
    trace: true,
  });
  assert.deepEqual([trace.steps.length, trace.truncated], [2000, true]);
});

test("the heap stops growing over 10,000 good and bad calls", async (t) => {
  const instantiate = t.mock.method(WebAssembly, "instantiate");
  const own = await load({
    wasm: readFileSync(new URL("../../build/solver.wasm", import.meta.url)),
  });
  const { memory } = (await instantiate.mock.calls[0].result).exports;
  const random = seeded(3);
  // Each request is 20 KB, so a leak of any would pass the first heap many times over.
  const bulk = "x".repeat(20_000);
  const round = () => {
    const request = requestOf(smallInstance(random, random.pick(["mhv", "mhe"])));
    own.solve({
      ...request,
      algorithm: random.pick(ALGORITHM_NAMES),
      trace: true,
      certificate: true,
    });
    own.solve({ ...request, precoloring: { [bulk]: 1 } });
    own.analyze({ graph: request.graph });
    own.analyze({ graph: { expression: `union(1(${bulk}), 2(b)` } });
    own.reduceSat({ cnf: `c ${bulk}\n1 -2 0` });
  };
  for (const _ of range(200)) round();
  const settled = memory.buffer.byteLength;
  for (const _ of range(2000)) round();
  assert.equal(memory.buffer.byteLength, settled);
});
