// Links hold what their maker meant, and those that come mangled or fail to load say so.
import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeLesson } from "../../build/web/formats/lesson-file.js";
import { decodeScene } from "../../build/web/formats/link.js";
import {
  click,
  fragmentOf,
  launchForTests,
  lesson,
  tapVertex,
  waitForText,
} from "../support/browser.mjs";
import { unfold } from "../support/folds.mjs";
import { ask, eventually } from "../support/probe.mjs";
import { openProbed, reload } from "../support/work.mjs";

const site = await launchForTests();
const linkIn = (page) => page.getByLabel("Link", { exact: true }).inputValue();
const stepTitled = (page, title) => page.locator(".page > h2", { hasText: title });

async function withPuzzle() {
  const page = await openProbed(site, fragmentOf(lesson("07-tree")));
  await click(page, "Share");
  await unfold(page, "In class");
  await click(page, "Make it a puzzle");
  return page;
}

test("a puzzle's Lock stays ticked when Share is opened again", async () => {
  const page = await withPuzzle();
  const lock = page.getByRole("checkbox", { name: /^Lock the puzzle/ });
  await lock.check();
  await click(page, "Close");
  await click(page, "Share");
  assert.ok(await lock.isChecked(), "The box is no longer ticked.");
  assert.ok(decodeLesson((await linkIn(page)).split("#")[1]).locked);
});

test("a puzzle's link has its maker's colors only if they ask for that", async () => {
  const page = await withPuzzle();
  await click(page, "Close");
  await waitForText(page, "Your score");
  await click(page, "Paint A");
  await tapVertex(page, "4");
  await waitForText(page, "Your score: 2");
  await click(page, "Share");
  const colors = async () => [...decodeScene(await linkIn(page)).puzzle];
  assert.deepEqual(await colors(), []);
  await page.getByRole("checkbox", { name: /^Include my colors/ }).check();
  await eventually(async () => assert.deepEqual(await colors(), [["4", "A"]]));
});

test("a lesson whose script fails to load keeps its address, so a reload opens it", async () => {
  const before = (each) => each.route(/\/lessons-[^/]*\.js$/, (route) => route.abort());
  const page = await openProbed(site, "#course/chains", { before });
  await page.getByRole("alert").filter({ hasText: "could not be loaded" }).waitFor();
  await ask(page, "settle");
  assert.equal(page.url(), `${site.home}#course/chains`);
  await page.unrouteAll();
  await reload(page);
  await stepTitled(page, "Chains of vertices").waitFor();
});

for (const [ending, title] of [
  ["#course/chains.", "Chains of vertices"],
  ["#course:trees)", "Three colors"],
  ["#course/chains?utm_source=x", "Chains of vertices"],
  ["#course%3Atrees", "Three colors"],
])
  test(`the mangled link ${ending} opens its step, or says what is wrong`, async () => {
    const page = await openProbed(site, ending);
    await stepTitled(page, title).or(page.getByRole("alert")).first().waitFor();
    assert.equal(await page.locator(".fault").count(), 0);
  });

for (const ending of ["#course/nowhere", "#course:nowhere"])
  test(`the link ${ending} says that the course has no such place`, async () => {
    const page = await openProbed(site, ending);
    assert.match(await page.getByRole("alert").innerText(), /step|chapter|nowhere/i);
  });
