import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "happy-coloring";
import {
  afterMove,
  having,
  joined,
  labelsOf,
  progressOf,
  renamed,
  united,
  vertexPiece,
} from "../../build/web/lesson/construction.js";
import { Lookout } from "../../build/web/lesson/outlook.js";
import { cycle, denseGraph } from "../support/families.mjs";
import { range, seeded } from "../support/random.mjs";
import { AWKWARD_NAMES } from "../support/scenes.mjs";

const happy = await load();

/** With labels to spare: add the other vertices, unite all, and join while a join does no harm. */
function finished(target, pieces, unused) {
  const all = [...pieces, ...unused.map((vertex) => vertexPiece(vertex, 0))];
  const apart = all.map((piece, at) =>
    labelsOf(piece).reduce((each, label) => renamed(each, label, 10 * (at + 1) + label), piece),
  );
  let whole = apart.reduce(united);
  const isEdge = (u, v) => target.edges.some((edge) => edge.includes(u) && edge.includes(v));
  for (const i of labelsOf(whole)) {
    for (const j of labelsOf(whole).filter((label) => label < i)) {
      if (having(whole, i).every((u) => having(whole, j).every((v) => isEdge(u, v))))
        whole = joined(whole, i, j);
    }
  }
  return progressOf(happy, target, [whole]).isDone;
}

function randomMove(random, pieces, unused) {
  const [first, second, ...rest] = random.shuffle(pieces);
  const [i, j] = random.shuffle(range(3));
  const others = pieces.filter((piece) => piece !== first);
  const moves = [
    unused.length > 0 && (() => [...pieces, vertexPiece(random.pick(unused), i)]),
    second && (() => [...rest, united(first, second)]),
    first && (() => [...others, joined(first, i, j)]),
    first && (() => [...others, renamed(first, i, j)]),
  ];
  return random.pick(moves.filter(Boolean))();
}

test("a dead end is reported exactly when no more labels could finish the graph", () => {
  const random = seeded(1);
  const seen = new Set();
  for (const _ of range(150)) {
    const { vertices, edges } = denseGraph(random, 5, 0.6);
    const names = random.shuffle(AWKWARD_NAMES);
    const target = {
      vertices: vertices.map((v) => names[v]),
      edges: edges.map((edge) => edge.map((v) => names[v])),
    };
    let pieces = [];
    let progress = progressOf(happy, target, pieces);
    for (let moves = 0; moves < 20 && !progress.deadEnd; moves++) {
      pieces = randomMove(random, pieces, progress.unused);
      progress = progressOf(happy, target, pieces);
      seen.add(progress.deadEnd?.kind);
      assert.equal(
        finished(target, pieces, progress.unused),
        !progress.deadEnd,
        JSON.stringify([target, pieces]),
      );
    }
  }
  assert.deepEqual(seen, new Set([undefined, "extra", "unjoinable", "inseparable"]));
});

const named = ({ vertices, edges }) => ({
  vertices: vertices.map((v) => AWKWARD_NAMES[v]),
  edges: edges.map((edge) => edge.map((v) => AWKWARD_NAMES[v])),
});
const searchIn = (graph, labels) => async (pieces) =>
  happy.complete({ graph, labels, pieces: pieces.map(({ expression }) => expression) });

test("from any state that is not lost, the hints lead to the target, one move nearer each time", async () => {
  const random = seeded(2);
  let followed = 0;
  for (const _ of range(200)) {
    const target = named(denseGraph(random, 5, 0.6));
    const [lookout, history] = [new Lookout(happy), [[]]];
    const look = () => lookout.outlook(history, searchIn(target, 3));
    const progress = () => progressOf(happy, target, history.at(-1));
    for (const _ of range(random.int(0, 8)))
      history.push(randomMove(random, history.at(-1), progress().unused));
    let outlook = await look();
    if (outlook.kind === "lost") continue;
    for (let left = outlook.moves.length; left > 0; left--) {
      history.push(afterMove(history.at(-1), outlook.moves[0]));
      outlook = await look();
      assert.equal(outlook.moves.length, left - 1);
    }
    assert.ok(progress().isDone);
    followed++;
  }
  assert.ok(followed > 100);
});

test("a dead end is laid to the move that made it, and an undecided search claims nothing", async () => {
  const target = named(cycle(5));
  const [a, b, c, d] = target.vertices;
  const history = [];
  for (const move of [
    { kind: "vertex", vertex: a, label: 1 },
    { kind: "vertex", vertex: b, label: 2 },
    { kind: "union", vertex: a, other: b },
    { kind: "vertex", vertex: c, label: 3 },
    { kind: "union", vertex: a, other: c },
    { kind: "vertex", vertex: d, label: 1 },
  ])
    history.push(afterMove(history.at(-1) ?? [], move));
  const outlookWith = (search) => new Lookout(happy).outlook(history, search);
  assert.deepEqual(await outlookWith(searchIn(target, 3)), { kind: "lost", since: 5 });
  assert.equal((await outlookWith(searchIn(target, 4))).kind, "open");
  assert.deepEqual(await outlookWith(async () => ({ decision: "unknown" })), { kind: "unknown" });
});
