import assert from "node:assert/strict";
import { test } from "node:test";
import { SaxesParser } from "saxes";
import { pictureOf } from "../../build/web/drawing/picture.js";
import { WRITERS } from "../../build/web/formats/export.js";
import { importGraph, importLabels } from "../../build/web/formats/import.js";
import { edgeListText } from "../../build/web/formats/write/edge-list.js";
import { range, seeded } from "../support/random.mjs";
import { AWKWARD_NAMES, randomScene } from "../support/scenes.mjs";

const write = (name, scene) => {
  const coloring = new Map(scene.graph.vertices.map((vertex) => [vertex, scene.colors[0]]));
  return WRITERS.find((writer) => writer.name === name).write(
    pictureOf(scene, scene.graph, coloring),
  );
};
const random = seeded(1);
const scenes = range(300).map(() => randomScene(random));

for (const name of ["dot", "graphml", "dimacs", "scene"]) {
  test(`what we export as ${name}, we import unchanged`, () => {
    for (const scene of scenes) {
      const read = importGraph(Buffer.from(write(name, scene)));
      assert.deepEqual(
        [read.format, read.notes, read.scene.graph, read.scene.precoloring],
        [name, [], scene.graph, scene.precoloring],
      );
      if (name !== "dimacs") assert.deepEqual(read.scene.positions, scene.positions);
      if (name === "scene") assert.deepEqual(read.scene, scene);
    }
  });
}

test("the coloring's CSV gives the precolors back, and no cell is a formula", () => {
  for (const scene of scenes) {
    const text = write("csv", scene);
    assert.throws(() => importGraph(text), /table of vertices/);
    const { labels, notes } = importLabels(Buffer.from(text), scene.graph.vertices);
    assert.deepEqual(labels, scene.precoloring);
    assert.deepEqual(notes, labels.size > 0 ? [] : ["The file precolors no vertex."]);
    assert.doesNotMatch(text, /(^|,)"?[=+@]/m);
  }
});

test("the text pane's edge list gives the graph back", () => {
  for (const { graph } of scenes) {
    const read = importGraph(edgeListText(graph), { format: "edge-list", header: false }).scene
      .graph;
    assert.deepEqual([read.edges, new Set(read.vertices)], [graph.edges, new Set(graph.vertices)]);
  }
});

test("names stay text in SVG and TikZ, and the SVG holds the whole graph", () => {
  const scene = randomScene(random, AWKWARD_NAMES.length);
  const [texts, tags] = [[], []];
  const parser = new SaxesParser();
  parser.on("text", (text) => texts.push(text));
  parser.on("opentag", (tag) => tags.push(tag));
  parser.write(write("svg", scene)).close();
  assert.ok(
    AWKWARD_NAMES.every((name) => texts.includes(name)) &&
      !tags.some(({ name }) => name === "script"),
  );
  const [left, top, width, height] = tags[0].attributes.viewBox.split(" ").map(Number);
  for (const [x, y] of scene.positions.values())
    assert.ok(x > left + 15 && x < left + width - 15 && y > top + 15 && y < top + height - 15);
  const tex = write("tikz", scene);
  for (const escaped of [
    "{a\\_b\\%}",
    "{\\_\\_proto\\_\\_}",
    "{\\textless{}script\\textgreater{}}",
    "{back\\textbackslash{}}",
    "{\\#1}",
  ])
    assert.ok(tex.includes(escaped), escaped);
});

test("TikZ spells Greek and subscripts for any engine, and names the engine for other scripts", () => {
  const withName = (name) =>
    write("tikz", {
      ...randomScene(random, 1),
      title: "",
      note: "",
      puzzle: null,
      colors: [],
      precoloring: new Map(),
      graph: { form: "edges", vertices: [name], edges: [] },
      positions: new Map([[name, [0, 0]]]),
    });
  const greek = withName("α₁");
  assert.ok(greek.includes("\\ensuremath{\\alpha}\\textsubscript{1}"));
  assert.match(greek, /^% It compiles with pdflatex/m);
  assert.match(withName("Жук"), /^% .*Compile with lualatex or xelatex/m);
});
