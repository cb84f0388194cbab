import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { importGraph, verifyCertificate } from "happy-coloring";
import { generate } from "../../build/web/app/generators.js";
import {
  click,
  downloadOf,
  expectStatus,
  explore,
  fragmentOf,
  launchForTests,
  lesson,
  openFile,
  placeOf,
  sceneOf,
  shareLink,
  tapVertex,
  waitForText,
} from "../support/browser.mjs";
import { unfold } from "../support/folds.mjs";
import { seeded } from "../support/random.mjs";
import { AWKWARD_NAMES, randomScene } from "../support/scenes.mjs";

const site = await launchForTests();
const awkward = {
  ...randomScene(seeded(1), AWKWARD_NAMES.length),
  problem: "mhv",
  algorithm: "auto",
  puzzle: null,
  view: null,
  title: "</script><img src=x>",
};

test("the first load is at most 250 KB gzipped, all from the site's own folder", async () => {
  const responses = [];
  const page = await site.open("", {
    before: (each) => each.on("response", (response) => responses.push(response)),
  });
  await expectStatus(page, "8 of 11");
  const fetched = responses.filter((response) => response.url().startsWith("http"));
  assert.ok(fetched.every((response) => response.ok() && response.url().startsWith(site.home)));
  const sizes = await Promise.all(
    fetched.map(async (response) => gzipSync(await response.body()).length),
  );
  const total = sizes.reduce((sum, size) => sum + size);
  assert.ok(total <= 250_000, `${total} bytes`);
});

test("a part that cannot be loaded says so, and comes when it is asked for again", async () => {
  const page = await site.open();
  await expectStatus(page, "8 of 11");
  await page.context().setOffline(true);
  await click(page, "Why not more?");
  await waitForText(page, "could not be loaded");
  await page.context().setOffline(false);
  await explore(page, "What if");
  await waitForText(page, "only one optimal color");
});

test("a link reopens the same picture, view and step", async () => {
  const context = await site.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
  const page = await site.open(fragmentOf(lesson("05-cograph")), { context });
  for (const name of ["Step forward", "Step forward", "Happy edges", "Share"])
    await click(page, name);
  await unfold(page, "Title and note");
  await page.getByLabel("Title").fill("Week 3");
  await click(page, "Copy link");
  await page.getByText("Copied.").waitFor();
  const other = await site.open(await page.evaluate(() => navigator.clipboard.readText()));
  await other.getByText("3 / 15").waitFor();
  await expectStatus(other, "6 of 8 edges happy");
  assert.deepEqual(
    [await other.locator("#title").innerText(), await placeOf(other, "d")],
    ["Week 3", await placeOf(page, "d")],
  );
});

test("a long link comes with a warning and a file", async () => {
  const page = await site.open(
    fragmentOf(generate("Grid", { vertices: 2500, degree: 3, colors: 3, share: 0.3, seed: 1 })),
  );
  await click(page, "Share");
  await page.getByText("mail or chat programs may cut it").waitFor();
  assert.equal(
    importGraph(await downloadOf(page, "Download a file instead")).scene.graph.vertices.length,
    2500,
  );
});

test("awkward names stay text in the page, and every export downloads", async () => {
  const page = await site.open(fragmentOf(awkward));
  await expectStatus(page, "proven optimal");
  assert.deepEqual(
    (await page.locator(".vertex .name").allTextContents()).sort(),
    AWKWARD_NAMES.toSorted(),
  );
  assert.equal(await page.locator("#title").textContent(), awkward.title);
  await click(page, "Share");
  for (const name of ["DOT", "GraphML", "DIMACS", "Scene as JSON"])
    assert.deepEqual(importGraph(await downloadOf(page, name)).scene.graph, awkward.graph);
  for (const [name, start] of [
    ["SVG", "<svg"],
    ["PNG", "PNG"],
    ["TikZ", "tikz"],
    ["Coloring as CSV", "vertex,color"],
  ]) {
    assert.ok((await downloadOf(page, name)).subarray(0, 40).includes(start), name);
  }
  const { request, reply } = JSON.parse(await downloadOf(page, "Proof"));
  assert.ok(verifyCertificate(request, reply).optimal);
});

test("the downloaded page opens its scene from a file, offline, and can be downloaded again", async () => {
  const folder = mkdtempSync(join(tmpdir(), "happy-offline-"));
  after(() => rmSync(folder, { recursive: true }));
  let page = await site.open(fragmentOf(awkward));
  for (const name of ["first.html", "second.html"]) {
    await click(page, "Share");
    writeFileSync(join(folder, name), await downloadOf(page, "Page for offline use"));
    page = await site.open(pathToFileURL(join(folder, name)).href, { offline: true });
    await expectStatus(page, "proven optimal");
    assert.deepEqual(await sceneOf(page), awkward);
    assert.ok((await shareLink(page)).startsWith(site.home));
  }
  await click(page, "Why not more?");
  await waitForText(page, /so at most|Everything is happy/);
  assert.match(readFileSync(join(folder, "second.html"), "utf8"), /cJSON contributors/);
});

test("import by file, drop and paste; a failure keeps the graph", async () => {
  const page = await site.open();
  await openFile(page, "bad.col", "p edge 2 1\ne 1 3");
  assert.match(await page.getByRole("alert").innerText(), /Line 2: .* Your graph is unchanged/);
  await page.keyboard.press("Escape");
  await expectStatus(page, "8 of 11");
  const give = (type, text, name) =>
    page.evaluate(
      ([kind, content, file]) => {
        const data = new DataTransfer();
        if (file) data.items.add(new File([content], file));
        else data.setData("text/plain", content);
        document.body.dispatchEvent(
          kind === "drop"
            ? new DragEvent(kind, { dataTransfer: data, bubbles: true })
            : new ClipboardEvent(kind, { clipboardData: data, bubbles: true }),
        );
      },
      [type, text, name],
    );
  await give("paste", "precolors: a=A\n\na b");
  await page.locator(".notice").getByText("Read as a figure: 2 vertices and 1 edge.").waitFor();
  await give("paste", "4 3\n1 2\n2 3\n2 3");
  await expectStatus(page, "4 of 4 vertices happy");
  await page
    .locator(".notice")
    .getByText(/read as the counts.*1 repeated edge/)
    .waitFor();
  await give("drop", "vertex,color\n1,red\n3,blue", "colors.csv");
  await expectStatus(page, "2 of 4 vertices happy");
  await give("drop", "0 1 1\n1 0 0\n1 0 0", "m.txt");
  await expectStatus(page, "3 of 3 vertices happy");
  await click(page, "Options");
  await page.getByLabel("Format").selectOption("edge-list");
  await expectStatus(page, "2 of 2 vertices happy");
});

test("where a file labels every vertex, a share becomes precolors and the rest is recovered", async () => {
  const nodes = [..."abcdef"].map((id, at) => ({ id, team: at < 3 ? "x" : "y" }));
  const links = ["ab", "bc", "ca", "de", "ef", "fd"].map(([source, target]) => ({
    source,
    target,
  }));
  const page = await site.open();
  await openFile(page, "teams.json", JSON.stringify({ nodes, links }));
  await click(page, "Precolor");
  await page.locator("#hint").getByText("recovers 4 of 4 hidden labels (100%)").waitFor();
  await tapVertex(page, "a");
  assert.match(await page.locator("#hint").innerText(), /Vertex a \((precolored )?x\) is happy/);
});
