import assert from "node:assert/strict";
import { after, test } from "node:test";
import puppeteer from "puppeteer-core";
import { EMPTY_SCENE } from "../../build/web/scene/scene.js";
import { findBrowser, fragmentOf, lesson, serve } from "../support/browser.mjs";
import { element, notesAddress, PATH, TABLES, wordsOfFigures } from "../support/figures.mjs";
import { dropPicture } from "../support/photos.mjs";
import { eventually } from "../support/probe.mjs";

const [site, host] = [await serve(), await serve()];
const firefox = await puppeteer.launch({
  browser: "firefox",
  executablePath: findBrowser("FIREFOX", ["firefox-esr", "firefox"]),
  defaultViewport: { width: 1280, height: 800 },
  timeout: 120_000,
});
after(async () => {
  await firefox.close();
  site.close();
  host.close();
});
const expectStatus = (page, text) =>
  page.waitForFunction(
    (wanted) => document.querySelector("[role=status]").textContent.includes(wanted),
    { polling: 50 },
    text,
  );

test("in Firefox, a graph is drawn, painted, solved and kept over a reload", async () => {
  const page = await firefox.newPage();
  await page.goto(`${site.origin}/public/${fragmentOf(EMPTY_SCENE)}`);
  await expectStatus(page, "0 of 0");
  await page.click("#doors button");
  const [a, b, c] = [
    [300, 300],
    [500, 300],
    [700, 300],
  ];
  for (const spot of [a, b, c, a, b, b, c]) await page.mouse.click(...spot);
  for (const [color, spot] of [
    ["A", a],
    ["B", c],
  ]) {
    await page.click(`[aria-label="Paint ${color}"]`);
    await page.mouse.click(...spot);
  }
  await expectStatus(page, "1 of 3 vertices happy proven optimal");
  await page.reload();
  await expectStatus(page, "1 of 3 vertices happy");
});

test("in Firefox, a sandboxed embed from another origin solves and reports", async () => {
  const page = await firefox.newPage();
  await page.goto(`${host.origin}/public/built/NOTICES.txt`);
  const result = await page.evaluate(
    (src) =>
      new Promise((resolve) => {
        addEventListener(
          "message",
          ({ data }) => data.type === "happy-coloring:result" && resolve(data),
        );
        document.body.append(
          Object.assign(document.createElement("iframe"), {
            sandbox: "allow-scripts",
            src,
            width: 600,
            height: 560,
          }),
        );
      }),
    `${site.origin}/public/?embed=1${fragmentOf(lesson("02-two-problems"))}`,
  );
  assert.deepEqual([result.status, result.value], ["optimal", 2]);
});

test("in Firefox, a dropped picture is cut between its halves", async () => {
  const page = await firefox.newPage();
  await page.goto(`${site.origin}/public/`);
  await expectStatus(page, "happy");
  await page.evaluate(dropPicture);
  await page.waitForSelector("#photo-buttons");
  for (const [color, x] of [
    ["A", 450],
    ["B", 800],
  ]) {
    await page.click(`[aria-label="Paint ${color}"]`);
    await page.mouse.click(x, 350);
  }
  await expectStatus(page, "Weight 200 cut 400 × 200 pixels · proven optimal");
});

test("in Firefox, figures from another origin are solved, and a player steps", async () => {
  const page = await firefox.newPage();
  await page.goto(await notesAddress(`${site.origin}/public/`, element(TABLES) + element(PATH)));
  const expectWords = (pattern) =>
    eventually(async () => assert.match(await page.evaluate(wordsOfFigures), pattern));
  await expectWords(/2 of 4 edges happy.*3 \/ 8.*3 of 5 vertices happy proven optimal/s);
  await page.click('happy-coloring >>> [aria-label="Step forward"]');
  await expectWords(/4 \/ 8/);
});
