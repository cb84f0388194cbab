// Pictures on the page in headless Chromium: from the end of a stroke to the first regions and the proof.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "fast-png";
import { compactRequestOf } from "../../build/web/photo/instance.js";
import { pixelGraphOf } from "../../build/web/photo/pixel-graph.js";
import { rasterOf, sizeOf } from "../../build/web/photo/samples.js";
import { click, downloadOf, expectStatus, launch, openFile } from "../support/browser.mjs";
import {
  colorsInMask,
  encode,
  knownPicture,
  paintKnownRegions,
  paintStroke,
  placesOnPhoto,
  pngOf,
  worstMiss,
} from "../support/photos.mjs";
import { range, seeded } from "../support/random.mjs";
import { firstCall, note, quantile, round, target } from "./measure.mjs";
import { describe, framesDuring } from "./page.mjs";

const COLORS = ["A", "B", "C", "D", "E"];
const TIMED_STROKES = 8;
const AIM_MS = { regions: 200, proof: 500 };

/** A short scribble near a color's own spot. It takes no notice of the picture, so it may cross borders. */
function scribble(random, color) {
  const [x, y] = [
    [0.15, 0.2],
    [0.8, 0.2],
    [0.5, 0.55],
    [0.2, 0.8],
    [0.82, 0.78],
  ][color];
  return range(3).map(() => [x + 0.2 * (random.next() - 0.5), y + 0.25 * (random.next() - 0.5)]);
}

/** How much of a first call with typed arrays is spent outside the solver's own clock. */
export async function typedArrays() {
  const random = seeded(1);
  for (const source of ["fruit", "cells", "balloon"]) {
    const { width, height } = sizeOf({ source });
    const strokes = range(COLORS.length).map((color) => ({
      color: color + 1,
      radius: 3,
      path: scribble(random, color).flatMap(([x, y]) => [x * width, y * height].map(Math.round)),
    }));
    const request = compactRequestOf(pixelGraphOf({ source, strokes, contrast: 2 }));
    const { ms, result } = await firstCall(request, { call: "solveCompact", runs: 3 });
    const ratio = ms / result.stats.timeMs;
    target(
      ratio <= 1.25,
      `${source}, ${width * height} pixels: ${round(ms)} ms, ${round(ratio)} times the solver's clock (target 1.25)`,
    );
  }
}

/** Runs in the page. Each time is to the end of the frame that shows the status and its regions. */
function watchNextStroke() {
  const status = document.querySelector("[role=status]");
  const shown = (isMet, since) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!isMet()) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - since)));
      });
      observer.observe(status, { subtree: true, childList: true, characterData: true });
    });
  window.stroke = new Promise((resolve) => {
    const start = async ({ timeStamp }) => {
      const [regions, proof] = await Promise.all([
        shown(() => /Quick answer|cut/.test(status.textContent), timeStamp),
        shown(() => status.getAttribute("aria-busy") === "false", timeStamp),
      ]);
      resolve({ regions, proof, isProven: /proven optimal/.test(status.textContent) });
    };
    document
      .querySelector("#surface")
      .addEventListener("pointerup", start, { once: true, capture: true });
  });
}

async function strokesOn(site, name, fileFor) {
  const page = await site.open();
  await openFile(page, name, await fileFor(page));
  await expectStatus(page, "pixels");
  const at = await placesOnPhoto(page);
  const random = seeded(1);
  const timed = [];
  // The strokes before the fifth only bring the colors in.
  for (const turn of range(COLORS.length - 1 + TIMED_STROKES)) {
    const color = turn % COLORS.length;
    await page.evaluate(watchNextStroke);
    let times;
    const frames = await framesDuring(page, async () => {
      await paintStroke(page, `Paint ${COLORS[color]}`, scribble(random, color).map(at));
      times = await page.evaluate(() => window.stroke);
    });
    if (turn >= COLORS.length - 1) timed.push({ ...times, frames });
  }
  await page.close();
  return timed;
}

export async function pictures({ pictures: folder }) {
  const site = await launch();
  const files = [
    ...["fruit", "balloon"].map((name) => [`${name}.png`, (page) => encode(page, rasterOf(name))]),
    ...(folder ? readdirSync(folder) : []).map((name) => [
      name,
      () => readFileSync(join(folder, name)),
    ]),
  ];
  const all = [];
  for (const [name, fileFor] of files) {
    const timed = await strokesOn(site, name, fileFor);
    const median = (key) =>
      round(
        quantile(
          timed.map((each) => each[key]),
          0.5,
        ),
      );
    note(
      `${name}: first regions after ${median("regions")} ms, proof after ${median("proof")} ms (medians)`,
    );
    all.push(...timed);
  }
  await site.close();
  const proven = all.filter(({ isProven }) => isProven).length;
  target(proven === all.length, `${proven} of ${all.length} strokes end in a proof`);
  for (const [key, aim] of Object.entries(AIM_MS)) {
    const times = all.map((each) => each[key]);
    target(quantile(times, 0.5) <= aim, `stroke to ${key}, aim ${aim} ms: ${describe(times)}`);
  }
  const slow = quantile(
    all.map(({ proof }) => proof),
    0.95,
  );
  target(slow <= 1000, `stroke to proof, 95th percentile: ${round(slow)} ms (aim 1,000)`);
  note(
    `first regions over proof, median: ${round(
      quantile(
        all.map(({ regions, proof }) => regions / proof),
        0.5,
      ),
    )}`,
  );
  note(`frames while painting and solving: ${describe(all.flatMap(({ frames }) => frames))}`);
}

/** Of the browser's largest process, which is the page's, at its highest so far. Linux only. */
async function peakMegabytes({ browser }) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const peakOf = ({ id }) => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1];
  return Math.max(...processInfo.map(peakOf)) / 1024;
}

/** A 12-megapixel picture of known regions, from the press of the button to the file. */
export async function cutOuts() {
  const picture = knownPicture(seeded(1), 4032, 6);
  const site = await launch();
  const page = await site.open();
  // A file on disk, since bytes would reach the page as text and take memory there.
  writeFileSync("build/known.png", pngOf(picture));
  await click(page, "Open");
  await page.getByLabel("Choose a graph file").setInputFiles("build/known.png");
  await expectStatus(page, "pixels");
  await paintKnownRegions(page, async () => {
    await expectStatus(page, "proven optimal");
    await page.evaluate(watchNextStroke);
  });
  const { proof } = await page.evaluate(() => window.stroke);
  await click(page, "Share");
  const started = performance.now();
  await downloadOf(page, "Cut-out of A");
  const ms = performance.now() - started;
  target(
    ms <= 10 * proof,
    `cut-out in ${round(ms)} ms, ${round(ms / proof)} times the stroke's ${round(proof)} ms to its proof (target 10)`,
  );
  const peak = await peakMegabytes(site);
  target(peak < 1000, `the page's process took at most ${round(peak)} MB (target 1,000)`);
  const miss = worstMiss(picture, colorsInMask(decode(await downloadOf(page, "Mask"))));
  target(miss <= 1, `the mask's worst pixel is ${miss} from its true region (target 1)`);
  await site.close();
}
