// A person's drawings and photos outlast other views, other documents, Back and restarts.
import assert from "node:assert/strict";
import { test } from "node:test";
import { encode as encodePng } from "fast-png";
import { importGraph } from "happy-coloring";
import {
  centerOf,
  click,
  downloadOf,
  expectStatus,
  explore,
  fragmentOf,
  launchForTests,
  lesson,
  openFile,
  tapVertex,
} from "../support/browser.mjs";
import { paintStroke } from "../support/photos.mjs";
import { ask, restart } from "../support/probe.mjs";
import { range, seeded } from "../support/random.mjs";
import {
  addVertices,
  drawNew,
  expectSaved,
  expectVertices,
  goBack,
  goForward,
  openExample,
  openProbed,
  openSaved,
  reload,
  savedRows,
  shownScene,
} from "../support/work.mjs";

const site = await launchForTests();

async function withDrawing(count) {
  const page = await openProbed(site);
  await drawNew(page, count);
  return page;
}

async function expectBareVertices(page, count) {
  const { graph, precoloring } = await shownScene(page);
  assert.deepEqual([graph.vertices.length, graph.edges, [...precoloring]], [count, [], []]);
}

for (const [view, tool] of [
  ["Intervals", "Paint A"],
  ["Why not more", "Draw"],
])
  test(`after Edit and ${tool} in ${view}, taps on clauses leave the graph alone`, async () => {
    const page = await withDrawing(3);
    await explore(page, view);
    await click(page, "Edit");
    await click(page, tool);
    await explore(page, "Reduction");
    for (const clause of ["C1", "C2"]) {
      const dot = page.locator(`#surface .vertex[data-name^="${clause}:"] rect`);
      await page.mouse.click(...(await centerOf(dot)));
    }
    await reload(page);
    await expectSaved(page, ["3 vertices"]);
    await expectBareVertices(page, 3);
  });

for (const [view, sign] of [
  ["Build", ".view .moves"],
  ["What if", ".view select"],
])
  test(`after Edit in another view, two taps in ${view} add no edge`, async () => {
    const page = await withDrawing(3);
    await explore(page, "Why not more");
    await click(page, "Edit");
    await click(page, "Draw");
    await explore(page, view);
    await page.locator(sign).waitFor();
    await tapVertex(page, "1", "2");
    await expectBareVertices(page, 3);
  });

test("Back never brings an older version of a drawing back", async () => {
  const page = await withDrawing(4);
  await openExample(page);
  await click(page, "Undo");
  await expectVertices(page, 4);
  await addVertices(page, 2);
  await expectVertices(page, 6);
  await goBack(page);
  await goBack(page);
  await expectVertices(page, 6);
  const next = await restart(site, page);
  await expectVertices(next, 6);
  await expectSaved(next, ["6 vertices"]);
});

for (const [what, leave] of [
  ["an example", openExample],
  ["a link", (page) => ask(page, "follow", site.home + fragmentOf(lesson("07-tree")))],
])
  test(`Back from ${what} returns to the drawing, also after a reload`, async () => {
    const page = await withDrawing(4);
    await leave(page);
    await expectVertices(page, 15);
    await reload(page);
    await expectVertices(page, 15);
    await goBack(page);
    await expectVertices(page, 4);
    await goForward(page);
    await expectVertices(page, 15);
  });

test("Back with Share open closes the dialog, and leaves a first drawing on the stage", async () => {
  const page = await withDrawing(3);
  await click(page, "Share");
  await page.getByLabel("Link", { exact: true }).waitFor();
  await goBack(page);
  await page.locator("dialog[open]").waitFor({ state: "hidden" });
  await expectBareVertices(page, 3);
});

test("a drawing has one row, with a thumbnail, however often one leaves it", async () => {
  const page = await withDrawing(4);
  await openExample(page);
  for (const _ of range(4)) {
    await goBack(page);
    await expectVertices(page, 4);
    await goForward(page);
    await expectVertices(page, 15);
  }
  await expectSaved(page, ["4 vertices"]);
  await click(page, "Open");
  await savedRows(page).getByRole("button").first().locator(".thumbnail").waitFor();
});

test("a generated graph is saved work only once it is edited", async () => {
  const page = await withDrawing(4);
  await explore(page, "Generate");
  for (const seed of [2, 3, 4]) {
    await click(page, "Next seed");
    await page.locator("#title", { hasText: `seed ${seed}` }).waitFor();
  }
  await expectSaved(page, ["4 vertices"]);
  await addVertices(page, 1);
  await expectSaved(page, ["4 vertices", "Random, 30 vertices, seed 4"]);
});

/** Noise does not pack, so it takes all the room that a photo can. */
function noise(seed, width, height) {
  const { int } = seeded(seed);
  const rgba = new Uint8Array(4 * width * height).map((_, at) => (at % 4 < 3 ? int(0, 255) : 255));
  return { width, height, rgba };
}

async function openPhoto(page, name, { width, height, rgba }) {
  await openFile(page, `${name}.png`, encodePng({ width, height, data: rgba }));
  await page.locator("#title", { hasText: name }).waitFor();
  await expectStatus(page, `${width} × ${height} pixels`);
}

/** Strokes of one color need no solving. */
async function addStroke(page, place) {
  await page.locator("canvas.photo").waitFor();
  const [x, y] = await centerOf(page.locator("#surface"));
  await paintStroke(page, "Paint A", [
    [x - 30, y + 12 * place],
    [x + 30, y + 12 * place],
  ]);
}

async function shownPhoto(page) {
  await click(page, "Share");
  const file = await downloadOf(page, "Scene as JSON");
  await click(page, "Close");
  return importGraph(file).scene.graph;
}

test("a photo that gets a stroke after each of four restarts stays one piece of work", async () => {
  let page = await openProbed(site);
  await openPhoto(page, "noise", noise(1, 160, 120));
  for (const at of range(4)) {
    page = await restart(site, page);
    await addStroke(page, at - 2);
  }
  page = await restart(site, page);
  await expectSaved(page, ["noise"]);
  assert.equal((await shownPhoto(page)).strokes.length, 4);
});

test("twelve noisy photos, each with a stroke, are all saved and reopen after a restart", async () => {
  const photos = range(12).map((at) => [`noise-${"abcdefghijkl"[at]}`, noise(at, 400, 400)]);
  const names = photos.map(([name]) => name);
  const first = await openProbed(site);
  for (const [name, raster] of photos) {
    await openPhoto(first, name, raster);
    await addStroke(first, 0);
  }
  await expectSaved(first, names);
  const page = await restart(site, first);
  await expectSaved(page, names);
  for (const [name, { rgba }] of photos) {
    await openSaved(page, name);
    await page.locator("#title", { hasText: name }).waitFor();
    const { source, strokes } = await shownPhoto(page);
    assert.ok(Buffer.from(rgba).equals(source.rgba), `${name} has other pixels.`);
    assert.equal(strokes.length, 1);
  }
});
