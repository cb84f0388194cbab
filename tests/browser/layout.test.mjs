// What a person sees, in every view, dialog, course step and writer state, at several sizes, zooms and fonts.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LESSONS } from "../../build/web/app/gallery.js";
import { VIEWS } from "../../build/web/app/view-catalog.js";
import {
  click,
  expectStatus,
  fontSetter,
  fragmentOf,
  launchForTests,
  openFile,
  tapVertex,
} from "../support/browser.mjs";
import { unfoldAll } from "../support/folds.mjs";
import { findLayoutFaults } from "../support/layout-faults.mjs";
import { COURSE, fromLessonMenu } from "../support/lessons.mjs";
import { FROZEN_PHOTO } from "../support/photos.mjs";

const site = await launchForTests();
/** With the browser's font size, and its forced colors. */
const SIZES = [
  [320, 256],
  [640, 320],
  [1280, 800, 32],
  [640, 960, 32],
  [1024, 700, 16, "active"],
  [320, 480],
  [390, 844],
  [600, 400],
  [1920, 1080],
  [1280, 800],
];
const LEAST_DRAWING = 150;
const { steps } = COURSE;

/** Opens the page, and gives a function that looks at its present state in each size. */
async function auditor(t, firstScreen = false) {
  const page = await site.open("", { reducedMotion: "reduce", firstScreen });
  const setFontSize = await fontSetter(page);
  const faults = [];
  async function look(state) {
    await page.waitForFunction(
      () => document.querySelector("main") && !document.querySelector(".working, [aria-busy=true]"),
    );
    const hasDrawing = (await page.locator("#lesson .only-words").count()) === 0;
    for (const [width, height, font = 16, forcedColors = "none"] of SIZES) {
      await setFontSize(font);
      await page.emulateMedia({ forcedColors });
      await page.setViewportSize({ width, height });
      const found = await page.evaluate(findLayoutFaults);
      const board = await page.locator("#board").boundingBox();
      if (hasDrawing && (height < 400 || font > 16) && board.height < LEAST_DRAWING)
        found.push(`the drawing is ${board.height} px high`);
      const size = `${width} × ${height}, ${font} px${forcedColors === "none" ? "" : ", forced"}`;
      faults.push(...found.map((fault) => `${state}, ${size}: ${fault}`));
    }
    if (!hasDrawing) return;
    const { width } = await page.locator("#board").boundingBox();
    if (width < 640) faults.push(`${state}: the drawing has ${width} of 1280 px`);
  }
  t.after(() => assert.deepEqual(faults, []));
  return { page, look };
}

test("the audit notices each kind of fault", async () => {
  const page = await (await site.newContext()).newPage();
  await page.setContent(`
    <p style="width: 3em; overflow: hidden; white-space: nowrap">cut off here</p>
    <p style="width: 2em; overflow-wrap: anywhere">vertices</p>
    <p style="height: 0; margin: 0">under</p><p style="margin: 0">over</p>
    <button style="height: 12px; padding: 0; font-size: 6px">tiny</button>
    <div style="height: 4px; overflow: auto"><button style="height: 30px">squeezed</button></div>
    <button style="height: 30px">behind</button><div style="position: relative; top: -30px; height: 30px"></div>`);
  assert.deepEqual(await page.evaluate(findLayoutFaults), [
    "clipped: “cut off here”",
    "broken: “vertices”",
    "overlapped: “over” and “under”",
    "too small: “tiny” (button)",
    "collapsed: “squeezed” (button)",
    "covered: “behind” (button)",
  ]);
});

test("the first screen, a picture and every dialog", async (t) => {
  const { page, look } = await auditor(t, true);
  await look("the first screen");
  await page.goto(site.home + fragmentOf(LESSONS[6]));
  await page.getByRole("button", { name: "Edit", exact: true }).waitFor();
  await look("a shared scene");
  await page.goBack();
  await click(page, "Draw");
  await click(page, "Explore");
  await page.locator(".ways").first().waitFor();
  await look("the views");
  for (const name of ["Open", "Share", "Help", "How it was solved"]) {
    await click(page, name);
    await look(name);
    await page.keyboard.press("Escape");
  }
  await click(page, "Share");
  await unfoldAll(page);
  await look("Share, unfolded");
  await page.keyboard.press("Escape");
  await click(page, "Close the panel");
  await look("no column");
  await tapVertex(page, "4");
  await look("a selection");
  await openFile(page, "roads.csv", "edge_id,start,end,length\ne1,1,2,3\ne2,2,3,1");
  await page.locator(".columns").waitFor();
  await look("a file's columns");
  await page.keyboard.press("Escape");
  await page.goto(site.home + fragmentOf(FROZEN_PHOTO));
  await page.locator("#photo-buttons").waitFor();
  await look("a picture");
});

test("every view", async (t) => {
  const { page, look } = await auditor(t);
  for (const { name, example, showsSteps } of VIEWS) {
    const view = { name, step: showsSteps ? 7 : 0 };
    const puzzle = name === "puzzle" ? new Map() : null;
    await page.goto(site.home + fragmentOf({ ...LESSONS[example - 1], view, puzzle }));
    await page.locator(`[data-view=${name}]`).waitFor();
    await look(name);
  }
});

test("soft happiness, with and without a view", async (t) => {
  const { page, look } = await auditor(t);
  for (const name of [undefined, "summary", "why"]) {
    const view = name ? { name, step: 0 } : null;
    await page.goto(site.home + fragmentOf({ ...LESSONS[12], view }));
    await expectStatus(page, "at ρ");
    if (!name) await click(page, "Edit");
    await page.locator("#rho-plot").waitFor();
    await look(name ?? "no view");
  }
});

test("every step of the course", async (t) => {
  const { page, look } = await auditor(t);
  for (const { id, title } of steps) {
    await page.goto(`${site.home}#course/${id}`);
    await page.locator(".page > h2").filter({ hasText: title }).waitFor();
    await look(id);
  }
  await click(page, "Share, print or present this lesson");
  await look("the lesson's dialog");
});

test("every state of the writer", async (t) => {
  const { page, look } = await auditor(t);
  await click(page, "Teach");
  await page.getByLabel("Lesson title").waitFor();
  await look("an empty lesson");
  for (const name of [
    "Views",
    "Why not more?",
    "Add the current scene as a step",
    "Try it",
    "Write",
    "Hand out",
  ]) {
    await click(page, name);
    await look(name);
  }
  await page.goto(`${site.home}#course/size`);
  await page.keyboard.press("Escape");
  await fromLessonMenu(page, "Edit a copy");
  await page.getByRole("button", { name: /^25\. / }).click();
  await look("a long lesson with a long step");
});
