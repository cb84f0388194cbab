import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "happy-coloring";
import {
  adjacency,
  classesOf,
  edgeSet,
  evaluate,
  isPrime,
  isWitness,
} from "../support/definitions.mjs";
import { cycle, denseGraph, grid, randomGraph, tree } from "../support/families.mjs";
import { allGraphs } from "../support/graph6.mjs";
import { graphOfIntervals, randomExpression, randomIntervals } from "../support/instances.mjs";
import { range, seeded } from "../support/random.mjs";

const happy = await load();

const shuffled = (random, { vertices, edges }) => ({
  vertices: random.shuffle(vertices),
  edges: random.shuffle(edges.map((edge) => random.shuffle(edge))),
});

const ALLOWED = {
  threshold: ["P4", "C4", "2K2"],
  cograph: ["P4"],
  distanceHereditary: ["hole", "house", "gem", "domino"],
  interval: ["hole", "asteroidal-triple"],
};

/** Analyzes a graph and checks every model and witness against it. width.test.mjs has the search. */
function checked(graph, given = graph) {
  const reply = happy.analyze({ graph: given, search: false, timeLimitMs: 120_000 });
  const about = JSON.stringify(graph).slice(0, 600);
  assert.equal(reply.ok, true, `${reply.error?.message} in ${about}`);
  const edges = edgeSet(graph.edges);
  const around = adjacency(graph);
  assert.deepEqual([reply.vertices, reply.edges], [around.size, edges.length]);
  const built = evaluate(reply.expression.text);
  assert.deepEqual(edgeSet(built.edges), edges, about);
  assert.deepEqual(built.vertices.sort(), [...around.keys()].sort());
  assert.ok(built.width <= reply.expression.width);
  for (const [name, holds] of Object.entries(reply.classes)) {
    const [kind, witness] = [reply.witnessKinds[name], reply.witnesses[name]];
    assert.equal(witness === undefined, holds);
    if (holds) continue;
    assert.ok(
      ALLOWED[name].includes(kind) && isWitness(around, kind, witness),
      `${name} ${kind} ${witness} ${about}`,
    );
    if (name === "distanceHereditary") assert.ok(witness.length >= 5);
    if (["P4", "C4", "hole"].includes(kind))
      assert.ok(witness.slice(1).every((v, i) => around.get(v).has(witness[i])));
  }
  if (reply.classes.interval)
    assert.deepEqual(edgeSet(graphOfIntervals(reply.intervals).edges), edges);
  if (reply.classes.threshold) {
    const joined = reply.creation.flatMap(([v, how], i) =>
      how === "dominating" ? reply.creation.slice(0, i).map(([u]) => [u, v]) : [],
    );
    assert.deepEqual(edgeSet(joined), edges);
  }
  if (reply.classes.distanceHereditary)
    assert.ok(
      reply.expression.minimal && reply.expression.width <= (reply.classes.cograph ? 2 : 3),
    );
  return reply;
}

test("the classes match their definitions on all graphs of up to 7 vertices", () => {
  const random = seeded(1);
  for (const graph of range(7).flatMap((n) => allGraphs(n + 1))) {
    assert.deepEqual(
      checked(shuffled(random, graph)).classes,
      classesOf(graph),
      JSON.stringify(graph),
    );
  }
});

// Heule and Szeider, "A SAT approach to clique-width", count the prime graphs by clique-width.
test("the widths of all prime graphs of up to 8 vertices are proven, and counted as published", () => {
  const random = seeded(2);
  const published = {
    4: { 3: 1 },
    5: { 3: 4 },
    6: { 3: 25, 4: 1 },
    7: { 3: 210, 4: 50 },
    8: { 3: 1873, 4: 2790, 5: 7 },
  };
  for (const [n, expected] of Object.entries(published)) {
    const counts = {};
    for (const graph of allGraphs(Number(n), "-c")) {
      const { width, minimal } = checked(shuffled(random, graph)).expression;
      assert.ok(minimal);
      if (isPrime(graph)) counts[width] = (counts[width] ?? 0) + 1;
    }
    assert.deepEqual(counts, expected);
  }
});

test("the width is never above that of an expression that made the graph", () => {
  const random = seeded(3);
  for (const _ of range(1500)) {
    const width = random.int(2, 5);
    const { graph, given } = randomExpression(random, random.int(6, 12), width);
    const found = checked(shuffled(random, graph)).expression;
    assert.ok(found.minimal && found.width <= width);
    assert.equal(checked(graph, given).expression.width, found.width);
  }
});

test("graphs of known clique-width", () => {
  const petersen = {
    vertices: range(10),
    edges: range(5).flatMap((v) => [
      [v, (v + 1) % 5],
      [v, v + 5],
      [v + 5, ((v + 2) % 5) + 5],
    ]),
  };
  const squares = [1, 3, 4];
  const paley = {
    vertices: range(13),
    edges: range(13).flatMap((v) => squares.map((s) => [v, (v + s) % 13])),
  };
  for (const [graph, width] of [
    [cycle(6), 3],
    [cycle(7), 4],
    [grid(3), 4],
    [petersen, 5],
    [paley, 9],
  ]) {
    const { expression } = checked(graph);
    assert.deepEqual([expression.width, expression.minimal], [width, true]);
  }
});

test("an n × n grid takes at most n + 2 labels in any vertex order, and no claim to be minimal", () => {
  const random = seeded(4);
  for (const n of [4, 5, 6, 7, 8, 9, 12, 20, 40]) {
    for (const _ of range(4)) {
      const { width, minimal } = checked(shuffled(random, grid(n))).expression;
      assert.ok(width <= n + 2 && !minimal, `${width} labels for n = ${n}`);
    }
  }
});

function distanceHereditary(random, n, relations) {
  const around = [[]];
  for (let v = 1; v < n; v++) {
    const u = random.int(0, v - 1);
    around.push(
      { pendant: [u], false: [...around[u]], true: [u, ...around[u]] }[random.pick(relations)],
    );
    for (const w of around[v]) around[w].push(v);
  }
  return {
    vertices: range(n),
    edges: around.flatMap((list, v) => list.filter((u) => u < v).map((u) => [u, v])),
  };
}

test("larger graphs of each class, and each with one edge changed", () => {
  const random = seeded(5);
  const makers = {
    cograph: () => distanceHereditary(random, 60, ["true", "false"]),
    distanceHereditary: () => distanceHereditary(random, 90, ["true", "false", "pendant"]),
    interval: () => randomIntervals(random, random.int(10, 90), random.int(2, 25)).graph,
  };
  for (const _ of range(100)) {
    for (const [name, make] of Object.entries(makers)) {
      const graph = shuffled(random, make());
      assert.ok(checked(graph).classes[name]);
      checked({ ...graph, edges: graph.edges.slice(1) });
    }
    assert.ok(checked(shuffled(random, tree(random, 100))).expression.width <= 3);
    checked(randomGraph(random, 70, 3));
    checked(denseGraph(random, 20, random.next()));
  }
});

test("long witnesses", () => {
  const n = 3000;
  const path = range(n - 1).map((v) => [v, v + 1]);
  assert.equal(
    checked({ vertices: range(n), edges: [...path, [0, n - 1]] }).witnesses.interval.length,
    n,
  );
  const fan = range(298).map((v) => [300, v + 1]);
  const net = { vertices: range(302), edges: [...path.slice(0, 299), ...fan, [300, 301]] };
  assert.deepEqual(checked(net).witnesses.interval.sort(), ["0", "299", "301"]);
});

test("any name survives the expression's text", () => {
  const vertices = [
    "a b",
    "f(x)",
    'say "hi"',
    "back\\slash",
    "",
    " pad ",
    "a,b",
    "__proto__",
    "⊕",
    "line\nbreak",
    "union",
  ];
  const graph = { vertices, edges: vertices.slice(1).map((v, i) => [vertices[i], v]) };
  const listed = happy.listGraph({ graph: { expression: checked(graph).expression.text } });
  assert.deepEqual(edgeSet(listed.edges), edgeSet(graph.edges));
});
