import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeScene, load, solveRequest } from "happy-coloring";
import { puzzleAt } from "../../build/web/play/levels.js";
import {
  click,
  drawnColors,
  fragmentOf,
  isInSight,
  launchForTests,
  tapVertex,
  waitForText,
} from "../support/browser.mjs";

const [site, happy] = [await launchForTests(), await load()];
const FIRST = puzzleAt(happy, 1);
const BEST = happy.solve(solveRequest(FIRST));
const button = (page, name) => page.getByRole("button", { name, exact: true });
const expectLevel = (page, level) =>
  page.getByRole("heading", { name: `Level ${level}`, exact: true }).waitFor();

async function winFirst(page) {
  for (const [vertex, color] of Object.entries(BEST.coloring)) {
    if (FIRST.precoloring.has(vertex)) continue;
    await click(page, `Paint ${color}`);
    await tapVertex(page, vertex);
  }
  await waitForText(page, "That is optimal");
}

test("on a phone a win leads to why, to a challenge and to the next level, which is remembered", async () => {
  const page = await site.open("#Play.", {
    viewport: { width: 390, height: 750 },
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await waitForText(page, `Make ${BEST.value} vertices happy`);
  const stage = await page.getByRole("application").boundingBox();
  assert.ok(stage.height >= 300, `${stage.height}`);
  await winFirst(page);
  await page.locator(".confetti").waitFor();
  assert.deepEqual(await page.getByRole("application").boundingBox(), stage);
  for (const name of ["Next puzzle", "Why not more?", "Challenge a friend"])
    assert.ok(await isInSight(button(page, name)), name);

  await click(page, "Challenge a friend");
  await button(page, "Link copied").waitFor();
  const sent = decodeScene(await page.evaluate(() => navigator.clipboard.readText()));
  assert.deepEqual([sent.graph, sent.puzzle, sent.view.name], [FIRST.graph, new Map(), "puzzle"]);
  assert.ok(sent.note.startsWith(`I made ${BEST.value} vertices happy.`), sent.note);

  await click(page, "Why not more?");
  await waitForText(page, `Why not more than ${BEST.value}?`);
  await click(page, "Next puzzle");
  await expectLevel(page, 2);
  await page.evaluate(() => history.go(-2));
  await waitForText(page, "Level 1 solved!");
  await page.reload();
  await waitForText(page, "Level 1 solved!");
  assert.deepEqual(await drawnColors(page), BEST.coloring);
  assert.equal(await page.locator(".confetti").count(), 0);
  await click(page, "Stop playing");
  await page.locator("#instruction").waitFor();
  await expectLevel(await site.open("#play", { context: page.context() }), 2);
  assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), ["happy-coloring/play"]);
});

test("a friend's win is still under reduced motion, uses the share sheet, and leads into Play", async () => {
  const page = await site.open(fragmentOf(FIRST), {
    reducedMotion: "reduce",
    before: (each) =>
      each.addInitScript(() => {
        navigator.share = async ({ url }) => {
          window.sent = url;
        };
      }),
  });
  await waitForText(page, "Your score: 0");
  await winFirst(page);
  assert.equal(await page.locator(".confetti").count(), 0);
  await click(page, "Challenge a friend");
  assert.equal(decodeScene(await page.evaluate(() => window.sent)).puzzle.size, 0);
  await click(page, "Next puzzle");
  await waitForText(page, "Make ");
});

test("revealing is no win, and an embed's win leads nowhere", async () => {
  const page = await site.open("#play");
  await click(page, "Reveal the optimum");
  await waitForText(page, `The optimum is ${BEST.value}, and you had 0`);
  await click(page, "Try another");
  await waitForText(page, "Make ");
  await expectLevel(page, 1);

  await page.goto(`${site.home}?embed=1${fragmentOf(FIRST)}`);
  await winFirst(page);
  assert.equal(await page.getByRole("button", { name: /Next|Why|Challenge/ }).count(), 0);
});
