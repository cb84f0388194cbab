// The page in headless Chromium: from an edit to its drawn answer, and frames on 5,000 vertices.
import { generate } from "../../build/web/app/generators.js";
import { centerOf, click, expectStatus, fragmentOf, launch, placeOf } from "../support/browser.mjs";
import { range, seeded } from "../support/random.mjs";
import { note, PROBLEMS, quantile, round, target } from "./measure.mjs";

export const describe = (times) =>
  `median ${round(quantile(times, 0.5))} ms, 95th percentile ${round(quantile(times, 0.95))} ms, worst ${round(quantile(times, 1))} ms`;

/** From the release of the pointer to the end of the frame that shows the new answer. */
async function timeEdit(page, point) {
  await page.evaluate(() => {
    window.edit = new Promise((resolve) => {
      addEventListener(
        "pointerup",
        ({ timeStamp }) => {
          const observer = new MutationObserver(() => {
            if (!/proven optimal/.test(document.querySelector("[role=status]").textContent)) return;
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
          });
          observer.observe(document.querySelector("[role=status]"), {
            subtree: true,
            childList: true,
            characterData: true,
          });
        },
        { once: true, capture: true },
      );
    });
  });
  await page.mouse.click(...point);
  return page.evaluate(() => window.edit);
}

async function openSettled(site, scene, home = site.home) {
  const page = await site.open(home + fragmentOf(scene));
  await expectStatus(page, "proven optimal");
  await page
    .locator("#hint")
    .getByText(/Tap|recovers/)
    .waitFor({ timeout: 120_000 });
  await click(page, "Paint B");
  return page;
}

export async function framesDuring(page, act) {
  await page.evaluate(() => {
    const stamps = [];
    window.stamps = stamps;
    const tick = (stamp) =>
      window.stamps === stamps && stamps.push(stamp) && requestAnimationFrame(tick);
    requestAnimationFrame(tick);
  });
  await act();
  const stamps = await page.evaluate(() => [window.stamps, delete window.stamps][0]);
  return stamps.slice(1).map((stamp, at) => stamp - stamps[at]);
}

/** Places of vertices, which are all that is opaque on the canvas. */
const dotsOnCanvas = (page, count) =>
  page.locator("#surface canvas").evaluate((canvas, wanted) => {
    const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const { x, y } = canvas.getBoundingClientRect();
    const opaque = Array.from({ length: data.length / 4 }, (_, p) => p).filter(
      (p) => data[4 * p + 3] === 255,
    );
    return Array.from({ length: wanted }, (_, at) => {
      const p = opaque[Math.floor(((at + 0.5) * opaque.length) / wanted)];
      return [x + (p % width), y + Math.floor(p / width)];
    });
  }, count);

/** The same edits on each site, in turns, so that a change of the machine's load meets all alike. */
async function timeEdits(site, homes) {
  const times = homes.map(() => []);
  for (const [family, vertices] of [
    ["Random", 30],
    ["Random", 100],
    ["Scale-free", 100],
    ["Grid", 100],
  ])
    for (const problem of PROBLEMS)
      for (const [at, home] of homes.entries()) {
        const scene = generate(family, { vertices, degree: 4, colors: 5, share: 0.2, seed: 1 });
        const [tab, random] = [await openSettled(site, { ...scene, problem }, home), seeded(1)];
        for (const _ of range(12))
          times[at].push(await timeEdit(tab, await placeOf(tab, random.int(1, vertices))));
        await tab.close();
      }
  return times;
}

export async function edits({ oldSite }) {
  const site = await launch();
  const [now, before] = await timeEdits(site, [
    site.home,
    ...(oldSite ? [`${site.origin}/${oldSite}/`] : []),
  ]);
  note(`edit to drawing, 30 to 100 vertices, ${now.length} edits: ${describe(now)}`);
  if (before) {
    const ratio = quantile(now, 0.5) / quantile(before, 0.5);
    target(ratio <= 0.5, `${round(ratio)} times the earlier release's (${describe(before)})`);
  }
  await site.close();
}

export async function page() {
  const site = await launch();
  const scene = generate("Planted communities", {
    vertices: 5000,
    degree: 4,
    colors: 5,
    share: 0.1,
    seed: 1,
  });
  const laying = await site.open(fragmentOf(scene));
  note(
    `5,000 vertices, frames during layout: ${describe(await framesDuring(laying, () => laying.waitForTimeout(2500)))}`,
  );
  await laying.close();
  const tab = await openSettled(site, scene);
  const [x, y] = await centerOf(tab.locator("#surface"));
  const frames = await framesDuring(tab, async () => {
    await tab.mouse.move(x, y);
    await tab.mouse.down();
    await tab.mouse.move(x + 100, y + 40, { steps: 60 });
    await tab.mouse.up();
    for (const at of range(40)) await tab.mouse.wheel(0, at < 20 ? -20 : 20);
  });
  note(`5,000 vertices, frames while panning and zooming: ${describe(frames)}`);
  const paints = [];
  await click(tab, "Fit to view");
  await tab.waitForTimeout(1000);
  for (const place of await dotsOnCanvas(tab, 10)) paints.push(await timeEdit(tab, place));
  note(`5,000 vertices, painting to the drawn answer: ${describe(paints)}`);
  await site.close();
}
