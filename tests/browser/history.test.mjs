import assert from "node:assert/strict";
import { test } from "node:test";
import {
  click,
  expectStatus,
  fragmentOf,
  launchForTests,
  lesson,
  PHONE,
  tapVertex,
} from "../support/browser.mjs";

const site = await launchForTests();
const see = (page, selector) => page.locator(selector).first().waitFor();

test("Back and Forward pass through views, a lesson, the writer and its trial", async () => {
  const page = await site.open();
  const places = [
    [["Explore"], ".ways"],
    [["Why not more"], "[data-view=why]"],
    [["Close the panel"], "main:not([data-column])"],
    [["Course", "Next"], ".page > h2:text('Happy edges')"],
    [["Teach", "Add the current scene as a step"], ".steps li"],
    [["Try it"], ".page > h2:text('Step 1')"],
  ];
  for (const [clicks, sign] of places) {
    for (const name of clicks) await click(page, name);
    await see(page, sign);
  }
  for (const [, sign] of places.toReversed().slice(1)) {
    await page.goBack();
    await see(page, sign);
  }
  for (const [, sign] of places.slice(1)) {
    await page.goForward();
    await see(page, sign);
  }
  await page.reload();
  await see(page, ".steps li");
  await page.goBack();
  await page.goBack();
  await see(page, places[3][1]);
});

test("Back out of a view keeps the edits to a link's scene, also after a reload", async () => {
  const page = await site.open(fragmentOf(lesson("01-happy")));
  await click(page, "Why not more?");
  await click(page, "Edit");
  await click(page, "Delete");
  await tapVertex(page, "4");
  await expectStatus(page, "of 10");
  await page.waitForURL(site.home);
  await page.goBack();
  await see(page, "main:not([data-column])");
  await expectStatus(page, "of 10");
  await page.reload();
  await expectStatus(page, "of 10");
});

test("on a phone, each main thing is within three taps of the first screen", async () => {
  for (const [taps, sign] of [
    [["Why not more?"], ".obstacle"],
    [["Explore", "Intervals"], ".bars"],
    [["Share", "In class", "Make it a puzzle"], "text=Lock the puzzle"],
    [["Explore", "Cut out a picture"], "canvas.photo"],
  ]) {
    const page = await site.open("", { ...PHONE, firstScreen: true });
    for (const name of taps)
      await page
        .getByRole("button", { name, exact: true })
        .or(page.locator("summary", { hasText: name }))
        .last()
        .tap();
    await see(page, sign);
  }
});

test("the page has a preview card before any script runs", async () => {
  const page = await site.open("", { javaScriptEnabled: false });
  const content = (name) => page.locator(`meta[property="og:${name}"]`).getAttribute("content");
  assert.equal(await content("title"), "Happy Coloring");
  assert.match(await content("description"), /^Color a graph/);
});

test("Back from an example that a view opened brings the reader's own graph back", async () => {
  const page = await site.open();
  await click(page, "Explore");
  await click(page, "Intervals");
  await expectStatus(page, "5 of 8");
  await page.goBack();
  await see(page, ".ways");
  await expectStatus(page, "8 of 11");
  await page.goForward();
  await see(page, ".bars");
  await expectStatus(page, "5 of 8");
});
