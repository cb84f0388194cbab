// Share's link: the share sheet, the QR code, and the parts that are folded away.
import assert from "node:assert/strict";
import { test } from "node:test";
import { decode } from "fast-png";
import jsQR from "jsqr";
import { click, fragmentOf, launchForTests, lesson, PHONE } from "../support/browser.mjs";
import { unfold } from "../support/folds.mjs";

const site = await launchForTests();
const linkIn = (page) => page.getByLabel("Link", { exact: true }).inputValue();
const codeIn = (page) => page.getByRole("img", { name: "The link as a QR code" });

async function openShare(scene = lesson("01-happy"), options = {}) {
  const page = await site.open(fragmentOf(scene), options);
  await click(page, "Share");
  await linkIn(page);
  return page;
}

/** Reads the screen as a scanner that takes only dark on light. */
async function scan(page) {
  await codeIn(page).waitFor();
  const { width, height, channels, data } = decode(await page.screenshot());
  const rgba = new Uint8ClampedArray(4 * width * height).map((_, at) =>
    at % 4 === 3 ? 255 : data[(at >> 2) * channels + (at % 4)],
  );
  const found = jsQR(rgba, width, height, { inversionAttempts: "dontInvert" });
  assert.ok(found, "No code was found on the screen.");
  const { topLeftCorner: from, bottomRightCorner: to } = found.location;
  const module = (to.x - from.x) / (17 + 4 * found.version);
  const quiet = Math.floor(4 * module) - 2;
  let darkest = 255;
  for (let y = Math.round(from.y) - quiet; y < to.y + quiet; y++)
    for (let x = Math.round(from.x) - quiet; x < to.x + quiet; x++)
      if (x < from.x - 2 || x > to.x + 2 || y < from.y - 2 || y > to.y + 2)
        darkest = Math.min(darkest, rgba[4 * (y * width + x)]);
  assert.equal(darkest, 255, "The quiet zone is not white.");
  return { text: found.data, share: (to.x - from.x + 8 * module) / Math.min(width, height) };
}

/** A random note does not compress, so the link is at least this long. */
function withLinkOf(length) {
  const scene = lesson("01-happy");
  const note = Buffer.from(crypto.getRandomValues(new Uint8Array(0.75 * length))).toString(
    "base64",
  );
  return { ...scene, note };
}

for (const [name, options] of [
  ["a light desktop", { colorScheme: "light" }],
  ["a dark phone", { colorScheme: "dark", ...PHONE }],
])
  test(`on ${name}, the QR code fills the screen and scans as the link`, async () => {
    const page = await openShare(undefined, options);
    const link = await linkIn(page);
    await click(page, "QR code");
    const { text, share } = await scan(page);
    assert.equal(text, link);
    assert.ok(share > 0.97, `${share} of the shorter side`);
    const words = await page.getByRole("dialog", { name: "QR code" }).innerText();
    assert.match(words, /only on this computer/);
    assert.doesNotMatch(words, /too dense/);
    await page.keyboard.press("Escape");
    await codeIn(page).waitFor({ state: "detached" });
    assert.equal(await page.locator("dialog[open] :focus").innerText(), "QR code");
  });

test("a dense code says so and still scans, and a link past the limit gets no code", async () => {
  // jsQR misreads codes of version 23, which hold about 1,050 characters.
  const page = await openShare(withLinkOf(1200));
  await click(page, "QR code");
  await page.getByText("too dense to scan from afar").waitFor();
  assert.equal((await scan(page)).text, await linkIn(page));

  const other = await openShare(withLinkOf(3200));
  await click(other, "QR code");
  await other.getByText("too long for a QR code").waitFor();
  assert.equal(await codeIn(other).count(), 0);
});

test("a lesson's QR code leads to its step", async () => {
  const page = await site.open("#course/edges");
  await click(page, "Share, print or present this lesson");
  await click(page, "QR code");
  assert.equal((await scan(page)).text, `${site.home}#course/edges`);
  await click(page, "Close the QR code");
  await click(page, "Exercise sheet");
  await page.locator("#sheet").waitFor();
});

test("Send link hands the link to the share sheet, and only a failure is reported", async () => {
  const before = (page) =>
    page.addInitScript(() => {
      window.sent = [];
      navigator.share = async (data) => {
        window.sent.push(data);
        if (window.refusal) throw new DOMException("Refused", window.refusal);
      };
    });
  const page = await openShare({ ...lesson("01-happy"), title: "Week 3" }, { before });
  for (const [refusal, words] of [
    ["", ""],
    ["NotAllowedError", "The browser could not pass the link on. Copy it instead."],
    ["AbortError", ""],
  ]) {
    await page.evaluate((name) => Object.assign(window, { refusal: name }).refusal, refusal);
    await click(page, "Send link");
    assert.equal(await page.locator(".passing-on .result").innerText(), words);
  }
  const data = { title: "Week 3", url: await linkIn(page) };
  assert.deepEqual(await page.evaluate(() => window.sent), [data, data, data]);
});

test("Share starts with the link alone, and a part opens in place and stays open", async () => {
  const before = (page) => page.addInitScript(() => delete Navigator.prototype.share);
  const page = await openShare(undefined, { before });
  const buttons = () => page.locator("dialog .content").getByRole("button").allInnerTexts();
  assert.deepEqual(await buttons(), ["Copy link", "QR code", "Copy as text"]);
  const heading = page.locator(".fold > summary").last();
  const place = await heading.boundingBox();
  await unfold(page, "Download");
  assert.deepEqual(await heading.boundingBox(), place);
  await click(page, "Close");
  await click(page, "Share");
  await linkIn(page);
  assert.ok((await buttons()).includes("Proof"));
});
