// What the command's figures hold, for a scene with a view.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { SaxesParser } from "saxes";
import { importGraph } from "../../build/web/formats/import.js";
import { solveRequest } from "../../build/web/scene/request.js";
import { load } from "../../build/web/solver/load.js";
import { AWKWARD_INTERVALS, exported, SHOWN, shown } from "../support/shown-scenes.mjs";

const happy = await load();
const framesOf = (scene) => exported(scene, "beamer").stdout.split("\\begin{frame}").slice(1);
const svgOf = (scene) => exported(scene, "svg").stdout;
const pathOn = (count) =>
  importGraph(Array.from({ length: count - 1 }, (_, at) => `${at} ${at + 1}\n`).join(""), {
    format: "edge-list",
  }).scene;

function tagsAndTexts(svg) {
  const [tags, texts, parser] = [[], [], new SaxesParser()];
  parser.on("opentag", (tag) => tags.push(tag));
  parser.on("text", (text) => texts.push(text));
  parser.write(svg).close();
  return { tags, texts };
}

test("Intervals has a bar for each interval, and the sweep line at the step's end point", () => {
  const { intervals } = SHOWN.intervals.graph;
  const { tags } = tagsAndTexts(svgOf(SHOWN.intervals));
  const attributesOf = (name, key, value) =>
    tags
      .filter((tag) => tag.name === name && tag.attributes[key] === value)
      .map((tag) => tag.attributes);
  const bars = attributesOf("rect", "height", "16");
  const [sweep] = attributesOf("polyline", "stroke-width", "2");
  assert.equal(bars.length, intervals.size);
  // Drama starts at this step, and a bar reaches 6 past its ends.
  const start = Number(bars[[...intervals.keys()].indexOf("Drama")].x) + 6;
  assert.ok(Math.abs(Number.parseFloat(sweep.points) - start) < 0.2);
});

test("Structure has every vertex as a leaf of its tree", () => {
  const { texts } = tagsAndTexts(svgOf(SHOWN.structure));
  const leaves = texts.flatMap((text) => /^(\d+) [▲◆♣]/.exec(text)?.[1] ?? []);
  assert.deepEqual(leaves.sort(), SHOWN.structure.graph.vertices.toSorted());
});

test("a cut table keeps the drawn row, and counts those that it leaves out", () => {
  const scene = shown(SHOWN.treewidth, "treewidth", 12);
  const { counts } = happy.table({ ...solveRequest(scene), algorithm: "treewidth", step: 12 });
  const [svg, frame] = [svgOf(scene), framesOf(scene)[12]];
  const leftOut = (text) =>
    Number(/([\d,]+) more rows are left out/.exec(text)[1].replace(",", ""));
  assert.equal(svg.match(/class="row"/g).length - 1 + leftOut(svg), counts.lines);
  assert.equal(frame.match(/\$\\Rightarrow\$/g).length + leftOut(frame), counts.lines);
  const [, drawn] = /Row (\d+) is drawn/.exec(svg);
  assert.ok(svg.includes(`>${drawn} ★<`));
  assert.ok(frame.includes(`{${drawn} \\ensuremath{\\star}}`));
});

test("there is a frame for each step, and one with no view", () => {
  const chains = happy.explain(solveRequest(SHOWN["why-edges"])).obstacles.length;
  assert.equal(framesOf(SHOWN.intervals).length, 2 * SHOWN.intervals.graph.intervals.size);
  assert.equal(framesOf(SHOWN.build).length, 1 + SHOWN.build.moves.length);
  assert.equal(
    framesOf(SHOWN["why-edges"]).filter((frame) => /Chain \d+ of/.test(frame)).length,
    chains,
  );
  assert.equal(framesOf(SHOWN.answer).length, 1);
  assert.match(framesOf(SHOWN.reduction).at(-1), /Satisfiable/);
  assert.match(framesOf(SHOWN.unsatisfiable).at(-1), /Unsatisfiable/);
});

test("too many steps are cut with a note, and too large a graph is refused", () => {
  const long = exported(shown(pathOn(105), "interval"), "beamer");
  assert.equal(long.stdout.match(/\\begin\{frame\}/g).length, 200);
  for (const text of [long.stdout, long.stderr]) assert.match(text, /first 200 of 210 steps/);
  const large = exported(pathOn(401), "beamer");
  assert.deepEqual([large.status, large.stdout], [1, ""]);
  assert.match(large.stderr, /too large for a slide/);
});

test("a view that cannot be shown says why, and a puzzle keeps its answer", () => {
  const soft = exported({ ...SHOWN.why, problem: "soft", rho: 0.5 }, "svg");
  assert.match(soft.stderr, /does not take soft happiness/);
  const puzzle = exported({ ...SHOWN.why, puzzle: new Map() }, "beamer");
  assert.match(puzzle.stdout, /\\begin\{frame\}/);
  assert.doesNotMatch(puzzle.stdout, /Why not more|8 of 11/);
});

test("names stay text in the bars, the table and the tree", () => {
  for (const scene of [AWKWARD_INTERVALS, shown(AWKWARD_INTERVALS, "structure")]) {
    const { tags, texts } = tagsAndTexts(svgOf(scene));
    assert.ok(texts.includes("<script>") && !tags.some(({ name }) => name === "script"));
    for (const to of ["tikz", "beamer"]) assert.doesNotMatch(exported(scene, to).stdout, /\\stop/);
  }
});

test("an export has the parts that a figure names", () => {
  const tikzOf = (parts) =>
    execFileSync(process.execPath, ["dist/cli.js", "export", "-", "--to", "tikz"], {
      input: `view: clique-width 3\nparts: ${parts}\n\njoin(1,2, union(1(a), 2(b)))`,
      encoding: "utf8",
    });
  const shownIn = (tikz) => [/tabular/.test(tikz), /text width=10cm/.test(tikz)];
  assert.deepEqual(["none", "table", "move"].map(tikzOf).map(shownIn), [
    [false, false],
    [true, false],
    [false, true],
  ]);
});
