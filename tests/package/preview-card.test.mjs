// The card that chats show for a link: its picture, and the addresses that `site --base` gives it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { decode } from "fast-png";
import { unzipSync } from "fflate";
import { channelsOf, INK, paletteOf } from "../../build/web/drawing/palette.js";

const cwd = mkdtempSync(join(tmpdir(), "happy-card-"));
after(() => rmSync(cwd, { recursive: true }));
const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const run = (words, input) => spawnSync(CLI, words, { cwd, input });

function addressesIn(folder) {
  const html = readFileSync(join(cwd, folder, "index.html"), "utf8");
  const tags = html.matchAll(/<meta property="og:(?:url|image)" content="([^"]*)">/g);
  return Array.from(tags, ([, address]) => address);
}

test("the site's picture is 1200 × 630, with our name on the left and three colors on the right", () => {
  run(["site", "plain"]);
  const { width, height, channels, data } = decode(
    readFileSync(join(cwd, "plain/built/preview.png")),
  );
  assert.deepEqual([width, height], [1200, 630]);
  function pixelsIn(hex, left, right) {
    const wanted = channelsOf(hex);
    let count = 0;
    for (let y = 0; y < height; y++)
      for (let x = left; x < right; x++)
        if (wanted.every((value, at) => data[(y * width + x) * channels + at] === value)) count++;
    return count;
  }
  assert.ok(pixelsIn(INK, 0, 500) > 10_000, "The name was not drawn.");
  for (const { strong } of paletteOf(["A", "B", "C"]).values())
    assert.ok(pixelsIn(strong, 500, width) > 2000, strong);
});

test("site --base makes the card's addresses absolute, however the address is written", () => {
  for (const [base, home] of [
    ["https://example.org/happy/", "https://example.org/happy/"],
    ["https://example.org/happy", "https://example.org/happy/"],
    ["https://example.org/happy/index.html?x=1#course", "https://example.org/happy/"],
    ["http://example.org:8080", "http://example.org:8080/"],
    ['https://example.org/$& "b"', "https://example.org/$&amp;%20%22b%22/"],
  ]) {
    assert.equal(run(["site", "www", "--base", base]).status, 0);
    assert.deepEqual(addressesIn("www"), [home, `${home}built/preview.png`]);
  }
  run(["site", "www"]);
  assert.deepEqual(addressesIn("www"), ["built/preview.png"]);
});

test("a base that is no web address is refused, and nothing is written", () => {
  for (const base of [
    "",
    "example.org/happy",
    "/happy/",
    "localhost:8000",
    "https://",
    "ftp://x/",
  ]) {
    const { status, stderr } = run(["site", "refused", "--base", base]);
    assert.equal(status, 2, base);
    assert.match(String(stderr), /--base must be the site's address, such as https:/);
  }
  assert.ok(!existsSync(join(cwd, "refused")));
});

test("a SCORM package leaves the picture out", () => {
  const graph = "p edge 3 2 2\ne 1 2\ne 2 3\nn 1 1\nn 3 2\n";
  const paths = Object.keys(unzipSync(run(["export", "-", "--to", "scorm"], graph).stdout));
  assert.ok(paths.includes("built/app.js"));
  assert.ok(!paths.includes("built/preview.png"));
});
