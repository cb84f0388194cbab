import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "happy-coloring";
import { edgeSet, evaluate, induced, isPrime } from "../support/definitions.mjs";
import { cycle, denseGraph, grid, precolor, randomGraph } from "../support/families.mjs";
import { allGraph6, fromGraph6, readTable } from "../support/graph6.mjs";
import { runNative } from "../support/native.mjs";
import { disguised, PLANTED_KINDS, planted } from "../support/planted.mjs";
import { range, seeded, sweep } from "../support/random.mjs";
import { decideBySat } from "../support/width-sat.mjs";

const happy = await load();
const fixture = (name) => new URL(`../fixtures/widths/${name}`, import.meta.url);
const NEEDING_A_SPLIT = readTable(fixture("not-minimal.tsv"));

function assertBuilds(expression, graph) {
  const built = evaluate(expression.text);
  assert.deepEqual(edgeSet(built.edges), edgeSet(graph.edges));
  assert.equal(built.vertices.length, graph.vertices.length);
  assert.ok(built.width <= expression.width && expression.lowerBound <= expression.width);
  assert.equal(expression.minimal, expression.lowerBound === expression.width);
}

function widthOf(graph, more = {}) {
  const reply = happy.analyze({ graph, timeLimitMs: 300_000, ...more });
  assert.ok(reply.ok, reply.error?.message);
  assertBuilds(reply.expression, graph);
  return reply.expression;
}

function assertProven(graph, width) {
  const found = widthOf(graph);
  assert.deepEqual([found.width, found.minimal, found.cutShort], [width, true, false]);
  return found;
}

/** The expression shows that so many labels are enough, and SAT that its obstruction needs them. */
function assertSatAgrees(graph) {
  const { width, minimal, obstruction } = widthOf(graph);
  const part = induced(graph, obstruction.vertices);
  assert.ok(minimal);
  assert.equal(decideBySat(part, width - 1).isPossible, false, JSON.stringify(graph));
  return width;
}

/** Puts a copy of `inner` in the place of each chosen vertex. */
function substituted(outer, chosen, inner) {
  let next = 0;
  const copies = outer.vertices.map((v) =>
    (chosen.includes(v) ? inner.vertices : [v]).map(() => next++),
  );
  const across = outer.edges.flatMap(([u, v]) =>
    copies[u].flatMap((a) => copies[v].map((b) => [a, b])),
  );
  const within = chosen.flatMap((v) => inner.edges.map((edge) => edge.map((u) => copies[v][u])));
  return { vertices: range(next), edges: [...across, ...within] };
}

test("graphs that need a class kept split get their four labels, also inside larger graphs", () => {
  const random = seeded(1);
  assert.equal(NEEDING_A_SPLIT.length, 17);
  for (const row of NEEDING_A_SPLIT) {
    const graph = fromGraph6(row.graph6);
    const known = happy.listGraph({ graph: { expression: row["an expression with 4 labels"] } });
    const renamed = graph.edges.map((edge) => edge.map((v) => `v${v}`));
    assert.deepEqual(edgeSet(known.edges), edgeSet(renamed));
    assert.equal(decideBySat(graph, 4).isPossible, true);
    for (const _ of range(5)) assertProven(disguised(random, graph), 4);
    assertProven(disguised(random, substituted(graph, [1, 4, 8], graph)), 4);
    assertProven(disguised(random, substituted(cycle(6), [0, 3], graph)), 4);
  }
});

test("a seeded sample of the prime graphs on 9 vertices has the widths that SAT finds", () => {
  const random = seeded(2);
  const sample = random
    .shuffle(allGraph6(9, "-c"))
    .slice(0, sweep(100, 1500))
    .map(fromGraph6)
    .filter(isPrime);
  assert.deepEqual(new Set(sample.map(assertSatAgrees)), new Set([3, 4, 5]));
});

test("SAT agrees on sparse and dense graphs beyond 13 vertices, where the search takes turns", () => {
  const random = seeded(3);
  for (const _ of range(sweep(1, 10))) {
    assertSatAgrees(randomGraph(random, random.int(15, 18), 2.6));
    assertSatAgrees(planted(random, random.int(16, 24), 4));
    assertSatAgrees(planted(random, random.int(16, 24), 4, { isSparse: true }));
  }
});

test("with one label more than it needs, and with none, the exact search builds any graph", () => {
  const random = seeded(4);
  for (const _ of range(150)) {
    const n = random.int(14, 19);
    const graph = random.next() < 0.5 ? randomGraph(random, n, 3) : denseGraph(random, n, 0.3);
    const { width } = widthOf(graph);
    const decisions = [-1, 0, 1].map(
      (more) => happy.complete({ graph: disguised(random, graph), labels: width + more }).decision,
    );
    assert.deepEqual(decisions, ["no", "yes", "yes"]);
  }
});

test("the search from the middle never refutes the width that a sparse graph was built with", () => {
  const random = seeded(12);
  for (const _ of range(sweep(150, 1500))) {
    const labels = random.int(4, 6);
    const graph = planted(random, random.int(28, 48), labels, { isSparse: true });
    const { width, lowerBound } = widthOf(graph);
    assert.ok(lowerBound <= labels);
    assert.equal(
      happy.complete({ graph: disguised(random, graph), labels: width, timeLimitMs: 300_000 })
        .decision,
      "yes",
    );
  }
});

// Golumbic and Rotics prove the first, and Makowsky and Rotics the second.
test("an n × n grid needs n + 1 labels, and a cycle of seven or more needs four", () => {
  const random = seeded(5);
  for (const n of [3, 4, 5, 6]) assertProven(disguised(random, grid(n)), n + 1);
  for (const n of [7, 14, 30, 64])
    assert.equal(assertProven(cycle(n), 4).obstruction.kind, "search");
  for (const n of [65, 500]) assert.equal(assertProven(cycle(n), 4).obstruction.kind, "hole");
});

test("a graph is as wide as its widest prime part, however deep that lies", () => {
  const random = seeded(6);
  const small = () => denseGraph(random, random.int(2, 8), random.next());
  for (const _ of range(150)) {
    let graph = small();
    let width = widthOf(graph).width;
    while (graph.vertices.length < 40) {
      const other = small();
      const [outer, inner] = random.shuffle([graph, other]);
      width = Math.max(width, widthOf(other).width);
      graph = substituted(outer, random.shuffle(outer.vertices).slice(0, 2), inner);
    }
    assertProven(disguised(random, graph), width);
  }
});

test("planted expressions are recovered, and the paper's program runs on the edge list", () => {
  const random = seeded(7);
  for (const kind of Object.values(PLANTED_KINDS)) {
    for (const width of [3, 4, 5]) {
      const graph = planted(random, 120, width, kind);
      const precoloring = precolor(random, graph.vertices, 0.1, 3);
      const request = { problem: "mhv", graph, precoloring, timeLimitMs: 300_000 };
      const found = happy.solve({ ...request, algorithm: "clique-width" });
      const other = happy.solve({ ...request, algorithm: "branch-and-bound" });
      assert.ok(widthOf(graph).width <= width && found.stats.width <= width + 1);
      assert.deepEqual([found.status, found.value], ["optimal", other.value]);
      if (width === 3)
        assert.equal(happy.table({ ...request, algorithm: "clique-width" }).value, other.value);
    }
  }
});

test("wherever the time limit falls, there is an expression and a true bound", () => {
  const random = seeded(8);
  const graphs = [
    [disguised(random, grid(5)), 6],
    [disguised(random, substituted(grid(4), [0, 5, 10], grid(5))), 6],
    [fromGraph6(NEEDING_A_SPLIT[0].graph6), 4],
  ];
  const limits = [0, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233, 377, 1e6];
  for (const [graph, width] of graphs) {
    const calls = limits.map((timeLimitMs) => ["analyze", { graph, timeLimitMs }]);
    const found = runNative(calls, { args: ["--tick"] }).map((reply) => reply.expression);
    for (const each of found) {
      assertBuilds(each, graph);
      assert.ok(each.lowerBound <= width && each.cutShort === !each.minimal);
      if (each.minimal) assert.deepEqual(each, widthOf(graph));
    }
    assert.ok(!found[0].minimal && found.at(-1).minimal);
  }
});

test("progress brings whole replies whose bounds only close in", () => {
  const graph = denseGraph(seeded(9), 45, 0.3);
  const reports = [];
  const onProgress = (progress) => reports.push(progress);
  const { expression } = happy.analyze({ graph, timeLimitMs: 1500 }, { onProgress });
  assert.ok(reports.length > 0 && expression.cutShort && !expression.minimal);
  for (const [at, { width, lowerBound, best }] of reports.entries()) {
    assertBuilds(best.expression, graph);
    assert.deepEqual([best.expression.width, best.expression.lowerBound], [width, lowerBound]);
    const next = reports[at + 1] ?? expression;
    assert.ok(next.width <= width && next.lowerBound >= lowerBound);
  }
});

test("the search ends by itself on a graph that is too wide for it", () => {
  const graph = randomGraph(seeded(10), 700, 6);
  const found = widthOf(graph);
  assert.ok(!found.cutShort && found.width > 64 && found.lowerBound > 3);
  assert.ok(found.width <= widthOf(graph, { search: false }).width);
});

test("a given expression is kept unless it is beaten, and is then proven too", () => {
  const graph = planted(seeded(11), 120, 5);
  const [first, best] = [widthOf(graph, { search: false }), widthOf(graph)];
  const from = ({ text }) => happy.analyze({ graph: { expression: text } }).expression;
  const operations = ({ text }) => text.replace(/union\(|\)/g, "");
  assert.ok(first.width > best.width);
  assert.deepEqual([operations(from(best)), from(best).minimal], [operations(best), true]);
  assert.equal(from(first).width, best.width);
});

test("without a search, the expressions are those whose steps saved links and lessons name", () => {
  const frozen = JSON.parse(readFileSync(fixture("first-expressions.json"), "utf8"));
  assert.ok(frozen.length >= 40);
  for (const [line, text] of frozen)
    assert.equal(happy.analyze({ graph: fromGraph6(line), search: false }).expression.text, text);
});
