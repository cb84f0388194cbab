import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "happy-coloring";
import { SceneDocument } from "../../build/web/app/document.js";
import * as edits from "../../build/web/app/edits.js";
import { FAMILIES, generate } from "../../build/web/app/generators.js";
import { paletteOf } from "../../build/web/drawing/palette.js";
import { checkScene, sceneFromJson, sceneToJson } from "../../build/web/formats/scene-file.js";
import { finalLayout } from "../../build/web/layout/packing.js";
import { solveRequest } from "../../build/web/scene/request.js";
import { EMPTY_SCENE } from "../../build/web/scene/scene.js";
import { range, seeded } from "../support/random.mjs";
import { AWKWARD_NAMES } from "../support/scenes.mjs";

const happy = await load();

function randomEdit(random, scene) {
  const { graph } = scene;
  const [u, v] = [random.pick(graph.vertices), random.pick(graph.vertices)];
  const point = [random.int(-99, 99), random.int(-99, 99)];
  const unused = AWKWARD_NAMES.find((name) => !graph.vertices.includes(name)) ?? u;
  const add = () => edits.addVertex(scene, graph, edits.freshName(graph.vertices), point);
  if (u === undefined) return add();
  return random.pick([
    add,
    add,
    () => edits.addEdge(scene, graph, u, v),
    () => edits.addEdge(scene, graph, u, v),
    () => edits.removeEdge(scene, graph, u, v),
    () => edits.removeVertex(scene, graph, u),
    () => edits.moveVertex(scene, u, point),
    () => edits.setWeight(scene, graph, u, v, random.int(1, 3)),
    () => edits.renameVertex(scene, graph, u, unused),
    () => edits.paint(scene, u, random.pick([undefined, ...edits.colorsOnOffer(scene)])),
  ])();
}

test("random edits keep the scene valid, and undo and redo retrace them exactly", () => {
  for (const seed of range(40)) {
    const random = seeded(seed);
    const document = new SceneDocument(EMPTY_SCENE, checkScene, () => {});
    const history = [structuredClone(EMPTY_SCENE)];
    let at = 0;
    for (const _ of range(200)) {
      const [roll, before] = [random.next(), document.scene];
      if (roll < 0.2) [at] = [Math.max(at - 1, 0), document.undo()];
      else if (roll < 0.3) [at] = [Math.min(at + 1, history.length - 1), document.redo()];
      else document.edit(randomEdit(random, before));
      if (roll >= 0.3 && document.scene !== before)
        history.splice(++at, Infinity, structuredClone(document.scene));
      assert.deepEqual(document.scene, history[at]);
      assert.deepEqual(
        [document.past.length, document.future.length],
        [at, history.length - 1 - at],
      );
    }
    assert.deepEqual(
      sceneFromJson(JSON.parse(JSON.stringify(sceneToJson(document.scene)))),
      document.scene,
    );
    assert.deepEqual(
      happy.solve(solveRequest(document.scene)).warnings.filter((line) => /Dropped/.test(line)),
      [],
    );
  }
});

test("each generator is seeded, uses its colors, and makes a graph of its kind", () => {
  const classes = {
    Tree: "distanceHereditary",
    Cograph: "cograph",
    Threshold: "threshold",
    Interval: "interval",
  };
  for (const family of FAMILIES.keys()) {
    const recipe = { vertices: 60, degree: 4, colors: 4, share: 0.2, seed: 1 };
    const scene = generate(family, recipe);
    assert.deepEqual(generate(family, recipe), scene);
    assert.notDeepEqual(generate(family, { ...recipe, seed: 2 }).precoloring, scene.precoloring);
    assert.equal(new Set(scene.precoloring.values()).size, 4);
    const analysis = happy.analyze({ graph: solveRequest(scene).graph, search: false });
    assert.deepEqual(
      [analysis.vertices, analysis.warnings, analysis.edges > 30],
      [60, [], true],
      family,
    );
    if (classes[family]) assert.ok(analysis.classes[classes[family]], family);
    assert.equal(happy.solve(solveRequest(scene)).status, "optimal");
  }
});

test("a graph of a chosen clique-width needs no more labels, and when large no fewer", () => {
  for (const width of [3, 4, 5]) {
    for (const [seed, vertices] of [2, 9, 30, 60, 200].entries()) {
      const recipe = { vertices, width, degree: 3, colors: 2, share: 0.2, seed };
      const { graph } = solveRequest(generate("Chosen clique-width", recipe));
      const { expression } = happy.analyze({ graph, timeLimitMs: 300_000 });
      assert.ok(graph.edges && expression.width <= width);
      if (vertices === 200) assert.equal(expression.lowerBound, width);
    }
  }
});

test("the layout repeats, leaves placed vertices put, and keeps isolated ones near", () => {
  const task = {
    pinned: [[5, 7], ...range(11).map(() => null)],
    edges: [
      [0, 1],
      [1, 2],
      [2, 0],
      [3, 4],
    ],
  };
  const points = finalLayout(task);
  assert.deepEqual([points[0], finalLayout(task)], [[5, 7], points]);
  assert.ok(points.every(([x, y]) => Math.hypot(x, y) < 600));
  assert.ok(
    points.every(([x, y], i) =>
      points.slice(0, i).every(([a, b]) => Math.hypot(x - a, y - b) > 30),
    ),
  );
});

test("every color has a hue and a letter of its own, and red is red", () => {
  for (const colors of [["red", "rose", "blue"], range(60).map(String), AWKWARD_NAMES]) {
    const swatches = [...paletteOf(colors).values()];
    for (const key of ["strong", "letter"])
      assert.equal(new Set(swatches.map((swatch) => swatch[key])).size, colors.length);
  }
  assert.deepEqual(paletteOf(["green", "red"]).get("red"), paletteOf(["red"]).get("red"));
});
