import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { decodeScene, importGraph, linkTo } from "happy-coloring";
import { renameVertex } from "../../build/web/app/edits.js";
import { checkScene, sceneFromJson, sceneToJson } from "../../build/web/formats/scene-file.js";
import { possibleMoves } from "../../build/web/lesson/construction.js";
import { withView } from "../../build/web/scene/view-state.js";
import { FROZEN_SCENE, FROZEN_VIEW_WORK } from "../support/scenes.mjs";

const frozen = (name) => readFileSync(new URL(`../fixtures/v5/${name}`, import.meta.url), "utf8");

test("a version 5 scene and link open whole", () => {
  assert.deepEqual(importGraph(frozen("scene.json")).scene, FROZEN_VIEW_WORK);
  assert.deepEqual(decodeScene(frozen("link.txt").trim()), FROZEN_VIEW_WORK);
  const labeled = { ...FROZEN_VIEW_WORK, labels: new Map([["b", "red"]]) };
  assert.deepEqual(decodeScene(linkTo("", labeled)), labeled);
});

test("a view opens at the step where it was left, and then needs no new version", () => {
  const left = withView(FROZEN_SCENE, "why");
  assert.deepEqual([left.view, sceneToJson(left).version], [{ name: "why", step: 0 }, 5]);
  assert.deepEqual(withView(left, "puzzle"), FROZEN_SCENE);
});

test("work in views of the wrong shape is refused by name", () => {
  for (const change of [
    { moves: [{ kind: "constructor", vertex: "a" }] },
    { moves: [{ kind: "vertex", vertex: "a", label: 1e9 }] },
    { play: { clauses: [], variables: [{ color: "x1", dissenters: -1 }], copies: 1 } },
    { viewStates: [["why", { step: 1.5 }]] },
    { viewStates: [["why", { toString: 1 }]] },
    { viewStates: { why: {} } },
  ])
    assert.throws(
      () => sceneFromJson({ ...sceneToJson(FROZEN_SCENE), ...change }),
      new RegExp(`${Object.keys(change)[0]} is not valid`),
    );
});

test("Build's moves follow a renamed vertex, and stop at a deleted one", () => {
  const { moves, viewStates, graph } = renameVertex(FROZEN_VIEW_WORK, FROZEN_SCENE.graph, "b", "z");
  assert.deepEqual(moves[2], { kind: "union", vertex: "a", other: "z" });
  assert.equal(viewStates.get("what-if").vertex, "z");
  assert.equal(possibleMoves(moves, graph.vertices), moves);
  assert.deepEqual(possibleMoves(moves, ["a"]), moves.slice(0, 1));
  assert.deepEqual(possibleMoves([...moves, moves[2]], graph.vertices), moves);
});

test("a change is checked as strictly as a whole scene", () => {
  for (const change of [
    { precoloring: new Map([["C1", "red"]]) },
    { graph: { ...FROZEN_SCENE.graph, edges: [["C1", "C2"]] } },
    { graph: { form: "edges", vertices: [], edges: [] } },
    { positions: new Map([["a", [1e9, 0]]]) },
    { colors: ["red"] },
    { problem: "soft" },
    { view: { name: "why", step: -1 } },
  ])
    assert.throws(() => checkScene({ ...FROZEN_SCENE, ...change }, FROZEN_SCENE), {
      name: "FormatError",
    });
  checkScene({ ...FROZEN_SCENE, title: "Another" }, FROZEN_SCENE);
});
