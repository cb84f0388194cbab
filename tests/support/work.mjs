// Making work on the page, and finding it again.
import assert from "node:assert/strict";
import { decodeScene } from "../../build/web/formats/link.js";
import { click, expectStatus, explore } from "./browser.mjs";
import { addProbe, ask, eventually } from "./probe.mjs";

/** Opens the page in a browser profile of its own, with a probe. */
export async function openProbed(site, ending = "", options = {}) {
  const context = await addProbe(await site.newContext({ reducedMotion: "reduce" }));
  const page = await site.open(ending, { context, ...options });
  await ask(page, "settle");
  return page;
}

export const linkOf = (page) => ask(page, "link");
export const shownScene = async (page) => decodeScene(await linkOf(page));
export const goBack = (page) => ask(page, "travel", -1);
export const goForward = (page) => ask(page, "travel", 1);
export const expectVertices = (page, count) => expectStatus(page, `of ${count} vertices`);

export async function reload(page) {
  await page.reload();
  await ask(page, "settle");
}

/** Adds vertices by the keyboard, which needs no tool. */
export async function addVertices(page, count) {
  await ask(page, "settle");
  await page.locator("#surface").focus();
  for (let left = count; left > 0; left--) await page.keyboard.press("n");
}

export async function drawNew(page, count) {
  await click(page, "Open");
  await click(page, "New empty graph");
  await addVertices(page, count);
  await expectVertices(page, count);
}

/** Opens the gallery's tree, which has 15 vertices. */
export async function openExample(page) {
  await explore(page, "Gallery");
  await page.getByRole("button", { name: /^7\. A tree/ }).click();
  await expectVertices(page, 15);
}

export const savedRows = (page) => page.locator("ul.saved > li");

/** Waits until Open lists one row for each of these beginnings of names, and no other. */
export async function expectSaved(page, beginnings) {
  await eventually(async () => {
    await click(page, "Open");
    await ask(page, "settle");
    const names = await savedRows(page).evaluateAll((rows) =>
      rows.map((row) => row.querySelector("button").textContent.trim()),
    );
    await click(page, "Close");
    await ask(page, "settle");
    const found = names.map((name) => beginnings.find((each) => name.startsWith(each)) ?? name);
    assert.deepEqual(found.sort(), beginnings.toSorted());
  });
}

export async function openSaved(page, beginning) {
  await click(page, "Open");
  await savedRows(page).filter({ hasText: beginning }).getByRole("button").first().click();
  await page.locator("dialog[open]").waitFor({ state: "hidden" });
  await ask(page, "settle");
}
