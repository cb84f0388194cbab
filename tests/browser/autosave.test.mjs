import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  click,
  expectStatus,
  explore,
  fragmentOf,
  launchForTests,
  lesson,
  openFile,
  sceneOf,
} from "../support/browser.mjs";
import { FROZEN_SCENE } from "../support/scenes.mjs";

const site = await launchForTests();
const slotsOf = (page) =>
  page.evaluate(() =>
    Object.values(localStorage)
      .map((text) => JSON.parse(text).scene.graph.vertices.length)
      .sort(),
  );

async function addVertex(page, at, total) {
  await page.mouse.click(100 + 60 * at, 560);
  await expectStatus(page, `of ${total} vertices`);
  await page.waitForFunction(
    (count) =>
      Object.values(localStorage).some(
        (text) => JSON.parse(text).scene.graph.vertices.length === count,
      ),
    total,
  );
}

const fill = () => {
  for (let size = 2 ** 22, at = 0; size >= 1; at++) {
    try {
      localStorage.setItem(`x${at}`, "x".repeat(size));
    } catch {
      size /= 2;
    }
  }
};

async function withWork() {
  const context = await site.newContext();
  const page = await site.open("", { context });
  await expectStatus(page, "8 of 11");
  await addVertex(page, 0, 12);
  return { context, page };
}

test("a reload keeps the work, even at once after an edit", async () => {
  const { page } = await withWork();
  await page.mouse.click(300, 560);
  await page.reload();
  await expectStatus(page, "10 of 13");
});

test("two tabs keep their own work", async () => {
  const { context, page } = await withWork();
  const second = await site.open("", { context });
  await expectStatus(second, "9 of 12");
  await addVertex(second, 1, 13);
  await page.reload();
  await expectStatus(page, "9 of 12");
  assert.deepEqual(await slotsOf(page), [12, 13]);
});

test("a link wins over saved work without destroying it, and a damaged one changes nothing", async () => {
  const { page } = await withWork();
  const link = fragmentOf(lesson("02-two-problems"));
  await page.goto(site.home + link.slice(0, -9));
  assert.match(await page.getByRole("alert").innerText(), /cut short or damaged/);
  await page.reload();
  await expectStatus(page, "9 of 12");
  await page.goto(site.home + link);
  await expectStatus(page, "2 of 7");
  await click(page, "Edit");
  await addVertex(page, 0, 8);
  await page.reload();
  await expectStatus(page, "3 of 8");
  await click(page, "Open");
  await page.getByRole("button", { name: /^12 vertices/ }).click();
  await expectStatus(page, "9 of 12");
});

test("opening an example leaves the work before it saved", async () => {
  const { page } = await withWork();
  await explore(page, "Gallery");
  await page.getByRole("button", { name: /^3\. / }).click();
  await page.reload();
  await expectStatus(page, "3 of 9");
  assert.deepEqual(await slotsOf(page), [12]);
});

test("a full or blocked storage is told, with a way out", async () => {
  const block = () =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("no", "SecurityError");
      },
    });
  for (const [script, message] of [
    [fill, /storage is full/],
    [block, /does not let the page save/],
  ]) {
    const page = await site.open("", { before: (each) => each.addInitScript(script) });
    await expectStatus(page, "8 of 11");
    await page.mouse.click(100, 560);
    assert.match(await page.getByRole("alert").innerText(), message);
    assert.ok(await page.getByRole("alert").getByRole("button", { name: "Download" }).isVisible());
  }
});

test("a version 1 autosave opens whole, and a damaged one is reported and kept", async () => {
  const frozen = readFileSync(new URL("../fixtures/v1/autosave.json", import.meta.url), "utf8");
  const holding = (text) =>
    site.open("", {
      before: (page) =>
        page.addInitScript((value) => localStorage.setItem("happy-coloring/work/old", value), text),
    });
  assert.deepEqual(await sceneOf(await holding(frozen)), FROZEN_SCENE);
  const page = await holding(frozen.slice(0, 50));
  assert.match(
    await page.getByRole("alert").innerText(),
    /could not be opened, and was left as it is/,
  );
  await expectStatus(page, "8 of 11");
});

test("a graph that is laid out as it opens leaves the earlier work in its slot", async () => {
  const { page } = await withWork();
  await openFile(page, "path.txt", "a b\nb c\n");
  await expectStatus(page, "3 of 3");
  await click(page, "Explore");
  await click(page, "Generate");
  await click(page, "Generate the graph");
  await expectStatus(page, "of 30");
  await page.reload();
  await expectStatus(page, "of 30");
  assert.deepEqual(await slotsOf(page), [12, 3]);
});

test("work that is brought back into a full storage is marked as not saved, by name", async () => {
  const { page } = await withWork();
  await click(page, "Open");
  await click(page, "Delete 12 vertices");
  await page.locator("#saved-work[aria-busy=false] .deleted").waitFor();
  await page.evaluate(fill);
  await click(page, "Bring back 12 vertices");
  await page.locator(".saved li").getByText("not saved: only in this tab").waitFor();
  await page.keyboard.press("Escape");
  assert.match(await page.getByRole("alert").innerText(), /“12 vertices” are not saved/);
});

test("a reload at once after the first edit of a link shows the edit", async () => {
  const page = await site.open(fragmentOf(lesson("02-two-problems")));
  await expectStatus(page, "2 of 7");
  await page.locator("#surface").press("n");
  await page.reload();
  await expectStatus(page, "3 of 8");
});
