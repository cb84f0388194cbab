import assert from "node:assert/strict";
import { test } from "node:test";
import { load, solveRequest } from "happy-coloring";
import { generate } from "../../build/web/app/generators.js";
import {
  click,
  explore,
  launchForTests,
  lesson,
  namesOf,
  sceneOf,
  waitForText,
} from "../support/browser.mjs";
import { perform } from "../support/course-answers.mjs";

const site = await launchForTests();
const happy = await load();
const RECIPE = { vertices: 45, degree: 5, colors: 3, share: 0.15, seed: 6 };
const marked = (page) => namesOf(page, ".vertex.marked");

test("structure gives the reason for its bound, and a tree whose pieces show in the drawing", async () => {
  const scene = lesson("08-grid");
  const { expression } = happy.analyze({ graph: solveRequest(scene).graph });
  const page = await site.openView(scene, "structure");
  await waitForText(page, "Clique-width 6");
  await page.getByRole("button", { name: /Why at least 6/ }).click();
  assert.deepEqual(await marked(page), expression.obstruction.vertices.toSorted());
  await page.getByRole("button", { name: /in a union of 25 vertices/ }).click();
  assert.equal((await marked(page)).length, 25);
  const piece = page.locator(".union-tree .piece").first();
  const size = Number.parseInt(await piece.innerText(), 10);
  await piece.press("Enter");
  assert.equal((await marked(page)).length, size);
  assert.match(await page.locator(":focus").getAttribute("aria-label"), RegExp(`of ${size} vert`));
  await click(page, "Back to the piece of 25 vertices");
  assert.equal((await marked(page)).length, 25);
  await click(page, "Run the algorithm on these steps");
  await waitForText(page, /1 \/ \d+/);
  assert.equal((await sceneOf(page)).graph.expression, expression.text);
});

test("a search that is open shows its range, and can be stopped and started again", async () => {
  const page = await site.openView(generate("Random", RECIPE), "structure");
  await waitForText(page, /Clique-width between \d+ and \d+/);
  await click(page, "Stop");
  const range = async () => (await page.locator(".view .figure").innerText()).match(/\d+/g);
  const [low, high] = (await range()).map(Number);
  await click(page, "Search for 10 seconds");
  await page.getByRole("button", { name: "Search for 60 seconds" }).waitFor({ timeout: 60_000 });
  const [newLow, newHigh] = (await range()).map(Number);
  assert.ok(low <= newLow && newLow < newHigh && newHigh <= high);
});

test("a generated graph of a chosen width is recognized, and its tables are shown", async () => {
  const page = await site.openView(lesson("01-happy"), "generate");
  await page.getByLabel("Family").selectOption("Chosen clique-width");
  await page.getByRole("spinbutton", { name: "Vertices" }).fill("200");
  await page.getByLabel("Clique-width", { exact: true }).fill("4");
  await click(page, "Generate the graph");
  await explore(page, "Structure");
  await waitForText(page, "Clique-width 4");
  await explore(page, "Clique-width");
  await waitForText(page, /1 \/ \d+/);
});

test("the builder names a dead end at the move that made it, and its hints finish the graph", async () => {
  const page = await site.openView(lesson("01-happy"), "build", { hasTouch: true });
  await click(page, "A pentagon");
  await waitForText(page, "3 can do it, and no fewer");
  await perform(page, "a @2 b a b @3 c a c");
  await waitForText(page, "every way to go on from these pieces needs more than 3 labels");
  await perform(page, "d");
  await waitForText(page, "Take 2 steps back");
  await perform(page, "d a d a");
  await waitForText(page, "Still a dead end. The target has no edge");
  for (const _ of ["join", "union", "d", "union"]) await click(page, "Take back");

  const hint = page.getByText(/can finish it|That finishes it/);
  for (let isLast = false; !isLast; ) {
    await click(page, "Suggest a move");
    const text = await hint.innerText();
    const [first, second] = text.match(/[▲◆]|♣\ufe0e/g) ?? [];
    const [vertex, other] = Array.from(text.matchAll(/\{(\w)/g), ([, name]) => name);
    const piece = page.locator(".pieces li").filter({ hasText: new RegExp(`\\b${vertex}\\b`) });
    const tapLabel = (symbol) => piece.getByRole("button", { name: symbol }).click();
    if (text.startsWith("Add")) {
      await click(page, first);
      await perform(page, text.split(" ")[3]);
    } else if (text.startsWith("Unite")) {
      await perform(page, `${vertex} ${other}`);
    } else {
      await tapLabel(first);
      await (text.includes("join") ? tapLabel(second) : click(page, second));
    }
    isLast = text.includes("That finishes it");
  }
  await waitForText(page, "It is built, with 3 labels.");
  await click(page, "Start over");
  await click(page, "Fewer labels");
  await waitForText(page, "This graph cannot be built with 2 labels.");
});
