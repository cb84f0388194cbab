import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { constants, deflateRawSync } from "node:zlib";
import { importGraph } from "../../build/web/formats/import.js";
import { decodeScene, encodeScene, linkTo } from "../../build/web/formats/link.js";
import { EMPTY_SCENE } from "../../build/web/scene/scene.js";
import { denseGraph } from "../support/families.mjs";
import { range, seeded } from "../support/random.mjs";
import { FROZEN_SCENE, randomScene } from "../support/scenes.mjs";

const frozen = (name) => readFileSync(new URL(`../fixtures/v1/${name}`, import.meta.url), "utf8");

test("version 1 links and files open whole", () => {
  const [edges, expression, intervals] = frozen("links.txt")
    .trim()
    .split("\n")
    .map((link) => decodeScene(link));
  assert.deepEqual(edges, FROZEN_SCENE);
  assert.deepEqual(expression.graph, {
    form: "expression",
    expression: "join(1,2, union(1(1), 2(2)))",
  });
  assert.deepEqual(
    [...intervals.graph.intervals, ...intervals.precoloring],
    [
      ["2", [0, 1.5]],
      ["1", [1, 3]],
      ["1", "A"],
    ],
  );
  assert.deepEqual(importGraph(frozen("scene.json")).scene, FROZEN_SCENE);
});

test("any scene comes back from its link, with the graph in its own form", () => {
  const random = seeded(1);
  for (const _ of range(500)) {
    const scene = randomScene(random);
    const intervals = new Map(
      scene.graph.vertices.map((name) => [name, [-random.next(), random.int(0, 9)]]),
    );
    for (const graph of [
      scene.graph,
      { form: "intervals", intervals },
      { form: "expression", expression: "1(a) ⊕ 2(b)" },
    ]) {
      assert.deepEqual(decodeScene(linkTo("https://example.org/#old", { ...scene, graph })), {
        ...scene,
        graph,
      });
    }
  }
  assert.deepEqual(decodeScene(encodeScene(EMPTY_SCENE)), EMPTY_SCENE);
});

test("a drawn graph of 30 vertices and 60 edges takes under 600 characters", () => {
  const random = seeded(2);
  for (const _ of range(50)) {
    const vertices = range(30).map((v) => `${v + 1}`);
    const edges = random
      .shuffle(denseGraph(random, 30, 1).edges)
      .slice(0, 60)
      .map((edge) => random.shuffle(edge).map((v) => vertices[v]));
    const positions = new Map(
      vertices.map((v) => [v, [random.int(-600, 600), random.int(-300, 300)]]),
    );
    const precoloring = new Map(
      random
        .shuffle(vertices)
        .slice(0, 8)
        .map((v) => [v, random.pick([..."ABC"])]),
    );
    const link = linkTo("https://example.github.io/happy-coloring/", {
      ...EMPTY_SCENE,
      graph: { form: "edges", vertices, edges },
      positions,
      precoloring,
      colors: [..."ABC"],
    });
    assert.ok(link.length < 600, `${link.length}`);
  }
});

test("a link cut or changed anywhere is refused, never misread", () => {
  const link = encodeScene(FROZEN_SCENE);
  for (let at = 3; at < link.length - 1; at++) {
    for (const broken of [
      link.slice(0, at),
      link.slice(0, at) + (link[at] === "A" ? "B" : "A") + link.slice(at + 1),
    ]) {
      assert.throws(() => decodeScene(broken), /cut short or damaged/);
    }
  }
  assert.deepEqual(decodeScene(`${link}).`), FROZEN_SCENE);
  assert.throws(() => decodeScene("v9.AAAA"), /later release/);
  assert.throws(
    () => importGraph(frozen("scene.json").replace('"version":1', '"version":9')),
    /later release/,
  );
});

function forged(deflated) {
  let hash = 0x811c9dc5;
  for (const byte of deflated) hash = Math.imul(hash ^ byte, 0x01000193);
  return `v1.${Buffer.concat([Buffer.from([hash ^ (hash >>> 24), hash >>> 8, hash >>> 16]), deflated]).toString("base64url")}`;
}

test("a link that unpacks to gigabytes, or declares billions of vertices, is refused within 128 MB", () => {
  const megabyte = deflateRawSync(Buffer.alloc(2 ** 20, " "), {
    finishFlush: constants.Z_FULL_FLUSH,
  });
  const script = `import { decodeScene } from "happy-coloring"; import { readFileSync } from "node:fs"; decodeScene(readFileSync(0, "utf8"));`;
  for (const deflated of [
    Buffer.concat(range(4096).map(() => megabyte)),
    deflateRawSync("[2000000000,2000000000,[],[],[],null]"),
  ]) {
    const { stderr } = spawnSync(
      process.execPath,
      ["--max-old-space-size=128", "--input-type=module", "-e", script],
      { input: forged(deflated), encoding: "utf8", timeout: 20_000 },
    );
    assert.match(stderr, /FormatError: .*more than the limit/);
  }
});

test("a scene with any field spoiled is refused", () => {
  const saved = JSON.parse(frozen("scene.json"));
  const spoiled = [
    { graph: { vertices: ["a"], edges: [["a", "b"]] } },
    { graph: { vertices: ["a", "a"], edges: [] } },
    { precoloring: [["z", "red"]] },
    { precoloring: [["a", "green"]] },
    { positions: [["a", "x", 0]] },
    { problem: "max" },
    { algorithm: 3 },
    { view: { name: "a", step: -1 } },
    { title: {} },
  ];
  for (const change of spoiled)
    assert.throws(() => importGraph(JSON.stringify({ ...saved, ...change })), /In the scene/);
});

test("the frozen file and link of version 2 open with their decimal weights", () => {
  const edges = [
    ["a", "b", 0.15],
    ["b", "__proto__"],
  ];
  const expected = { ...FROZEN_SCENE, graph: { ...FROZEN_SCENE.graph, edges }, title: "Version 2" };
  const sample = (name) => readFileSync(new URL(`../fixtures/v2/${name}`, import.meta.url), "utf8");
  assert.deepEqual(importGraph(sample("scene.json")).scene, expected);
  assert.deepEqual(decodeScene(sample("link.txt")), expected);
  assert.match(encodeScene(expected), /^v2\./);
  assert.match(encodeScene(FROZEN_SCENE), /^v1\./);
});
