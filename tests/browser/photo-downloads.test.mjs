import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { decode } from "fast-png";
import { click, downloadOf, expectStatus, launchForTests, openFile } from "../support/browser.mjs";
import {
  colorsInMask,
  knownPicture,
  paintKnownRegions,
  paintStroke,
  placesOnPhoto,
  pngOf,
  worstMiss,
} from "../support/photos.mjs";
import { seeded } from "../support/random.mjs";

const site = await launchForTests();
const PICTURE = knownPicture(seeded(1), 600, 6);

/** Workers get only `window.passes` more messages. `window.release()` delivers the others. */
function holdWorkers() {
  const held = [];
  window.passes = Infinity;
  window.release = () => {
    window.passes = Infinity;
    for (const send of held.splice(0)) send();
  };
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (...args) {
    const send = () => postMessage.apply(this, args);
    const isWork = args[0].wanted || args[0].name === "solveCompact";
    if (!isWork || window.passes-- > 0) send();
    else held.push(send);
  };
}

async function painted() {
  const page = await site.open("", { before: (page) => page.addInitScript(holdWorkers) });
  await openFile(page, "known.png", pngOf(PICTURE));
  await expectStatus(page, "400 × 300 pixels");
  await paintKnownRegions(page);
  return page;
}

/** Adds a stroke, and lets this many of its solves run: the quick one comes first. */
async function solveAgain(page, passes) {
  const at = await placesOnPhoto(page);
  await page.evaluate((count) => Object.assign(window, { passes: count }).passes, passes);
  await paintStroke(page, "Paint A", [at([0.02, 0.02]), at([0.04, 0.02])]);
}

const expectReport = (page, text) => page.locator("dialog .result").getByText(text).waitFor();

test("after Stop, the mask is that of the quick answer, and says so", async () => {
  const page = await painted();
  await solveAgain(page, 1);
  await expectStatus(page, "Quick answer");
  await click(page, "Share");
  await click(page, "Mask");
  await expectReport(page, "still being solved");
  await page.keyboard.press("Escape");
  await click(page, "Stop");
  await page.evaluate(() => window.release());
  await click(page, "Share");
  assert.ok(worstMiss(PICTURE, colorsInMask(decode(await downloadOf(page, "Mask")))) <= 6);
  await expectReport(page, /In the mask, A is .* the quick answer/);
});

test("after Stop with no answer, Mask says that the solve was stopped", async () => {
  const page = await painted();
  await solveAgain(page, 0);
  await click(page, "Stop");
  await click(page, "Share");
  await click(page, "Mask");
  await expectReport(page, "stopped before it found any regions");
});

test("downloads that overlap all arrive, and Cancel ends those that wait too", async () => {
  const page = await painted();
  await click(page, "Share");
  const downloads = [];
  page.on("download", (download) => downloads.push(download));
  await page.evaluate(() => Object.assign(window, { passes: 0 }).passes);
  for (const name of ["Cut-out of A", "Cut-out of B", "Cancel", "Mask", "Cut-out of D"])
    await click(page, name);
  await page.getByText("1 more to come").waitFor();
  const last = page.waitForEvent("download", (each) => /-d\.png$/.test(each.suggestedFilename()));
  await page.evaluate(() => window.release());
  await last;
  await page.locator("dialog progress").waitFor({ state: "detached" });
  assert.deepEqual(
    downloads.map((each) => each.suggestedFilename()),
    ["known-png-mask.png", "known-png-cut-out-d.png"],
  );
  const [mask, cutOut] = await Promise.all(
    downloads.map(async (each) => decode(readFileSync(await each.path()))),
  );
  const colors = colorsInMask(mask);
  assert.ok(worstMiss(PICTURE, colors) <= 1);
  assert.ok(colors.every((color, p) => cutOut.data[4 * p + 3] > 127 === (color === 4)));
  await expectReport(page, "In the mask, A is");
});
