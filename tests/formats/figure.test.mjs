// A figure's text: what it says, what it refuses, and that every scene survives it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { importGraph, sceneText } from "happy-coloring";
import { LESSONS } from "../../build/web/app/gallery.js";
import { VIEWS } from "../../build/web/app/view-catalog.js";
import { EMPTY_SCENE } from "../../build/web/scene/scene.js";
import { VIEW_NAMES } from "../../build/web/scene/view-names.js";
import { FROZEN_PHOTO } from "../support/photos.mjs";
import { range, seeded, sweep } from "../support/random.mjs";
import { AWKWARD_NAMES, randomScene } from "../support/scenes.mjs";

const FROZEN = readFileSync(new URL("../fixtures/figure-v1/figure.txt", import.meta.url), "utf8");
const sceneOf = (text) => importGraph(text).scene;
const mapOf = (object) => new Map(Object.entries(object));

test("the frozen figure opens whole", () => {
  assert.deepEqual(sceneOf(FROZEN), {
    ...EMPTY_SCENE,
    graph: {
      form: "edges",
      vertices: ["Cy", "Ann", "Bo b", "Di"],
      edges: [
        ["Ann", "Bo b", 2],
        ["Bo b", "Cy"],
      ],
    },
    title: "Two teams",
    note: "A first line\nand a second.",
    problem: "soft",
    rho: "2/3",
    precoloring: mapOf({ Ann: "red", "Bo b": "blue" }),
    colors: ["red", "green", "blue"],
    labels: mapOf({ Ann: "red", "Bo b": "blue", Cy: "red" }),
    view: { name: "summary", step: 0 },
    viewStates: mapOf({ summary: { vertex: "Cy" } }),
    positions: mapOf({ Ann: [0, 0], "Bo b": [90, -40.5], Cy: [180, 0] }),
  });
  assert.deepEqual(
    VIEWS.map(({ name }) => name),
    VIEW_NAMES,
  );
});

test("CRLF, a byte-order mark, an indent and a fence around it read the same", () => {
  const indented = FROZEN.replace(/^(?=.)/gm, "    ");
  for (const text of [
    FROZEN.replaceAll("\n", "\r\n"),
    Buffer.from(`\ufeff${FROZEN}`),
    `\n${indented}\n  `,
    indented.replaceAll("    ", "\t"),
    `\`\`\`happy\n${FROZEN}\`\`\`\n`,
  ])
    assert.deepEqual(sceneOf(text), sceneOf(FROZEN));
});

test("the graph may be in any text format, and what is no scene's is named in a note", () => {
  for (const graph of [
    "a b\nb c",
    "graph { a -- b -- c }",
    "graph LR\na --- b --- c",
    "a: b\nb: a c\nc: b",
    "from,to\na,b\nb,c",
  ]) {
    const { scene, format } = importGraph(`precolors: a=A, c=B\n\n${graph}`);
    assert.deepEqual(
      [format, scene.graph.edges.length, scene.colors],
      ["figure", 2, ["A", "B"]],
      graph,
    );
  }
  const { scene, notes } = importGraph(
    "view: clique-width 3\nrow: 2\nparts: table\nedit: all\n\njoin(1,2, union(1(a), 2(b)))",
  );
  assert.deepEqual(
    [scene.view, scene.viewStates.get("clique-width")],
    [{ name: "clique-width", step: 2 }, { row: 1 }],
  );
  assert.deepEqual(notes, ["Only a live figure or a lesson uses edit."]);
  assert.equal(sceneOf("view: interval\n\na 0 4\nb 1 8\nc 5 9").graph.form, "intervals");
  assert.equal(sceneOf("formula: a or b\nview: reduction").formula, "a or b");
  assert.equal(sceneOf("problem: soft 60%\n\na b").rho, 0.6);
  // These only look like settings.
  for (const text of ["a: b c\nb: a\nc: a", "title: note row\nnote: title\nrow: title"])
    assert.notEqual(importGraph(text).format, "figure");
});

test("a mistake is reported with its line and the nearest valid word", () => {
  for (const [settings, message] of [
    ["precolor: a=A", /^Line 1: .*"precolor" is unknown. Did you mean "precolors"/],
    ["problem: mhe\nveiw: why", /^Line 2: .*Did you mean "view"/],
    ["problem: mhe\nweather: fine", /^Line 2: "weather" is no setting.*There are problem, /],
    ["problem: mhe\na: [0, 3]", /^Line 2: "a" is no setting. Leave a blank line/],
    [
      "problem: mhe\n\nprecolors: Alice=A Bob=B",
      /^Line 3: The setting precolors must stand at the top/,
    ],
    ["precolors: z=A", /"z" is not a vertex. There are Alice, Bob/],
    ["problem: soft", /^Line 1: Soft happiness needs rho/],
    ["problem: mhe 0.5", /^Line 1: .*"0.5" is too much/],
    ["problem: mhe\nproblem: mhv", /^Line 2: problem is set twice/],
    ["view: intervals", /Did you mean "interval"/],
    ["view: why 0", /whole number from 1, and not "0"/],
    ["view: why\nparts: tabel", /^Line 2: .*Did you mean "table"/],
    ["view: why\nedit: colours", /Did you mean "colors"/],
    ["question: optimal", /Did you mean "optimum"/],
    ["question: prove 3", /takes no number/],
    ["question: prove, onw", /Did you mean "own"/],
    ["algorithm: gredy", /Did you mean "greedy"/],
    ["precolors: alice=A", /^Line 1: "alice" is not a vertex. Did you mean "Alice"/],
    ["precolors: Alice=A Alice=B", /twice/],
    ["precolors: Alice A", /Write precolors as a=A b=B. The mistake is at "Alice"/],
    ["precolors: Alice= Bob=B", /The mistake is at "Alice"/],
    ['precolors: Alice="A', /not closed|mistake/],
    ["precolors: Alice=rde\ncolors: red", /^Line 2: .*Did you mean "red"/],
    ["places: Alice=1", /Write places as/],
    ["places: Alice=1,x", /two numbers/],
    ['view: build\nwork: {"move":[]}', /^Line 2: .*Did you mean "moves"/],
    ['view: build\nwork: {"moves":[1]}', /^Line 2: .*moves is not valid/],
    ["view: why\nformat: dto", /Did you mean "dot"/],
    ["view: why\nversion: 2", /later release/],
    ["problem: mhe\nAlice Cy", /^Line 2: "Alice Cy" is no setting. Leave a blank line/],
  ])
    assert.throws(
      () => importGraph(`${settings}\n\nAlice Bob`),
      { name: "FormatError", message },
      settings,
    );
  assert.throws(() => importGraph("problem: mhe\n\n\ngraph {\na -- b\nb -- \n}"), {
    message: /^Line 7: /,
  });
  assert.throws(() => importGraph("precolors: z=A\n\nunion(1(a), 2(b))"), {
    message: /^Line 1: "z" is not a vertex/,
  });
  assert.throws(() => importGraph(`problem: mhe\n\n${"a b\n".repeat(600_000)}`), {
    message: /limit of 2,000,000/,
  });
});

/** Names that readers could take for counts, headings or intervals, beside those that need quotes. */
function anyScene(random) {
  const scene = randomScene(random);
  const { vertices, edges } = scene.graph;
  const style = random.pick([
    (v) => AWKWARD_NAMES[v],
    (v) => `${v}`,
    (v) => `${v + 1}`,
    (v) => ["source", "target", "p", "edge"][v] ?? `v${v}`,
  ]);
  const renamed = (name) => style(vertices.indexOf(name));
  const keyed = (map) => map && new Map(Array.from(map, ([name, value]) => [renamed(name), value]));
  const spans = vertices.map((name) => [
    renamed(name),
    range(2)
      .map(() => random.int(0, 40) / 2)
      .sort((a, b) => a - b),
  ]);
  const graph = random.pick([
    {
      form: "edges",
      vertices: random.shuffle(vertices.map(renamed)),
      edges: edges.map(([u, v, ...weight]) => [renamed(u), renamed(v), ...weight]),
    },
    { form: "intervals", intervals: new Map(spans) },
  ]);
  return {
    ...scene,
    graph,
    positions: random.pick([keyed(scene.positions), new Map()]),
    precoloring: keyed(scene.precoloring),
    puzzle: keyed(scene.puzzle),
    view: random.pick([null, { name: random.pick(VIEW_NAMES), step: random.int(0, 3) }]),
    ...random.pick([{}, { problem: "soft", rho: random.pick([0.35, "2/3", 1e-7]) }]),
    ...random.pick([{}, { moves: [{ kind: "vertex", vertex: renamed(vertices[0]), label: 1 }] }]),
    ...random.pick([{}, { notation: "paper" }]),
    ...random.pick([{}, { note: ' "quoted" \u2028 ```' }, { title: "", note: "" }]),
  };
}

test("seeded scenes, the gallery and a picture go to text and back unchanged, nearly always in plain words", () => {
  const random = seeded(1);
  const scenes = [...LESSONS, EMPTY_SCENE, ...range(sweep(250, 3000)).map(() => anyScene(random))];
  const texts = scenes.map(sceneText);
  for (const [at, scene] of scenes.entries())
    assert.deepEqual(sceneOf(texts[at]), scene, texts[at]);
  assert.deepEqual(sceneOf(sceneText(FROZEN_PHOTO)), FROZEN_PHOTO);
  const inJson = texts.filter((text) => /^\{/m.test(text)).length;
  assert.ok(inJson < 0.05 * texts.length, `${inJson} of ${texts.length} needed JSON`);
  assert.equal(
    sceneText(sceneOf("precolors: a=A c=B\n\na b\nb c")),
    "precolors: a=A c=B\n\na b\nb c\n",
  );
});

test("what a lecturer types in haste is read as meant, or named", () => {
  assert.equal(importGraph("problem: MHE\n\na b").scene.problem, "mhe");
  assert.equal(importGraph("formula: x or y").scene.view.name, "reduction");
  for (const head of ["", "view: interval\n\n"])
    assert.throws(() => importGraph(`${head}a: [0, 3]\nb: [5, 1]\nc: [1, 2]`), {
      message: new RegExp(`^Line ${head ? 4 : 2}: Expected a start and an end`),
    });
  assert.match(`${importGraph("places: a=0,0 b=1,0\n\na b").notes}`, /Line 1: .*on one spot/);
});
