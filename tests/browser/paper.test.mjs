// The companion to the paper, at #paper.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import SECTIONS from "#paper";
import { click, expectStatus, launchForTests, ROOT } from "../support/browser.mjs";

const site = await launchForTests();
const open = async (hash, options) => {
  const page = await site.open(hash, { firstScreen: true, ...options });
  await page.locator("#paper").waitFor();
  return page;
};
const isAtTop = (page, id) =>
  page.waitForFunction(
    (name) => Math.abs(document.getElementById(name)?.getBoundingClientRect().top) < 60,
    `paper-${id}`,
  );

test("the first screen leads to it, and Close leads back to the same graph", async () => {
  const page = await site.open("", { firstScreen: true });
  await expectStatus(page, "8 of 11");
  await page.getByRole("link", { name: "The paper" }).click();
  await page.getByRole("heading", { name: "The results" }).waitFor();
  assert.ok(await page.locator("#paper-results td math").first().isVisible());
  await page.keyboard.type("n1");
  await click(page, "Close");
  await expectStatus(page, "8 of 11");
  await page.goBack();
  await page.locator("#paper").waitFor();
});

test("every section has its address and a live figure, and fits a phone", async () => {
  const page = await open("#paper", { viewport: { width: 360, height: 700 } });
  for (const { id, figure } of SECTIONS) {
    await page.evaluate((hash) => location.assign(hash), `#paper/${id}`);
    await page.locator(`#paper-${id}:focus`).waitFor();
    if (!figure) continue;
    const element = page.locator(`#paper-${id} happy-coloring`);
    await element.scrollIntoViewIfNeeded();
    await element.locator(".vertex, .bars").first().waitFor();
    await element.locator(".working").waitFor({ state: "detached" });
    assert.deepEqual(await element.locator(".error, p.problem").allInnerTexts(), [], id);
  }
  assert.equal(await page.locator(".prose code.problem").count(), 0);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("a figure can be changed, reset and opened, and Back returns to it", async () => {
  const page = await open("#paper/problems");
  await isAtTop(page, "problems");
  const section = page.locator("#paper-problems");
  await section.getByText("3 of 8 edges happy").waitFor();
  await section.getByRole("button", { name: "Happy vertices" }).click();
  await section.getByText("2 of 7 vertices happy").waitFor();
  await section.getByRole("button", { name: "Reset the figure" }).click();
  await section.getByText("3 of 8 edges happy").waitFor();
  await section.getByRole("link", { name: "Open it on the full page" }).click();
  await page.locator("#paper").waitFor({ state: "detached" });
  await expectStatus(page, "3 of 8");
  await page.goBack();
  await page.waitForFunction(() => {
    const box = document.getElementById("paper-problems")?.getBoundingClientRect();
    return box && box.top < innerHeight && box.bottom > 0;
  });
  await page.reload();
  await isAtTop(page, "problems");
});

test("the sliders run both programs, and the one for edges is stopped in time", async () => {
  const page = await open("#paper/growth");
  const cell = (name) => page.locator(".growth").getByRole("row", { name }).locator("td").first();
  const slide = (name, value) => page.getByRole("slider", { name }).fill(`${value}`);
  await slide("Colors", 2);
  // Each label has 19 free vertices, and so 20 lists of counts.
  await cell("Happy edges").getByText("400", { exact: true }).waitFor();
  const flat = await cell("Happy vertices").innerText();
  await slide("Vertices", 100);
  await cell("Happy edges").getByText("2,500").waitFor();
  assert.equal(await cell("Happy vertices").innerText(), flat);
  await slide("Colors", 5);
  await slide("Labels", 4);
  await page.getByText(/We stopped the program for edges at \d+ vertices/).waitFor();
  assert.match(await cell("Happy vertices").innerText(), /^[\d,]+$/);
});

test("without figures.js the words stay, and each figure is a link", async () => {
  const before = (page) => page.route("**/figures.js", (route) => route.fulfill({ status: 404 }));
  const page = await open("#paper/happy", { before });
  await page.locator("#paper-happy").getByText("could not be loaded").waitFor();
  await page.locator("#paper-happy").getByRole("link", { name: "full page" }).click();
  await expectStatus(page, "3 of 5");
});

test("it passes axe, light and dark", async () => {
  for (const colorScheme of ["light", "dark"]) {
    const page = await open("#paper/growth", { colorScheme, bypassCSP: true });
    await page.locator('.growth[aria-busy="false"]').waitFor();
    await page.evaluate(readFileSync(`${ROOT}node_modules/axe-core/axe.min.js`, "utf8"));
    const { violations } = await page.evaluate(() => window.axe.run());
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
    );
  }
});
