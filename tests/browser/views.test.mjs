// Each view's figures, against the API.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load, solveRequest } from "happy-coloring";
import { generate } from "../../build/web/app/generators.js";
import {
  centerOf,
  click,
  downloadOf,
  expectStatus,
  explore,
  launchForTests,
  lesson,
  namesOf,
  openFile,
  sceneOf,
  tapVertex,
  waitForText,
} from "../support/browser.mjs";

const site = await launchForTests();
const happy = await load();
const { openView } = site;

test("structure shows the classes and the width, and a failing class's witness", async () => {
  const scene = lesson("08-grid");
  const { classes, expression, witnesses } = happy.analyze({ graph: solveRequest(scene).graph });
  const page = await openView(scene, "structure");
  await waitForText(page, `Clique-width ${expression.width}`);
  for (const [name, holds] of Object.entries(classes)) {
    assert.match(
      await page.locator(`[data-class=${name}] strong`).innerText(),
      holds ? /yes$/ : /no$/,
    );
    await page.locator(`[data-class=${name}]`).click();
    assert.deepEqual(await namesOf(page, ".vertex.marked"), witnesses[name].toSorted());
  }
});

test("your turn hides the optimum, scores live, and hints its way to the optimum", async () => {
  const scene = lesson("07-tree");
  const { value } = happy.solve(solveRequest(scene));
  const page = await site.open();
  await explore(page, "Gallery");
  await page.getByRole("button", { name: /^7\. A tree/ }).click();
  await explore(page, "Your turn");
  await expectStatus(page, "0 of 15 vertices happy");
  assert.doesNotMatch(
    await page.locator("#caption, #answer, #panel").allInnerTexts().then(String),
    new RegExp(`\\b${value}\\b`),
  );
  await tapVertex(page, "4");
  await waitForText(page, "Your score: 2");
  await click(page, "Paint C");
  await tapVertex(page, "2", "3");
  for (
    let hints = 0;
    !/That is optimal/.test(await page.locator("#panel-body").innerText());
    hints++
  ) {
    assert.ok(hints < 20);
    const before = await page.locator("#surface").innerHTML();
    await click(page, "Hint");
    await page.waitForFunction(
      (old) => document.querySelector("#surface").innerHTML !== old,
      before,
    );
  }
  await expectStatus(page, `${value} of 15 vertices happy with your colors`);
  await click(page, "Start over");
  await tapVertex(page, "4");
  await click(page, "Reveal the optimum");
  await waitForText(page, `The optimum is ${value}, and you had `);
});

test("a puzzle outlasts its panel, and no other view gives its optimum away", async () => {
  const page = await openView({ ...lesson("07-tree"), puzzle: new Map([["4", "A"]]) }, "puzzle");
  await click(page, "Close the panel");
  await click(page, "Explore");
  await click(page, "Treewidth");
  await waitForText(page, "could give its answer away");
  await expectStatus(page, "2 of 15 vertices happy with your colors");
  assert.equal(await page.getByRole("button", { name: "Why not more?" }).isVisible(), false);
  await click(page, "Leave the puzzle");
  await expectStatus(page, "10 of 15 vertices happy proven optimal");
  await page.locator("table.lines").waitFor();
});

test("a notice keeps clear of the caption, and goes with its file", async () => {
  const page = await site.open();
  await openFile(page, "counts.txt", "4 3\n1 2\n2 3\n2 3");
  await page.locator(".notice").waitFor();
  const isClear = () =>
    document.querySelector(".notice").getBoundingClientRect().top >=
    document.querySelector("#caption").getBoundingClientRect().bottom;
  await page.waitForFunction(isClear);
  await explore(page, "Gallery");
  await page.getByRole("button", { name: /^7\. A tree/ }).click();
  await expectStatus(page, "10 of 15");
  assert.equal(await page.locator(".notice").count(), 0);
});

test("compare runs every algorithm that applies", async () => {
  const scene = lesson("03-greedy");
  const page = await openView(scene, "compare");
  await waitForText(page, /greedy falls short by 3.*largest table of clique-width has \d+ rows/s);
  for (const problem of ["mhv", "mhe"]) {
    const { algorithm: _, ...request } = { ...solveRequest(scene), problem };
    const names = happy
      .plan(request)
      .algorithms.filter(({ applies }) => applies)
      .map(({ name }) => name);
    assert.equal(
      await page.locator(`.chart[data-problem=${problem}] tbody tr`).count(),
      names.length,
    );
    for (const algorithm of names) {
      const { value, stats } = happy.solve({ ...request, algorithm });
      const [shown, largest, states] = await page
        .locator(`.chart[data-problem=${problem}] [data-algorithm=${algorithm}] td`)
        .allInnerTexts();
      assert.equal(Number.parseInt(shown, 10), value);
      if (!(stats.largestTable >= 1000)) assert.equal(largest, `${stats.largestTable ?? "–"}`);
      if (stats.states < 1000) assert.equal(Number(states), stats.states);
    }
  }
});

test("the gallery opens every lesson, solved", async () => {
  const page = await site.open();
  await explore(page, "Gallery");
  await page.locator(".view .choice").first().waitFor();
  const count = await page.locator("#panel .choice").count();
  for (let at = 0; at < count; at++) {
    await explore(page, "Gallery");
    await page.locator("#panel .choice").nth(at).click();
    const scene = await sceneOf(page);
    const { value, total } = happy.solve(solveRequest(scene));
    await (scene.formula
      ? waitForText(page, /Satisfiable\. The|Unsatisfiable\. No/)
      : expectStatus(page, `${value} of ${total} `));
    assert.match(scene.note, /Try it: .*\?/);
  }
  assert.ok(count >= 12);
});

test("the edge list and the drawing follow each other", async () => {
  const page = await openView(lesson("02-two-problems"), "text");
  const text = page.getByRole("textbox", { name: "Edge list" });
  await tapVertex(page, "5", "6");
  assert.match(await text.inputValue(), /4 7\n5 6\n$/);
  await text.fill("4 2\n2 3\n3 4\n");
  await expectStatus(page, "4 of 4 vertices happy");
  await text.fill("a b c d");
  await waitForText(page, "Line 1: Expected two vertices");
  await text.fill("2 7");
  await expectStatus(page, "0 of 2 vertices happy");
});

test("5,000 vertices go on a canvas and can be painted; far more are solved without a drawing", async () => {
  const page = await openView(lesson("01-happy"), "generate");
  const generated = async (family, vertices) => {
    await page.getByLabel("Family").selectOption(family);
    await page.getByRole("spinbutton", { name: "Vertices" }).fill(String(vertices));
    await click(page, "Generate the graph");
    const scene = generate(family, { vertices, degree: 3, colors: 3, share: 0.15, seed: 1 });
    await expectStatus(
      page,
      new RegExp(
        `^${happy.solve(solveRequest(scene)).value.toLocaleString("en-US").replace(",", ",?")} of .* proven optimal`,
      ),
    );
    return scene;
  };
  const { precoloring } = await generated("Grid", 5000);
  await page.locator("#surface canvas").waitFor();
  assert.equal(await page.locator(".vertex").count(), 0);
  await click(page, "Add a color");
  await page.mouse.click(...(await centerOf(page.locator("#surface"))));
  assert.deepEqual(
    [
      [...precoloring.values()].includes("D"),
      [...(await sceneOf(page)).precoloring.values()].includes("D"),
    ],
    [false, true],
  );
  await generated("Tree", 30_000);
  assert.equal(
    String(await downloadOf(page, "Download the coloring"))
      .trim()
      .split("\n").length,
    30_001,
  );
});
