import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "happy-coloring";
import { edgeSet } from "../support/definitions.mjs";
import { cycle, denseGraph, grid, randomGraph } from "../support/families.mjs";
import { range, seeded, sweep } from "../support/random.mjs";

const happy = await load();

// A state is a list of pieces: { text, labels: Map of vertex to label, edges: Set of "u v" }.
const keyOf = (u, v) => `${Math.min(u, v)} ${Math.max(u, v)}`;

function after(pieces, { kind, vertex, other, label, i, j }) {
  const [a, b] = [vertex, other].map((v) => pieces.find(({ labels }) => labels.has(Number(v))));
  const rest = pieces.filter((each) => each !== a && each !== b);
  assert.ok(kind === "vertex" ? !a : a && a !== b && (kind === "union" || i !== j));
  if (kind === "vertex") {
    const labels = new Map([[Number(vertex), label]]);
    return [...rest, { text: `${label}(${vertex})`, labels, edges: new Set() }];
  }
  const made = {
    text: kind === "union" ? `union(${a.text}, ${b.text})` : `${kind}(${i},${j}, ${a.text})`,
    labels: new Map([...a.labels, ...(b?.labels ?? [])]),
    edges: new Set([...a.edges, ...(b?.edges ?? [])]),
  };
  const having = (wanted) => [...a.labels.keys()].filter((v) => a.labels.get(v) === wanted);
  for (const u of having(i)) {
    if (kind === "rename") made.labels.set(u, j);
    else for (const v of having(j)) made.edges.add(keyOf(u, v));
  }
  return [...rest, made];
}

function allMoves(graph, k, pieces) {
  const labels = range(k).map((label) => label + 1);
  const firsts = pieces.map((piece) => [...piece.labels.keys()][0]);
  const unused = graph.vertices.filter((v) => !pieces.some((piece) => piece.labels.has(v)));
  const within = (vertex, at) =>
    [...new Set(pieces[at].labels.values())].flatMap((i) =>
      labels
        .filter((j) => j !== i)
        .flatMap((j) => ["join", "rename"].map((kind) => ({ kind, vertex, i, j }))),
    );
  return [
    ...unused.flatMap((vertex) => labels.map((label) => ({ kind: "vertex", vertex, label }))),
    ...firsts.flatMap((vertex, at) =>
      firsts.slice(0, at).map((other) => ({ kind: "union", vertex, other })),
    ),
    ...firsts.flatMap(within),
  ];
}

const isDone = (graph, pieces) =>
  pieces.length === 1 &&
  pieces[0].labels.size === graph.vertices.length &&
  edgeSet([...pieces[0].edges].map((key) => key.split(" "))).join() === edgeSet(graph.edges).join();

/** No edge is wrong, and no vertex lacks a neighbor that another with its label must not have. */
function looksFine(graph, pieces) {
  const wanted = new Set(graph.edges.map(([u, v]) => keyOf(u, v)));
  return pieces.every(
    ({ labels, edges }) =>
      [...edges].every((key) => wanted.has(key)) &&
      graph.edges
        .filter(([u, v]) => !edges.has(keyOf(u, v)))
        .flatMap((edge) => [edge, edge.toReversed()])
        .every(([u, v]) =>
          [...labels].every(([w, label]) => label !== labels.get(u) || wanted.has(keyOf(w, v))),
        ),
  );
}

/** Tries every move from every state that can be reached. */
function canFinishByBruteForce(graph, k, start) {
  const nameOf = (pieces) =>
    pieces
      .map(({ labels, edges }) => `${[...labels].sort()}/${[...edges].sort()}`)
      .sort()
      .join("|");
  const [seen, waiting] = [new Set(), [start]];
  while (waiting.length > 0) {
    const pieces = waiting.pop();
    if (isDone(graph, pieces)) return true;
    for (const move of allMoves(graph, k, pieces)) {
      const next = after(pieces, move);
      if (!seen.has(nameOf(next)) && seen.add(nameOf(next)) && looksFine(graph, next))
        waiting.push(next);
    }
  }
  return false;
}

/** A yes is checked by playing its moves. */
function decisionOn(graph, labels, pieces) {
  const reply = happy.complete({ graph, labels, pieces: pieces.map(({ text }) => text) });
  assert.ok(reply.ok, `${reply.error?.message} ${JSON.stringify([graph, labels, pieces])}`);
  if (reply.decision === "yes") {
    assert.ok(isDone(graph, reply.moves.reduce(after, pieces)));
    assert.ok(
      reply.moves.every(({ label, i, j }) => Math.max(label ?? 1, i ?? 1, j ?? 1) <= labels),
    );
  }
  return reply.decision;
}

/** Random moves that look fine, and the first state that the search calls a dead end. */
function walkToDeadEnd(random, graph, k) {
  let pieces = [];
  for (const _ of range(12 * graph.vertices.length)) {
    if (decisionOn(graph, k, pieces) === "no") return pieces;
    const states = random.shuffle(allMoves(graph, k, pieces)).map((move) => after(pieces, move));
    pieces = states.find((next) => looksFine(graph, next)) ?? pieces;
  }
  return undefined;
}

test("every dead end is one by brute force, and every other state has moves that finish it", () => {
  const random = seeded(1);
  let deadEnds = 0;
  for (const _ of range(sweep(120, 300))) {
    const graph = denseGraph(random, random.int(4, sweep(5, 6)), 0.3 + 0.4 * random.next());
    const k = happy.analyze({ graph }).expression.width;
    const pieces = walkToDeadEnd(random, graph, k);
    if (!pieces) continue;
    deadEnds++;
    assert.equal(canFinishByBruteForce(graph, k, pieces), false, JSON.stringify([graph, pieces]));
  }
  assert.ok(deadEnds > 15, `${deadEnds}`);
});

test("on larger graphs, a dead end stays one, and each state before it can be finished", () => {
  const random = seeded(2);
  for (const _ of range(25)) {
    const graph = randomGraph(random, random.int(10, 16), 3);
    const k = happy.analyze({ graph }).expression.width + random.int(0, 1);
    const pieces = walkToDeadEnd(random, graph, k);
    const moves = pieces ? random.shuffle(allMoves(graph, k, pieces)).slice(0, 20) : [];
    for (const move of moves) assert.equal(decisionOn(graph, k, after(pieces, move)), "no");
  }
});

const ask = (graph, labels, ...pieces) => happy.complete({ graph, labels, pieces });

test("on a 5-cycle with three labels, a path with three labels is a dead end", () => {
  const path = "join(2,3, union(join(1,2, union(1(0), 2(1))), 3(2)))";
  assert.equal(ask(cycle(5), 3, "join(1,2, union(1(0), 2(1)))").decision, "yes");
  assert.equal(ask(cycle(5), 3, path).decision, "no");
  assert.equal(ask(cycle(5), 4, path).decision, "yes");
});

test("two pieces that each hold every label cannot swap them", () => {
  const edge = (u, v) => `join(1,2, union(1(${u}), 2(${v})))`;
  assert.equal(ask(cycle(4), 2, edge(0, 1), edge(2, 3)).decision, "yes");
  assert.equal(ask(cycle(4), 2, edge(0, 1), edge(3, 2)).decision, "no");
  assert.equal(ask(cycle(4), 3, edge(0, 1), edge(3, 2)).decision, "yes");
});

test("what cannot be decided in time is unknown, and bad requests name their fault", () => {
  assert.deepEqual(happy.complete({ graph: grid(8), labels: 8, timeLimitMs: 20 }), {
    ok: true,
    decision: "unknown",
    warnings: [],
  });
  assert.deepEqual(ask({ edges: [] }, 1).moves, []);
  for (const [reply, message] of [
    [ask(cycle(4), undefined), /labels must say/],
    [ask(cycle(4), 65), /labels/],
    [ask(cycle(65), 4), /65 vertices; complete takes up to 64/],
    [ask(cycle(4), 2, "3(0)"), /label 3, but the labels are 1 to 2/],
    [ask(cycle(4), 2, "1(x)"), /"x", which is not in the graph/],
    [ask(cycle(4), 2, "1(0)", "2(0)"), /"0" twice/],
    [ask(cycle(4), 2, 7), /must be expressions/],
    [ask(cycle(4), 2, "union(1(0)"), /column/],
  ])
    assert.match(reply.error.message, message);
  assert.equal(ask(cycle(4), 2, "join(1,2, union(1(0), 2(2)))").decision, "no");
  assert.equal(ask(cycle(4), 2, "union(1(0), 1(1))").decision, "no");
});
