import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "happy-coloring";
import { seal } from "../../build/web/formats/envelope.js";
import {
  decodeLesson,
  lessonFromJson,
  lessonFromText,
} from "../../build/web/formats/lesson-file.js";
import { decodeScene } from "../../build/web/formats/link.js";
import { describeLosses, salvageScene } from "../../build/web/formats/salvage.js";
import { sceneFromJson, sceneToJson } from "../../build/web/formats/scene-file.js";
import { extentOf } from "../../build/web/scene/extent.js";
import { EMPTY_SCENE } from "../../build/web/scene/scene.js";
import { FROZEN_PHOTO } from "../support/photos.mjs";
import { range, seeded } from "../support/random.mjs";
import { FROZEN_SCENE, randomScene } from "../support/scenes.mjs";

const happy = await load();
const salvage = (json) => salvageScene(json, (graph) => extentOf(happy, graph, 0).vertices);
const savedAs = (scene) => JSON.parse(JSON.stringify(sceneToJson(scene)));
const frozen = (name) =>
  readFileSync(new URL(`../fixtures/damaged/${name}`, import.meta.url), "utf8");

/** What was drawn before a tap in Reduction damaged it. */
const DRAWN = {
  ...EMPTY_SCENE,
  graph: { form: "edges", vertices: [..."1234"], edges: [[..."12"], [..."23"], [..."34"]] },
  positions: new Map(
    Object.entries({ 1: [-268, -57], 2: [-143, -99], 3: [-18, -57], 4: [107, -99] }),
  ),
  precoloring: new Map(Object.entries({ 1: "A", 4: "B" })),
  colors: [..."ABC"],
  view: { name: "reduction", step: 0 },
};

for (const [kind, loss] of [
  ["precolor", "1 precolor of a vertex that does not exist"],
  ["edge", "1 edge to a vertex that does not exist"],
]) {
  test(`the frozen work with a stray ${kind} opens as an autosave, a link and a lesson`, () => {
    const { scene } = JSON.parse(frozen(`${kind}-autosave.json`));
    assert.deepEqual(salvage(scene), { scene: DRAWN, lost: [loss] });
    const lesson = { version: 1, steps: [{ scene }] };
    for (const open of [
      (readScene) => decodeScene(frozen(`${kind}-link.txt`), readScene),
      (readScene) => lessonFromJson(lesson, { readScene }).steps[0].scene,
      (readScene) => lessonFromText(JSON.stringify(lesson), readScene).steps[0].scene,
      (readScene) => decodeLesson(`l1.${seal(lesson)}`, readScene).steps[0].scene,
    ]) {
      assert.throws(() => open(), /In the scene/);
      assert.deepEqual(
        open((json) => salvage(json).scene),
        DRAWN,
      );
    }
  });
}

test("a sound scene comes back equal, and the solver is not asked", () => {
  const random = seeded(1);
  let asked = 0;
  for (const scene of [FROZEN_PHOTO, ...range(200).map(() => randomScene(random))])
    assert.deepEqual(
      salvageScene(savedAs(scene), () => asked++),
      { scene, lost: [] },
    );
  assert.equal(asked, 0);
});

test("each damaged part is dropped and named, and the rest is kept", () => {
  const saved = savedAs(FROZEN_SCENE);
  const plus = (field, ...rows) => ({ [field]: [...saved[field], ...rows] });
  const edges = (...rows) => ({
    graph: { ...saved.graph, edges: [...saved.graph.edges, ...rows] },
  });
  const { graph, precoloring } = FROZEN_SCENE;
  for (const [change, lost, differs] of [
    [
      plus("precoloring", ["x", "red"], ["y", "red"]),
      ["2 precolors of vertices that do not exist"],
    ],
    [plus("puzzle", ["x", "red"]), ["1 puzzle color of a vertex that does not exist"]],
    [plus("precoloring", ["é", null]), ["1 invalid precolor"]],
    [plus("positions", ["a", 1e9, 0], ["b", null, 0]), ["2 positions out of range"]],
    [edges(["a", "a"], ["b", "a"]), ["2 loops or repeated edges"]],
    [
      { graph: { ...saved.graph, vertices: [...graph.vertices, "a"] } },
      ["1 invalid or repeated vertex"],
    ],
    [
      edges(["a", "é", -1]),
      ["1 invalid weight"],
      { graph: { ...graph, edges: [...graph.edges, ["a", "é"]] } },
    ],
    [
      plus("colors", "red", "A"),
      ["1 invalid or repeated color name"],
      { colors: ["red", "blue", "B", "A"] },
    ],
    [
      plus("colors", "x\0"),
      ["1 control character in a name"],
      { colors: ["red", "blue", "x\ufffd"] },
    ],
    [
      plus("precoloring", ["é", "green"]),
      [],
      { colors: ["red", "blue", "green"], precoloring: new Map(precoloring).set("é", "green") },
    ],
    [{ rho: 0.5 }, ["the saved rho"]],
    [
      { problem: "soft", rho: "2/3", title: 7 },
      ["the saved title"],
      { problem: "soft", rho: "2/3", title: "" },
    ],
    [{ problem: "soft" }, ["the saved problem"], { problem: "mhv" }],
    [{ view: { name: "interval", step: -1 } }, ["the saved view"], { view: null }],
    [{ positions: 3 }, ["the saved positions"], { positions: new Map() }],
  ]) {
    assert.deepEqual(salvage({ ...saved, ...change }), {
      scene: { ...FROZEN_SCENE, ...differs },
      lost,
    });
  }
});

test("an expression loses the colors of names that it lacks, unless it cannot be read", () => {
  const rows = [
    ["a", "A"],
    ["C1", "A"],
  ];
  const saved = { version: 3, colors: ["A"], precoloring: rows, labels: rows, puzzle: rows };
  const { scene, lost } = salvage({ ...saved, graph: { expression: "union(1(a), 2(b))" } });
  for (const field of ["precoloring", "labels", "puzzle"])
    assert.deepEqual([...scene[field]], [["a", "A"]]);
  assert.deepEqual(
    lost,
    ["precolor", "label", "puzzle color"].map(
      (noun) => `1 ${noun} of a vertex that does not exist`,
    ),
  );
  const unfinished = { ...saved, graph: { expression: "union(1(a)" } };
  assert.deepEqual(salvage(unfinished), { scene: sceneFromJson(unfinished), lost: [] });
});

test("intervals and a photo keep their sound parts", () => {
  const { scene, lost } = salvage({
    version: 1,
    graph: {
      intervals: [
        ["a", 0, 1],
        ["b", 2, null],
      ],
    },
  });
  assert.deepEqual(
    [[...scene.graph.intervals], lost],
    [[["a", [0, 1]]], ["1 invalid or repeated interval"]],
  );
  const saved = savedAs(FROZEN_PHOTO);
  saved.graph.strokes.splice(1, 0, { color: 9, radius: 1, path: [0, 0] });
  assert.deepEqual(salvage({ ...saved, problem: "mhv", puzzle: [], precoloring: [["C1", "B"]] }), {
    scene: FROZEN_PHOTO,
    lost: ["1 invalid stroke", "1 precolor of a vertex that does not exist", "the saved problem"],
  });
});

test("a later version, and a scene with no graph, are refused", () => {
  assert.throws(() => salvage({ ...savedAs(FROZEN_SCENE), version: 99 }), /later release/);
  const cut = { picture: { width: 2, height: 2, pixels: "AAAA" } };
  for (const json of [null, 3, "text", [], { version: 1 }, { version: 3, graph: cut }])
    assert.throws(() => salvage(json), { name: "FormatError" });
});

test("whatever is spoiled, the result can be saved and read strictly", () => {
  const random = seeded(2);
  const JUNK = [null, -1, 1e12, 0.5, "", "x", "\0", "\ud800", true, [], {}, [[]], ["x", "y"]];
  const slotsIn = (value) =>
    value && typeof value === "object"
      ? Object.keys(value).flatMap((key) => [[value, key], ...slotsIn(value[key])])
      : [];
  let opened = 0;
  for (const _ of range(5000)) {
    const saved = savedAs(random.next() < 0.2 ? FROZEN_PHOTO : randomScene(random, 4));
    for (const [holder, key] of random.shuffle(slotsIn(saved)).slice(0, random.int(1, 4)))
      holder[key] = structuredClone(random.pick(JUNK));
    const before = JSON.stringify(saved);
    let scene;
    try {
      ({ scene } = salvage(saved));
    } catch (error) {
      assert.match(
        error.message,
        /later release|vertices is not valid|scene's picture|limit/,
        before,
      );
      continue;
    }
    assert.deepEqual(sceneFromJson(savedAs(scene)), scene, before);
    assert.equal(JSON.stringify(saved), before);
    opened++;
  }
  assert.ok(opened > 4300, `${opened}`);
});

test("the note names what was lost", () => {
  assert.equal(describeLosses([]), "");
  assert.equal(
    describeLosses(["1 invalid weight", "the saved view"]),
    "This work was damaged, so it opens without 1 invalid weight and the saved view. The rest is as it was saved.",
  );
});
