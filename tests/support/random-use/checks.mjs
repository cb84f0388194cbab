// What must be true of any scene on the stage.
import assert from "node:assert/strict";
import { decodeScene, encodeScene } from "../../../build/web/formats/link.js";
import { sceneFromJson, sceneToJson } from "../../../build/web/formats/scene-file.js";
import { withoutPhoto } from "../../../build/web/photo/instance.js";
import { bruteForce, score } from "../oracle.mjs";
import { textOf } from "./contents.mjs";

const MOST_COLORINGS = 800;
const checked = new WeakSet();
const optima = new Map();

export function checkReadsBack(scene) {
  if (checked.has(scene)) return;
  const readers = {
    saved: () => sceneFromJson(JSON.parse(JSON.stringify(sceneToJson(scene)))),
    linked: () => decodeScene(encodeScene(scene)),
  };
  for (const [how, read] of Object.entries(readers)) {
    let text;
    try {
      text = textOf(read());
    } catch (error) {
      assert.fail(`A scene cannot be read once ${how}. ${error.message}`);
    }
    assert.equal(text, textOf(scene), `A scene reads back otherwise once ${how}.`);
  }
  checked.add(scene);
}

/** Undefined where there are too many colorings to try. */
function optimumOf(instance) {
  const colors = Object.values(instance.precoloring);
  const free = instance.graph.vertices.length - colors.length;
  if (new Set(colors).size ** free > MOST_COLORINGS) return undefined;
  const key = JSON.stringify(instance);
  if (!optima.has(key)) optima.set(key, bruteForce(instance));
  return optima.get(key);
}

/** Returns whether an answer that says "optimal" was compared with brute force. */
export function checkAnswer(app, hasRested) {
  const { best, coloring, regions, phase, error } = app.solving.outcome;
  if (hasRested) assert.ok(best || phase === "stopped", `No answer has come. ${error ?? phase}`);
  if (!best) {
    assert.equal(coloring, undefined, "The answer is left from another scene.");
    return false;
  }
  const scene = withoutPhoto(app.scene);
  const { vertices, edges } = app.extentOf(scene.graph);
  const precoloring = Object.fromEntries(scene.precoloring);
  const { problem, rho } = scene;
  const instance = { problem, rho, graph: { vertices, edges }, precoloring };
  const shown = Object.fromEntries(
    app.photo ? Array.from(regions, (color, at) => [at + 1, scene.colors[color - 1]]) : coloring,
  );
  const wrong = "The answer is not for the scene shown.";
  assert.deepEqual(Object.keys(shown).sort(), [...vertices].sort(), wrong);
  assert.deepEqual({ ...shown, ...precoloring }, shown, wrong);
  assert.equal(best.value, score(instance, shown), wrong);
  assert.equal(best.status === "optimal", best.value === best.upperBound, wrong);
  const optimum = optimumOf(instance);
  assert.ok(!(optimum > best.upperBound), `The bound is below the optimum of ${optimum}.`);
  return optimum !== undefined && best.status === "optimal";
}
