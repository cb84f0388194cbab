// The switch to the paper's notation, and the expression above the clique-width tables.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importGraph, lessonFromMarkdown } from "happy-coloring";
import { encodeLesson } from "../../build/web/formats/lesson-file.js";
import {
  click,
  expectStatus,
  explore,
  fragmentOf,
  isInSight,
  launchForTests,
  lesson,
  PHONE,
  sceneOf,
  tapVertex,
  waitForText,
} from "../support/browser.mjs";
import { element, notesAddress } from "../support/figures.mjs";

const site = await launchForTests();
const STAR = "precolors: a=A c=B\nview: clique-width 3\n\njoin(1,2, union(1(a), 2(b), 2(c)))";
const theSwitch = (page) => page.getByRole("checkbox", { name: "The paper's notation" });
const mark = (page, text) => page.locator("mark").filter({ hasText: text });
const headingsOf = (page) => page.locator(".lines thead th").allTextContents();
const rowsOf = (page) =>
  page
    .locator(".lines tbody tr")
    .evaluateAll((rows) =>
      rows.map((row) =>
        Array.from(row.querySelectorAll(".state"), (cell) => cell.textContent).join(" "),
      ),
    );

test("the switch turns a table into col and out, and links, Undo and a reload keep it", async () => {
  const page = await site.open(fragmentOf(importGraph(STAR).scene));
  await mark(page, "▲(a), ◆(b)").waitFor();
  await theSwitch(page).check();
  await waitForText(page, "OPT(Φ, col, out)");
  await mark(page, "1(a) ⊕ 2(b)").waitFor();
  assert.deepEqual((await headingsOf(page)).slice(2, -1), ["col1", "col2", "out1", "out2"]);
  // a is A and cannot be happy beside c. b may take either color, and be happy only in A.
  assert.deepEqual((await rowsOf(page)).sort(), ["A A 0 0", "A A 0 A", "A B 0 0"]);
  assert.doesNotMatch(await page.locator("#page").textContent(), /[▲◆]/);

  await click(page, "Change the expression");
  const editor = page.getByLabel("Expression", { exact: true });
  await editor.fill(String.raw`$\eta_{3,7}\left(3(a) \oplus 7(b)\right)$`);
  await expectStatus(page, "2 of 2 vertices happy");
  await mark(page, "3(a) ⊕ 7(b)").waitFor();
  assert.ok(await editor.evaluate((field) => field === document.activeElement));
  await editor.fill(String.raw`\eta_{3,7}(3(a) \otimes 7(b))`);
  await page.getByText("Line 1, column 17").waitFor();
  await click(page, "Done with the expression");
  await page.reload();
  await mark(page, "3(a) ⊕ 7(b)").waitFor();
  assert.equal((await sceneOf(page)).notation, "paper");

  await click(page, "Change the expression");
  await editor.fill("1(a)");
  await theSwitch(page).uncheck();
  await page.locator("#surface").press("Control+z");
  await mark(page, "union(▲(a), ◆(b))").waitFor();
});

test("one switch holds for Intervals, Build and Structure", async () => {
  const page = await site.openView(lesson("09-schedule"), "interval");
  await theSwitch(page).check();
  await waitForText(page, "OPT(i, h, a, u)");
  assert.deepEqual((await headingsOf(page)).slice(-4, -1), ["h happy", "a color", "u other"]);
  await explore(page, "Build");
  await page.getByRole("group", { name: "New vertices get" }).getByText("2").click();
  await tapVertex(page, "Drama");
  await page.locator(".move-list").getByText("2(Drama)").waitFor();
  await explore(page, "Structure");
  await page.locator(".union-tree .union").first().click();
  await page.locator(".node-told").filter({ hasText: "⊕" }).waitFor();
  assert.ok(await theSwitch(page).isChecked());
});

test("on a phone the marked part and the selected row are both in sight", async () => {
  const scene = { ...lesson("05-cograph"), notation: "paper" };
  const page = await site.openView(scene, "clique-width", { step: 9, ...PHONE });
  await page.locator(".lines .selected").waitFor();
  assert.ok(await isInSight(page.locator(".lines .selected th")));
  assert.ok(await isInSight(page.locator(".expression-text")));
  const [box, marked] = await Promise.all(
    [".expression-text", "mark"].map((selector) => page.locator(selector).boundingBox()),
  );
  assert.ok(marked.x < box.x + box.width && marked.x + marked.width > box.x);
});

test("figures and lessons follow the setting without a switch, and show the expression if asked", async () => {
  const figures = ["parts: expression\n", "", "parts: table\n", "parts: expression\nedit: all\n"];
  const markup = figures.map((more) => element(`notation: paper\n${more}${STAR}`)).join("");
  const page = await site.open(await notesAddress(site.home, markup));
  const [alone, whole, table, editable] = await page.locator("happy-coloring").all();
  await mark(alone, "1(a) ⊕ 2(b)").waitFor();
  await mark(whole, "1(a) ⊕ 2(b)").waitFor();
  await table.scrollIntoViewIfNeeded();
  await table.getByText("OPT(Φ, col, out)").last().waitFor();
  await editable.scrollIntoViewIfNeeded();
  await editable.getByRole("button", { name: "Change the expression" }).click();
  await editable.getByLabel("Expression", { exact: true }).fill("1(x) ⊕ 1(y)");
  await mark(editable, "1(x) ⊕ 1(y)").waitFor();
  assert.deepEqual([await theSwitch(page).count(), await table.locator("mark").count()], [0, 0]);

  for (const [parts, marks] of [
    ["", 0],
    ["parts: expression, table\n", 1],
  ]) {
    const markdown = `# L\n\n## A step\n\nWords.\n\n\`\`\`happy\nnotation: paper\n${parts}${STAR}\n\`\`\`\n`;
    const step = await site.open(`#${encodeLesson(lessonFromMarkdown(markdown))}`);
    await waitForText(step, "OPT(Φ, col, out)");
    assert.deepEqual(
      [await theSwitch(step).count(), await step.locator("mark").count()],
      [0, marks],
    );
  }
});
