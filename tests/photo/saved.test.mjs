import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { renameColor, renameVertex } from "../../build/web/app/edits.js";
import { importGraph } from "../../build/web/formats/import.js";
import { decodeScene, encodeScene } from "../../build/web/formats/link.js";
import { sceneFromJson, sceneToJson } from "../../build/web/formats/scene-file.js";
import { PHOTO_EXAMPLES, sceneOfPhoto } from "../../build/web/photo/examples.js";
import { SAMPLE_NAMES } from "../../build/web/photo/photo.js";
import { rasterOf } from "../../build/web/photo/samples.js";
import { FormatError } from "../../build/web/scene/errors.js";
import { solveRequest } from "../../build/web/scene/request.js";
import { sceneInSlot } from "../support/apps.mjs";
import { FROZEN_PHOTO, randomRaster, randomStrokes } from "../support/photos.mjs";
import { range, seeded } from "../support/random.mjs";
import { FROZEN_SCENE } from "../support/scenes.mjs";

const frozen = (name) => readFileSync(new URL(`../fixtures/v3/${name}`, import.meta.url), "utf8");
const digest = (data) => createHash("sha256").update(data).digest("hex").slice(0, 16);
const LABELED = {
  ...FROZEN_SCENE,
  labels: new Map(
    FROZEN_SCENE.graph.vertices.map((name, at) => [name, FROZEN_SCENE.colors[at % 2]]),
  ),
};

test("version 3 files, links and autosaved work open whole, as the same instance", async () => {
  const [own, sample, labeled] = frozen("links.txt")
    .trim()
    .split("\n")
    .map((link) => decodeScene(link));
  assert.deepEqual(importGraph(frozen("picture.json")).scene, FROZEN_PHOTO);
  assert.deepEqual(own, FROZEN_PHOTO);
  assert.deepEqual(importGraph(frozen("labels.json")).scene, LABELED);
  assert.deepEqual(labeled, LABELED);
  assert.deepEqual(await sceneInSlot(frozen("autosave.json")), FROZEN_PHOTO);
  assert.deepEqual(
    [own, sample].map((scene) => digest(JSON.stringify(solveRequest(scene)))),
    ["233da0bc0fc5b493", "13fc27761496ffcd"],
  );
});

test("the samples' pixels never change, since links hold only their names", () => {
  assert.deepEqual(
    SAMPLE_NAMES.map((name) => digest(rasterOf(name).rgba)),
    ["b9734465b1c1ad91", "a5c7475900b573d9", "251efb4ece232e72"],
  );
  for (const scene of Object.values(PHOTO_EXAMPLES)) {
    assert.deepEqual(decodeScene(encodeScene(scene)), scene);
    assert.ok(encodeScene(scene).length < 700);
  }
});

test("any picture comes back from its file, and a large one is refused a link", () => {
  const random = seeded(1);
  for (const _ of range(100)) {
    const raster = randomRaster(random, random.int(1, 30), random.int(1, 30));
    const bare = sceneOfPhoto(raster, "A picture");
    const scene = {
      ...bare,
      graph: { ...bare.graph, strokes: randomStrokes(random, raster, 5, 5, 9) },
    };
    assert.deepEqual(sceneFromJson(JSON.parse(JSON.stringify(sceneToJson(scene)))), scene);
    assert.deepEqual(decodeScene(encodeScene(scene)), scene);
  }
  assert.throws(
    () => encodeScene(sceneOfPhoto(randomRaster(random, 100, 100), "")),
    /picture is too large for a link/,
  );
});

test("a damaged picture is refused with its cause", () => {
  const saved = JSON.parse(frozen("picture.json"));
  const { picture } = saved.graph;
  const stroke = (change) => ({ strokes: [{ color: 1, radius: 1, path: [0, 0], ...change }] });
  const toAndFro = range(40_000).flatMap((at) => [at % 2 === 0 ? 0 : 23, 0]);
  for (const [change, cause] of [
    [{ picture: { ...picture, pixels: picture.pixels.slice(0, -40) } }, /cut short or damaged/],
    [{ picture: { ...picture, pixels: `AAAA${picture.pixels.slice(4)}` } }, /cut short or damaged/],
    [{ picture: { ...picture, height: picture.height - 1 } }, /cut short or damaged/],
    [{ picture: { ...picture, height: picture.height + 1 } }, /cut short or damaged/],
    [{ picture: { ...picture, width: 1e6 } }, /more than the limit of 500,000/],
    [{ picture: { ...picture, width: 0.5 } }, /size is not valid/],
    [{ picture: null }, /size is not valid/],
    [{ picture: { sample: "__proto__" } }, /not one of fruit/],
    [{ contrast: -1 }, /contrast must be from 0 to 16/],
    [{ strokes: {} }, /not a list/],
    [stroke({ color: 9 }), /stroke 1 has a color that the scene lacks/],
    [stroke({ radius: 1e6 }), /radius/],
    [stroke({ path: [24, 0] }), /inside the picture/],
    [stroke({ path: [1] }), /path/],
    [stroke({ path: toAndFro }), /pixels of strokes are more than the limit/],
  ]) {
    assert.throws(
      () => sceneFromJson({ ...saved, graph: { ...saved.graph, ...change } }),
      (error) => error instanceof FormatError && cause.test(error.message),
      String(cause),
    );
  }
  assert.throws(
    () => sceneFromJson({ ...saved, problem: "mhv" }),
    /a picture needs the problem "mhe"/,
  );
  assert.throws(() => sceneFromJson({ ...saved, puzzle: [] }), /a picture has strokes/);
});

test("true labels and strokes follow a renaming", () => {
  const [vertex, color] = [...LABELED.labels][0];
  const renamed = renameColor(renameVertex(LABELED, LABELED.graph, vertex, "new"), color, "teal");
  assert.equal(decodeScene(encodeScene(renamed)).labels.get("new"), "teal");
  const { precoloring } = solveRequest(renameColor(FROZEN_PHOTO, "sky", "air"));
  assert.deepEqual([...new Set(Object.values(precoloring))], ["air", "B"]);
});
