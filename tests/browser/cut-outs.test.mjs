import assert from "node:assert/strict";
import { test } from "node:test";
import { decode, encode } from "fast-png";
import { click, downloadOf, expectStatus, launchForTests, openFile } from "../support/browser.mjs";
import {
  colorsInMask,
  expectProof,
  knownPicture,
  paintKnownRegions,
  pngOf,
  worstMiss,
} from "../support/photos.mjs";
import { seeded } from "../support/random.mjs";

const site = await launchForTests();
const PICTURE = knownPicture(seeded(1), 1500, 6);
const FILE = pngOf(PICTURE);

async function painted(file, options) {
  const page = await site.open("", options);
  await openFile(page, "known.png", file);
  await expectStatus(page, "400 × 300 pixels");
  await paintKnownRegions(page);
  await click(page, "Share");
  return page;
}

test("a mask and a cut-out have the file's size and fit each other, also after a cancel and a reload", async () => {
  const page = await painted(FILE);
  await page.getByText("1500 × 1125 pixels. The proof is about the 400 × 300").waitFor();
  let downloads = 0;
  page.on("download", () => downloads++);
  await page.evaluate(() =>
    new MutationObserver((_, observer) => {
      const cancel = document.querySelector("dialog progress ~ button");
      if (!cancel) return;
      observer.disconnect();
      cancel.click();
      window.wasCancelled = true;
    }).observe(document.body, { subtree: true, childList: true }),
  );
  await click(page, "Cut-out of A");
  await page.waitForFunction(() => window.wasCancelled);
  const mask = decode(await downloadOf(page, "Mask"));
  const colors = colorsInMask(mask);
  assert.deepEqual([mask.width, mask.height], [1500, 1125]);
  assert.ok(worstMiss(PICTURE, colors) <= 1);
  const { data } = decode(await downloadOf(page, "Cut-out of D"));
  assert.equal(downloads, 2);
  assert.ok(colors.every((color, p) => data[4 * p + 3] > 127 === (color === 4)));
  assert.ok(colors.filter((_, p) => data[4 * p + 3] % 255 > 0).length > 2000, "a soft edge");
  assert.ok(colors.every((_, p) => data[4 * p + 3] < 255 || data[4 * p] === PICTURE.rgba[4 * p]));

  await page.reload();
  await expectProof(page);
  await click(page, "Share");
  await page.getByText("no longer at hand").waitFor();
  assert.equal(decode(await downloadOf(page, "Mask")).width, 400);
  const reopen = (buffer) =>
    page
      .getByLabel("Open the original again")
      .setInputFiles({ name: "again.png", mimeType: "image/png", buffer });
  await reopen(pngOf({ ...PICTURE, rgba: PICTURE.rgba.toReversed() }));
  await page.getByText("again.png is not the picture").waitFor();
  await reopen(FILE);
  await page.getByText("have 1500 × 1125 pixels").waitFor();
  assert.deepEqual(colorsInMask(decode(await downloadOf(page, "Mask"))), colors);
});

test("a dark 16-bit picture is stretched, and is cut out where no worker may start", async () => {
  const picture = knownPicture(seeded(2), 800, 0);
  const data = Uint16Array.from(picture.regions, (region) => 100 + 200 * region);
  const before = (page) => page.addInitScript(() => Object.assign(window, { Worker: undefined }));
  const file = encode({ width: 800, height: 600, data, depth: 16, channels: 1 });
  const page = await painted(Buffer.from(file), { before });
  assert.ok(worstMiss(picture, colorsInMask(decode(await downloadOf(page, "Mask")))) <= 1);
  await page.keyboard.press("Escape");
  await page.getByText("values from 300 to 900 were stretched").waitFor();
});
