import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "happy-coloring";
import { labelsAt, placeTop, unionTreeOf } from "../../build/web/drawing/union-tree.js";
import { edgeSet } from "../support/definitions.mjs";
import { denseGraph, grid } from "../support/families.mjs";
import { randomExpression } from "../support/instances.mjs";
import { range, seeded } from "../support/random.mjs";
import { AWKWARD_NAMES } from "../support/scenes.mjs";

const happy = await load();

/** The edges that the tree's joins make, going by the labels that the page would draw. */
function edgesOf(node) {
  const labels = labelsAt(node);
  const having = (label) => [...labels.keys()].filter((v) => labels.get(v) === label);
  assert.deepEqual([labels.size, new Set(labels.values()).size], [node.size, node.labelCount]);
  const own = node.operations.flatMap(({ kind, i, j }) => {
    if (kind === "join") return having(i).flatMap((u) => having(j).map((v) => [u, v]));
    for (const v of having(i)) labels.set(v, j);
    return [];
  });
  return [...own, ...(node.parts ?? []).flatMap(edgesOf)];
}

test("the tree of an expression builds its graph, whatever the vertices are called", () => {
  const random = seeded(1);
  for (const _ of range(200)) {
    const names = random.shuffle([...AWKWARD_NAMES, "union", "join(1,2", "7", ")"]).slice(0, 9);
    const edges = denseGraph(random, names.length, 0.4).edges.map((e) => e.map((v) => names[v]));
    const given = randomExpression(random, 10, 3);
    for (const [graph, expected] of [
      [{ vertices: [...new Set(names)], edges }, edges],
      [given.given, given.graph.edges],
    ]) {
      const tree = unionTreeOf(happy.analyze({ graph }).expression.text);
      assert.deepEqual(edgeSet(edgesOf(tree)), edgeSet(expected));
    }
  }
  assert.equal(unionTreeOf(""), undefined);
});

test("a tree 20,000 deep shows as a few rows that hold every vertex", () => {
  const tree = unionTreeOf(happy.analyze({ graph: grid(1, 20_000) }).expression.text);
  const ends = placeTop(tree, 9).filter(({ parts }) => parts.length === 0);
  assert.deepEqual(
    ends.map(({ row }) => row),
    range(9),
  );
  assert.equal(
    ends.reduce((sum, { node }) => sum + node.size, 0),
    20_000,
  );
  assert.equal(labelsAt(tree).size, 20_000);
});
