// The paper's notation in saved things, in a figure's text and in the exports.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { decodeScene, importGraph, linkTo, sceneText } from "happy-coloring";
import { decodeLesson, lessonFromJson, lessonToJson } from "../../build/web/formats/lesson-file.js";
import { sceneFromJson, sceneToJson } from "../../build/web/formats/scene-file.js";
import { FROZEN_SCENE, FROZEN_VIEW_WORK } from "../support/scenes.mjs";
import { exported, exportedText, SHOWN } from "../support/shown-scenes.mjs";

const frozen = (path) =>
  readFileSync(new URL(`../fixtures/${path}`, import.meta.url), "utf8").trim();
const IN_PAPER = { ...FROZEN_SCENE, title: "Version 6", notation: "paper" };
const STAR = String.raw`$\eta_{1,2}\left(1\left(a\right) \oplus 2(b) \oplus 2(c)\right)$`;

test("a version 6 scene and link open whole, and other scenes keep their bytes", () => {
  assert.deepEqual(importGraph(frozen("v6/scene.json")).scene, IN_PAPER);
  assert.deepEqual(decodeScene(frozen("v6/link.txt")), IN_PAPER);
  assert.match(linkTo("", IN_PAPER), /^#v6\./);
  assert.ok(frozen("v5/link.txt").endsWith(linkTo("", FROZEN_VIEW_WORK).slice(1)));
  assert.throws(
    () => sceneFromJson({ ...sceneToJson(IN_PAPER), notation: "latex" }),
    /notation is not valid/,
  );
});

test("a lesson needs version 4 only if a step shows the expression", () => {
  const saved = JSON.parse(frozen("lesson-v4/lesson.json"));
  const lesson = lessonFromJson(saved);
  assert.deepEqual([lesson.steps[0].parts, lessonToJson(lesson)], [["expression", "table"], saved]);
  assert.deepEqual(decodeLesson(frozen("lesson-v4/link.txt")), lesson);
  const without = { ...lesson, steps: [{ ...lesson.steps[0], parts: ["table"] }] };
  assert.equal(lessonToJson(without).version, 2);
});

test("a figure takes the notation, and an expression in LaTeX with its precolors", () => {
  const { scene } = importGraph(`notation: paper\nprecolors: a=A c=B\n\n${STAR}`);
  assert.deepEqual([scene.notation, scene.graph.expression], ["paper", STAR]);
  assert.match(sceneText(scene), /^notation: paper$/m);
  assert.ok(!("notation" in importGraph("notation: plain\n\na b").scene));
  assert.throws(() => importGraph("view: why\nnotation: papr\n\na b"), {
    message: /^Line 2: .*Did you mean "paper"/,
  });
  for (const text of [STAR, String.raw`\[ \rho_{2 \to 1}(2(a)) \]`, "$$1(a) ⊕ 1(b)$$"])
    assert.equal(importGraph(text).format, "expression", text);
});

test("the exports follow the notation, and have no shape for a label", () => {
  for (const [name, to, wanted] of [
    ["clique-width", "svg", /η.*⊕.*OPT\(Φ, col, out\)/s],
    ["clique-width-edges", "tikz", /n\\textsubscript\{1,\w+\}/],
    ["clique-width", "beamer", /\\eta\}\\textsubscript\{\d,\d\}.*out\\textsubscript\{1\}/s],
    ["intervals", "svg", /i = 6: .*OPT\(i, h, a, u\)/s],
    ["build", "beamer", /\\eta\}\\textsubscript\{1,2\}/],
    ["structure", "tikz", /\\rho\}\\textsubscript\{\d\\ensuremath\{\\to\}\d\}/],
    ["structure", "svg", /η[₁-₉],[₁-₉]/],
  ]) {
    const { stdout } = exported({ ...SHOWN[name], notation: "paper" }, to);
    assert.match(stdout, wanted, name);
    assert.doesNotMatch(stdout, /[▲◆]|\\triangle|\\diamondsuit|Unicode font/, name);
  }
});

test("an export has the expression only if the figure's parts name it", () => {
  const tex = (parts) =>
    exportedText(`view: clique-width 2\nnotation: paper\nparts: ${parts}\n\n${STAR}`, "tikz")
      .stdout;
  assert.match(tex("expression"), /\\oplus.*\\textbf\{2\(/);
  assert.doesNotMatch(tex("table"), /\\oplus/);
});
