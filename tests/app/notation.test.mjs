// The tables and the expression in the paper's notation, against the paper's own definitions.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importGraph, load } from "happy-coloring";
import { inPaperSymbols } from "../../build/web/telling/build/paper-symbols.js";
import { expressionAround } from "../../build/web/telling/clique-width/expression.js";
import { runCliqueWidth } from "../../build/web/telling/clique-width/run.js";
import { runIntervals } from "../../build/web/telling/interval/run.js";
import { say, textOf } from "../../build/web/telling/prose.js";
import { snippetsOf } from "../../build/web/telling/snippets.js";
import { edgeSet } from "../support/definitions.mjs";
import { randomExpression } from "../support/instances.mjs";
import { edgeTable, graphsOf, intervalTable, vertexTable } from "../support/paper-tables.mjs";
import { range, seeded, sweep } from "../support/random.mjs";

const happy = await load();
const asking = { client: happy };
const plain = (words) => textOf(say`${words}`);

function caseOf(random, problem, graph, vertices) {
  const precoloring = Object.fromEntries(
    vertices
      .filter((_, at) => at === 0 || random.next() < 0.4)
      .map((v) => [v, random.pick([..."ABC"])]),
  );
  const { scene } = importGraph(JSON.stringify({ problem, graph, precoloring }));
  const used = Object.values(precoloring);
  return { scene, precoloring, colors: scene.colors.filter((color) => used.includes(color)) };
}

/** A step's kept rows as a reader sees them, without the columns that are no argument of OPT. */
function shownTable(run, step) {
  const table = happy.table({ ...run.request, step, removed: false, maxLines: 2000 });
  const { headings, cells, forgotten = [], grayed = [] } = run.tell(table);
  const symbolOf = (heading) =>
    snippetsOf(heading)
      .flatMap(({ text, look }) => (look === "small" ? [] : text))
      .join("");
  const argumentsOf = (line) =>
    cells(line).flatMap((cell, at) =>
      [...forgotten, ...grayed].includes(at) ? [] : `${symbolOf(headings[at])}=${plain(cell)}`,
    );
  return new Map(table.lines.map((line) => [argumentsOf(line).join(" "), line.value]));
}

/** Calls `check` with the shown table and the arguments of the paper's, at each step of seeded cases. */
async function forEachStep(problem, check) {
  const random = seeded(1);
  for (const _ of range(sweep(150, 1500))) {
    const { given, graph } = randomExpression(random, random.int(2, 6), 3);
    const { scene, precoloring, colors } = caseOf(random, problem, given, graph.vertices);
    const found = await runCliqueWidth(scene, asking);
    const graphs = graphsOf(found.vocabularyIn("paper").steps);
    assert.deepEqual(edgeSet(graphs.at(-1).edges), edgeSet(graph.edges));
    for (const [step, part] of graphs.entries()) {
      const { kind, live } = found.vocabularyIn("paper").steps[step];
      // The table of an isolated vertex shows its color, and has no arguments.
      if (kind === "vertex" && live.length === 0) continue;
      check(shownTable(found.runIn("paper"), step), [part, graphs.at(-1), precoloring, colors]);
    }
  }
}

test("the interval table is the paper's OPT(i, h, a, u), cell for cell", async () => {
  const random = seeded(1);
  for (const _ of range(sweep(100, 1000))) {
    const n = random.int(1, 6);
    const ends = random.shuffle(range(2 * n));
    const intervals = Object.fromEntries(
      range(n).map((v) => [`v${v}`, ends.slice(2 * v, 2 * v + 2).sort((a, b) => a - b)]),
    );
    const { scene, precoloring, colors } = caseOf(
      random,
      "mhv",
      { intervals },
      Object.keys(intervals),
    );
    const run = (await runIntervals(scene, scene.graph.intervals, asking)).runIn("paper");
    for (const step of range(2 * n))
      assert.deepEqual(
        shownTable(run, step),
        intervalTable(intervals, precoloring, colors, step + 1),
      );
  }
});

test("the MHE table is the paper's OPT(Φ, n), cell for cell", () =>
  forEachStep("mhe", (shown, definition) => assert.deepEqual(shown, edgeTable(...definition))));

test("the paper's OPT(Φ, col, out) is −∞, or the best of our rows with its col, and its out or 0", async () => {
  const differences = { outWithNoneHappy: 0, needThatCannotBeMet: 0 };
  await forEachStep("mhv", (shown, definition) => {
    const papers = vertexTable(...definition);
    for (const [cell, value] of papers) {
      const fits = (each) => /^out.*=0$/.test(each) || cell.split(" ").includes(each);
      const rows = [...shown].filter(([row]) => row.split(" ").every(fits));
      assert.equal(Math.max(...rows.map(([, worth]) => worth)), value, cell);
      if (!shown.has(cell)) differences.outWithNoneHappy++;
    }
    differences.needThatCannotBeMet += [...shown.keys()].filter((row) => !papers.has(row)).length;
  });
  // Both of the differences that the view names do occur.
  assert.ok(Object.values(differences).every((count) => count > 0));
});

async function marked(expression, notation, step, most = 100) {
  const found = await runCliqueWidth(importGraph(expression).scene, asking);
  const { before, marked: own, after } = expressionAround(found.vocabularyIn(notation), step, most);
  return `${plain(before)}[${plain(own)}]${plain(after)}`;
}

test("each step marks its subexpression, and labels keep the numbers that were typed", async () => {
  const typed = "rename(5,2, join(2,5, union(2(a), 5(b), union(2(c), 5(d)))))";
  for (const [notation, step, text] of [
    ["paper", 1, "ρ5→2(η2,5(2(a) ⊕ [5(b)] ⊕ (2(c) ⊕ 5(d))))"],
    ["paper", 2, "ρ5→2(η2,5([2(a) ⊕ 5(b)] ⊕ (2(c) ⊕ 5(d))))"],
    ["paper", 5, "ρ5→2(η2,5(2(a) ⊕ 5(b) ⊕ [(2(c) ⊕ 5(d))]))"],
    ["paper", 7, "ρ5→2([η2,5(2(a) ⊕ 5(b) ⊕ (2(c) ⊕ 5(d)))])"],
    [undefined, 6, "rename(◆,▲, join(▲,◆, [union(▲(a), ◆(b), union(▲(c), ◆(d)))]))"],
  ])
    assert.equal(await marked(typed, notation, step), text);
  assert.equal(await marked(typed, "paper", 3, 4), "… [2(c)] ⊕ 5(d) …");
  assert.equal(await marked(typed, "paper", 8, 3), "[ρ5→2(η2,5(… ⊕ …))]");
});

test("the expression as it is shown reads back as the same graph", async () => {
  const random = seeded(2);
  for (const _ of range(100)) {
    const { given, graph } = randomExpression(random, random.int(1, 7), 3);
    const expression = (await marked(given.expression, "paper", 0, 1000)).replace(/[[\]]/g, "");
    assert.deepEqual(
      edgeSet(happy.listGraph({ graph: { expression } }).edges),
      edgeSet(graph.edges),
    );
  }
});

test("Build writes a piece with the paper's symbols, and leaves names alone", () => {
  assert.equal(
    inPaperSymbols('rename(3,1, join(1,3, union(1("union(a, b)"), union(3(b), 3(c)))))'),
    'ρ₃→₁(η₁,₃(1("union(a, b)") ⊕ (3(b) ⊕ 3(c))))',
  );
});
