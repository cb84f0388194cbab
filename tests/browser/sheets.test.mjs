// The sheets as they come out of a printer.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { launchForTests } from "../support/browser.mjs";
import { fromLessonMenu } from "../support/lessons.mjs";

const site = await launchForTests();
/** In millimeters, and drawn with one pixel for each. */
const MARGIN = 16;

/** For each page, the share of its height between the margins that lies above its last ink. */
function fillsOf(pdf) {
  const options = { input: pdf, maxBuffer: 2 ** 26 };
  let images = execFileSync("pdftoppm", ["-gray", "-r", "25.4", "-"], options);
  const fills = [];
  while (images.length > 0) {
    const [header, width, height] = /^P5\s(\d+) (\d+)\s255\s/.exec(
      images.toString("latin1", 0, 30),
    );
    const pixels = images.subarray(header.length, header.length + width * height);
    const lastInk = pixels.findLastIndex((gray) => gray < 245) / width;
    fills.push((lastInk - MARGIN) / (height - 2 * MARGIN));
    images = images.subarray(header.length + pixels.length);
  }
  return fills;
}

for (const name of ["Exercise sheet", "Solution sheet"])
  test(`the course's ${name.toLowerCase()} fills its pages, on A4 and on Letter`, async (context) => {
    const page = await site.open("#course/edges");
    await fromLessonMenu(page, name);
    await page.locator("#sheet").waitFor();
    await page.waitForFunction(() => [...document.images].every(({ complete }) => complete));
    for (const format of ["A4", "Letter"]) {
      // The last page ends where the lesson does.
      const fills = fillsOf(await page.pdf({ format })).slice(0, -1);
      const [least, mean] = [Math.min(...fills), fills.reduce((a, b) => a + b) / fills.length];
      const told = `${format}: ${fills.length + 1} pages, least ${least.toFixed(2)}, mean ${mean.toFixed(2)}`;
      context.diagnostic(told);
      assert.ok(least > 0.5 && mean > 0.8, told);
    }
  });
