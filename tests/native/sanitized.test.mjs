// The C core under AddressSanitizer and UBSan. A report or a leak fails the driver, and so the test.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "happy-coloring";
import { ALGORITHM_NAMES } from "../../build/web/solver/algorithm-names.js";
import { subdivided, tornChain } from "../support/adversarial.mjs";
import { checkExplanation } from "../support/arguments.mjs";
import { blocks, denseGraph, grid, randomGraph, regular } from "../support/families.mjs";
import {
  drawnSoftInstance,
  frustrated,
  instanceOf,
  randomIntervals,
  requestOf,
  smallInstance,
} from "../support/instances.mjs";
import { runNative } from "../support/native.mjs";
import { assertSound } from "../support/oracle.mjs";
import { planted } from "../support/planted.mjs";
import { range, seeded } from "../support/random.mjs";
import { picture, withTail } from "../support/spatial.mjs";

const happy = await load();
const TABLE_PROGRAMS = ["clique-width", "interval", "treewidth"];
const withoutStats = ({ stats, ...rest }) => rest;

test("the native build gives the same replies as WebAssembly, coloring for coloring", () => {
  const random = seeded(1);
  const calls = range(150).flatMap(() => {
    const problem = random.pick(["mhv", "mhe"]);
    const small = requestOf(smallInstance(random, problem));
    const larger = frustrated(random, problem, 30, random.int(3, 9));
    const cnf = range(random.int(0, 3)).map(() =>
      range(random.int(0, 3)).map(() => random.pick([-2, -1, 1, 2])),
    );
    return [
      ...ALGORITHM_NAMES.map((algorithm) => ["solve", { ...small, algorithm, trace: true }]),
      ["solve", { ...larger, algorithm: "branch-and-bound", certificate: true, timeLimitMs: 1e6 }],
      [
        "solve",
        {
          ...withTail(frustrated(random, problem, 6, 3)),
          algorithm: "branch-and-bound",
          certificate: true,
        },
      ],
      ["solve", { ...drawnSoftInstance(random), timeLimitMs: 1e6 }],
      ["plan", small],
      ["explain", small],
      ["optimalColors", small],
      ["whatIf", { ...small, vertex: Object.keys(small.precoloring)[0] ?? "v0" }],
      ...TABLE_PROGRAMS.map((algorithm) => [
        "table",
        { ...small, algorithm, step: random.int(0, 20) },
      ]),
      ...[small.graph, larger.graph].flatMap((graph) => [
        ["analyze", { graph, search: false }],
        ["listGraph", { graph }],
      ]),
      ["reduceSat", { cnf, expand: cnf.length < 3 }],
    ];
  });
  for (const [at, reply] of runNative(calls).entries()) {
    const [name, request] = calls[at];
    assert.deepEqual(
      withoutStats(reply),
      withoutStats(happy[name](request)),
      `${name} ${JSON.stringify(request)}`,
    );
  }
});

const random = seeded(2);
const intervals = instanceOf(random, "mhv", randomIntervals(random, 9), 0.4, 3);
const branching = (problem) => {
  for (;;) {
    const instance = frustrated(random, problem, 14, 4);
    const { trace } = happy.solve({ ...instance, algorithm: "branch-and-bound", trace: true });
    if (trace.steps.some((step) => step.depth > 0)) return instance;
  }
};

/** Between them they need each of the soft solver's bounds. */
const SOFT = [
  { ...instanceOf(seeded(1), "soft", { graph: grid(7) }, 0.3, 3), rho: 0.7 },
  {
    ...instanceOf(seeded(1), "soft", { graph: blocks(seeded(1), 90, 3, 0.7, 0.3) }, 0.1, 3),
    rho: 0.7,
  },
];

test("whichever allocation fails, the reply is an error or still sound, and nothing leaks", () => {
  const twoColors = instanceOf(random, "mhe", { graph: grid(4) }, 0.3, 2);
  const branchings = ["mhv", "mhe"].map(branching);
  const cases = [
    ...ALGORITHM_NAMES.map((algorithm) => [
      intervals,
      { algorithm, trace: true, graph: intervals.graph },
    ]),
    [{ ...intervals, problem: "mhe" }, { algorithm: "clique-width" }],
    [{ ...intervals, problem: "mhe" }, { algorithm: "greedy" }],
    [
      intervals,
      { graph: { expression: happy.analyze({ graph: intervals.graph }).expression.text } },
    ],
    [{ problem: "mhe", ...tornChain(seeded(1), 30, 3) }, { algorithm: "branch-and-bound" }],
    ...SOFT.map((instance) => [instance, {}]),
    ...[twoColors, ...branchings, ...branchings.map(withTail)].map((instance) => [
      instance,
      { algorithm: "branch-and-bound", certificate: true },
    ]),
  ];
  for (const [instance, more] of cases) {
    const replies = runNative([["solve", requestOf(instance, more)]], {
      args: ["--fail-each", "--tick"],
    });
    const whole = replies.pop();
    assert.ok(whole.ok && replies.length > 10);
    const optimum = happy.solve(requestOf(instance)).value;
    for (const reply of replies) {
      if (reply.ok) assertSound(instance, reply, optimum);
      else assert.equal(reply.error.code, "limit_exceeded", reply.error.message);
    }
  }
});

test("the other calls fail cleanly at each allocation", () => {
  const claw = {
    edges: [
      [0, 1],
      [1, 2],
      [0, 3],
      [3, 4],
      [0, 5],
      [5, 6],
    ],
  };
  const path = { problem: "mhv", graph: grid(1, 4), precoloring: { 0: "a", 3: "b" } };
  const cnf = "p cnf 2 2\n1 -2 0 2 0";
  const calls = [
    ...[claw, intervals.given].map((graph) => ["analyze", { graph }]),
    ["complete", { graph: grid(3), labels: 4, pieces: ["union(1(0), 2(1))"] }],
    [
      "listGraph",
      { graph: { expression: "join(1,2, union(join(1,2, union(1(a), 2(b))), 1(c)))" } },
    ],
    ["reduceSat", { cnf, expand: true }],
    ["tallyReduction", { cnf: [[1]], coloring: { C1: "x1", "x1.1": "x1" }, vertex: "C1" }],
    ...TABLE_PROGRAMS.map((algorithm) => ["table", requestOf(path, { algorithm, step: 2 })]),
    ["readAssignment", { cnf, coloring: { "x1.1": "x1", "x2.1": "x2" } }],
  ];
  for (const call of calls) {
    const replies = runNative([call], { args: ["--fail-each"] });
    assert.ok(replies.pop().ok);
    assert.deepEqual(
      [...new Set(replies.map((reply) => reply.error?.code))],
      ["limit_exceeded"],
      call[0],
    );
  }
  assert.ok(runNative([["plan", requestOf(intervals)]], { args: ["--fail-each"] }).at(-1).ok);
  assert.ok(runNative([["solve", "{"]], { args: ["--fail-each"] }).every((reply) => !reply.ok));
});

test("the search for an expression stays true whichever allocation fails, and is alike in each build", () => {
  const sparse = planted(seeded(3), 90, 4, { isSparse: true });
  for (const graph of [grid(3), grid(4), sparse]) {
    const { expression } = happy.analyze({ graph });
    const replies = runNative([["analyze", { graph }]], { args: ["--fail-each"] });
    assert.deepEqual(replies.pop().expression, expression);
    for (const reply of replies) {
      if (!reply.ok) assert.equal(reply.error.code, "limit_exceeded", reply.error.message);
      else if (!reply.expression.minimal) assert.match(reply.warnings[0], /memory limit/);
      if (reply.ok) assert.ok(reply.expression.lowerBound <= expression.width);
    }
  }
});

test("explanations stay true whichever allocation fails and wherever time runs out", () => {
  const instances = [
    instanceOf(random, "mhe", { graph: grid(3) }, 0.4, 3),
    { problem: "mhv", ...subdivided(denseGraph(random, 4, 1), 4) },
    { problem: "mhv", ...subdivided(denseGraph(random, 5, 1), 5) },
    instanceOf(random, "mhv", { graph: grid(25) }, 0.02, 2),
  ];
  for (const instance of instances) {
    const limits = [0, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 1e6];
    const calls = limits.map((timeLimitMs) => ["explain", requestOf(instance, { timeLimitMs })]);
    const hurried = runNative(calls, { args: ["--tick"] });
    const starved = runNative(calls.slice(-1), { args: ["--fail-each"] });
    assert.ok(checkExplanation(instance, hurried.at(-1)) && starved.length > 10);
    for (const reply of hurried) checkExplanation(instance, reply);
    for (const reply of starved) {
      if (reply.ok) checkExplanation(instance, reply);
      else assert.equal(reply.error.code, "limit_exceeded", reply.error.message);
    }
  }
  for (const call of [
    ["optimalColors", requestOf(instances[0])],
    ["whatIf", requestOf(instances[1], { vertex: 5 })],
  ]) {
    const replies = runNative([call], { args: ["--fail-each"] });
    assert.ok(
      replies.at(-1).ok && replies.every((each) => each.ok || each.error.code === "limit_exceeded"),
    );
  }
});

test("wherever the time limit falls, the reply is sound or says that time ran out", () => {
  const instances = [
    { problem: "mhv", ...subdivided(regular(random, 70, 5), 20) },
    frustrated(random, "mhe", 200, 4, 6),
    instanceOf(random, "mhe", { graph: randomGraph(random, 3000, 4) }, 0.2, 2),
    instanceOf(random, "mhv", randomIntervals(random, 900, 4), 0.1, 3),
    instanceOf(random, "mhv", { graph: grid(3, 300) }, 0.1, 3),
    { problem: "mhe", ...picture(random, 30) },
    ...SOFT,
  ];
  const limits = [0, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89];
  for (const instance of instances) {
    const { value } = happy.solve(requestOf(instance, { timeLimitMs: 1e6 }));
    const calls = limits.flatMap((timeLimitMs) =>
      ALGORITHM_NAMES.map((algorithm) => [
        "solve",
        requestOf(instance, {
          algorithm,
          timeLimitMs,
          graph: instance.graph,
          certificate: algorithm === "auto" && !instance.rho,
        }),
      ]),
    );
    const analyses = limits.map((timeLimitMs) => [
      "analyze",
      { graph: instance.graph, timeLimitMs },
    ]);
    const replies = runNative([...calls, ...analyses], { args: ["--tick"] });
    for (const [at, reply] of replies.entries()) {
      const algorithm = calls[at]?.[1].algorithm;
      if (algorithm && (reply.ok || algorithm === "auto")) assertSound(instance, reply, value);
      else if (!reply.ok)
        assert.match(reply.error.code, /limit_exceeded|not_applicable/, reply.error.message);
    }
    assert.ok(
      replies.some(
        (reply) => reply.status === "feasible" && reply.algorithm === "branch-and-bound",
      ),
    );
  }
});

test("the fuzzers' seeds and findings get a reply that is no internal error", () => {
  const folder = new URL("../fuzz/seeds/", import.meta.url);
  const textsOf = (name) =>
    readdirSync(new URL(name, folder)).map((file) =>
      readFileSync(new URL(`${name}/${file}`, folder), "utf8"),
    );
  const calls = [
    ...textsOf("request").map((text) => /^(\w+) (.*)$/s.exec(text.replaceAll("\n", " ")).slice(1)),
    ...textsOf("expression").map((expression) => ["analyze", { graph: { expression } }]),
    ...textsOf("cnf").map((cnf) => ["reduceSat", { cnf }]),
  ];
  const replies = runNative(calls);
  assert.equal(replies.length, calls.length);
  for (const reply of replies)
    assert.notEqual(reply.error?.code, "internal_error", reply.error?.message);
});
