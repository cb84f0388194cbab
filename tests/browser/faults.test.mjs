// A part of the page that throws. The faults are made by breaking a built-in that the part uses.
import assert from "node:assert/strict";
import { test } from "node:test";
import { click, expectStatus, explore, launchForTests, vertex } from "../support/browser.mjs";

const site = await launchForTests();

/** Breaks the function at this path from `window`. Returns a way to mend it. */
async function sabotage(page, path) {
  const mend = await page.evaluateHandle((names) => {
    const key = names.pop();
    const owner = names.reduce((object, name) => object[name], window);
    const sound = owner[key];
    owner[key] = () => {
      throw new Error("Out of order");
    };
    return () => Object.assign(owner, { [key]: sound });
  }, path.split("."));
  return () => mend.evaluate((run) => void run());
}

async function withDrawing() {
  const page = await site.open();
  await expectStatus(page, "8 of 11");
  await page.mouse.click(100, 560);
  await expectStatus(page, "9 of 12");
  return page;
}

test("a view that throws shows a message and ways on, and the work stays", async () => {
  const page = await withDrawing();
  const mend = await sabotage(page, "Math.log1p");
  await explore(page, "Compare");
  assert.match(await page.locator(".view .fault").innerText(), /Your work is kept.*Out of order/s);
  await expectStatus(page, "9 of 12");
  await click(page, "Close it");
  await page.locator("main:not([data-column])").waitFor();
  await explore(page, "Compare");
  await page.locator(".fault").waitFor();
  await mend();
  await click(page, "Try again");
  await page.locator(".chart").first().waitFor();
  await page.reload();
  await expectStatus(page, "9 of 12");
});

test("a stage that throws comes back, with the edit that it failed on", async () => {
  const page = await withDrawing();
  const mend = await sabotage(page, "BigInt");
  await page.mouse.click(200, 560);
  await page.locator(".fault").waitFor();
  await mend();
  await page.evaluate(() => document.querySelector(".fault button")?.click());
  await expectStatus(page, "10 of 13");
  await vertex(page, "13").waitFor();
});
