import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { importGraph, load, solveRequest, verifyCertificate } from "happy-coloring";
import { PHOTO_EXAMPLES } from "../../build/web/photo/examples.js";
import {
  centerOf,
  click,
  downloadOf,
  expectStatus,
  fragmentOf,
  launchForTests,
  openFile,
  PHONE,
  sceneOf,
  statusOf,
} from "../support/browser.mjs";
import { hostAddress } from "../support/hosts.mjs";
import {
  decode,
  encode,
  expectProof,
  FROZEN_PHOTO,
  paintStroke,
  pixelAt,
  placesOnPhoto,
  rasterFrom,
  turnedByExif,
} from "../support/photos.mjs";
import { range, seeded } from "../support/random.mjs";

const site = await launchForTests();
const happy = await load();
const random = seeded(1);

/** A disk, on a ground that a wave divides. */
const regionAt = (x, y) =>
  Math.hypot(x - 290, y - 70) < 45 ? 2 : y > 120 + 25 * Math.sin(x / 30) ? 1 : 0;
const SHADES = [
  [90, 140, 220],
  [60, 150, 70],
  [230, 200, 80],
];
const LANDSCAPE = rasterFrom(400, 200, (x, y) => [
  ...SHADES[regionAt(x, y)].map((value) => value + random.int(-4, 4)),
  255,
]);

async function downloads(page, ...names) {
  await click(page, "Share");
  const files = [];
  for (const name of names) files.push(await downloadOf(page, name));
  await page.keyboard.press("Escape");
  return files;
}
const savedScene = async (page) => importGraph((await downloads(page, "Scene as JSON"))[0]).scene;
const cutShown = async (page) =>
  Number(/^Weight ([\d,]+) cut/.exec(await statusOf(page).textContent())[1].replaceAll(",", ""));
const cutOf = ({ total, value }) => total - value;

test("a picture is cut along its regions, has the API's value, and reopens whole", async () => {
  const page = await site.open();
  await openFile(page, "land.png", await encode(page, LANDSCAPE));
  await expectStatus(page, "400 × 200 pixels");
  const at = await placesOnPhoto(page);
  await page.evaluate(() => {
    const status = document.querySelector("[role=status]");
    window.said = [];
    new MutationObserver(() => window.said.push(status.textContent)).observe(status, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  // The first begins outside the picture.
  await paintStroke(page, "Paint A", [at([-0.02, 0.2]), at([0.4, 0.2])]);
  await paintStroke(page, "Paint B", [at([0.1, 0.9]), at([0.9, 0.9])]);
  await paintStroke(page, "Paint C", [at([0.67, 0.35]), at([0.78, 0.35])]);
  await expectProof(page);
  const said = await page.evaluate(() => window.said);
  assert.ok(said.some((text) => /^Quick answer.*not proven/.test(text)));

  const [mask, cutOut, json, dimacs, file] = await downloads(
    page,
    "Mask",
    "Cut-out of C",
    "Instance as JSON",
    "Instance as DIMACS",
    "Scene as JSON",
  );
  const [regions, disk] = [await decode(page, mask), await decode(page, cutOut)];
  const hues = [
    [74, 163, 232, 255],
    [240, 160, 40, 255],
    [47, 189, 143, 255],
  ];
  assert.deepEqual(
    regions,
    rasterFrom(400, 200, (x, y) => hues[regionAt(x, y)]),
  );
  for (const p of range(400 * 200)) {
    const [x, y] = [p % 400, Math.floor(p / 400)];
    const depth = 45 - Math.hypot(x - 290, y - 70);
    assert.equal(pixelAt(disk, x, y)[3] > 127, depth > 0);
    if (Math.abs(depth) > 2)
      assert.deepEqual(pixelAt(disk, x, y), depth > 0 ? pixelAt(LANDSCAPE, x, y) : [0, 0, 0, 0]);
  }
  const value = await cutShown(page);
  for (const request of [
    JSON.parse(json),
    { ...solveRequest(importGraph(dimacs).scene), problem: "mhe" },
  ]) {
    const reply = happy.solve({ ...request, timeLimitMs: 300_000 });
    assert.deepEqual([reply.status, cutOf(reply)], ["optimal", value]);
  }
  await click(page, "Share");
  await page.getByText("This picture is too large for a link").waitFor();

  const { scene } = importGraph(file);
  assert.deepEqual(scene.graph.source, LANDSCAPE);
  const other = await site.open();
  await openFile(other, "land.json", file);
  await page.reload();
  for (const reopened of [page, other]) {
    await expectProof(reopened);
    assert.equal(await cutShown(reopened), value);
    assert.deepEqual(await savedScene(reopened), scene);
  }
});

test("erasing, undo, contrast, the keyboard and the proof, on the frozen picture", async () => {
  const page = await site.open();
  await openFile(
    page,
    "picture.json",
    readFileSync(new URL("../fixtures/v3/picture.json", import.meta.url)),
  );
  const expectOptimum = async () => {
    await expectProof(page);
    const scene = await sceneOf(page);
    assert.equal(await cutShown(page), cutOf(happy.solve(solveRequest(scene))));
    return scene;
  };
  assert.deepEqual(await expectOptimum(), FROZEN_PHOTO);
  const { request, reply } = JSON.parse((await downloads(page, "Proof"))[0]);
  assert.ok(verifyCertificate(request, reply).optimal);

  await page.getByLabel("Contrast").press("End");
  assert.equal((await expectOptimum()).graph.contrast, 16);
  await click(page, "Undo");
  await page.locator("#surface").focus();
  for (const key of ["3", "ArrowLeft", "Enter", "0", "Shift+ArrowDown"])
    await page.keyboard.press(key);
  const { graph } = await expectOptimum();
  assert.equal(graph.contrast, 0.5);
  assert.deepEqual(
    graph.strokes.slice(3).map(({ color, path }) => [color, path.length]),
    [
      [3, 2],
      [0, 4],
    ],
  );
  await click(page, "Clear strokes");
  await expectStatus(page, "Paint a stroke in each region");
  await click(page, "Share");
  await click(page, "Mask");
  await page.getByText("There are no regions yet").waitFor();
  await page.keyboard.press("Escape");
  for (const _ of range(3)) await click(page, "Undo");
  assert.deepEqual(await expectOptimum(), FROZEN_PHOTO);
  assert.ok(await page.getByRole("button", { name: "Undo" }).isDisabled());
});

test("a phone's photo stands upright, transparency stays, and a bad picture loses nothing", async () => {
  const page = await site.open();
  const halves = (left, right) => rasterFrom(80, 60, (x) => (x < 40 ? left : right));
  const jpeg = await encode(page, halves([255, 0, 0, 255], [0, 0, 255, 255]), "image/jpeg", 25);
  await openFile(page, "phone.jpg", turnedByExif(jpeg));
  await expectStatus(page, "400 × 533 pixels");
  await page.getByText("Shrunk from 1500 × 2000").waitFor();
  const upright = (await savedScene(page)).graph.source;
  assert.deepEqual(
    [10, 520].map((y) => pixelAt(upright, 200, y).map((byte) => byte >> 7)),
    [
      [1, 0, 0, 1],
      [0, 0, 1, 1],
    ],
  );

  const clear = halves([0, 0, 0, 0], [0, 0, 0, 255]);
  const png = await encode(page, clear);
  await page.evaluate(
    (bytes) => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(
        new File([new Uint8Array(bytes)], "image.png", { type: "image/png" }),
      );
      clipboardData.setData("text/plain", "https://example.org/image.png");
      dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    },
    [...png],
  );
  await expectStatus(page, "80 × 60 pixels");
  const scene = await savedScene(page);
  assert.deepEqual(scene.graph.source, clear);

  const hugeGif = Buffer.from(
    "474946383961 f82a f82a 800000 000000ffffff 2c00000000 01000100 00 0202440100 3b".replaceAll(
      " ",
      "",
    ),
    "hex",
  );
  for (const [name, content, cause] of [
    ["words.jpg", "a b\nb c\n", /cannot be decoded/],
    ["half.jpg", jpeg.subarray(0, jpeg.length / 2), /cannot be decoded/],
    ["huge.gif", hugeGif, /11000 × 11000 pixels, more than the limit of 120 megapixels/],
    [
      "strip.png",
      await encode(
        page,
        rasterFrom(4, 20, () => [0, 0, 0, 255]),
        "image/png",
        100,
      ),
      /too long and narrow/,
    ],
    ["colors.csv", "vertex,color\n1,red\n2,blue\n", /A picture takes its precolors from strokes/],
  ]) {
    await openFile(page, name, content);
    await page.getByRole("alert").filter({ hasText: cause }).waitFor();
    await page.keyboard.press("Escape");
  }
  assert.deepEqual(await savedScene(page), scene);
});

test("one finger paints, two zoom, and from close by the pixels are a graph", async () => {
  const page = await site.open(fragmentOf(FROZEN_PHOTO), PHONE);
  await expectProof(page);
  await click(page, "Paint sky");
  const at = await placesOnPhoto(page);
  const session = await page.context().newCDPSession(page);
  async function touch(...moments) {
    for (const [step, points] of [...moments, []].entries()) {
      const type = step === 0 ? "touchStart" : points.length > 0 ? "touchMove" : "touchEnd";
      const touchPoints = points.map(at).map(([x, y], id) => ({ x, y, id }));
      await session.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
  }
  await touch([[0.3, 0.41]], [[0.5, 0.41]], [[0.7, 0.41]]);
  await touch(
    [
      [0.45, 0.5],
      [0.55, 0.5],
    ],
    [
      [0.3, 0.5],
      [0.7, 0.5],
    ],
    [
      [0.2, 0.5],
      [0.8, 0.5],
    ],
  );
  await page.getByText("Tap a pixel to precolor it sky").waitFor();
  assert.deepEqual(
    (await sceneOf(page)).graph.strokes
      .slice(3)
      .map(({ color, path }) => [color, ...path.slice(0, 2), ...path.slice(-2)]),
    [[1, 7, 6, 16, 6]],
  );
  await click(page, "See the picture");
  await page.locator("#hint").getByText("Drag to paint").waitFor();
});

test("a sample opens solved from Explore, and in a sandboxed embed", async () => {
  const page = await site.open();
  await click(page, "Explore");
  await page.locator(".ways").getByRole("button", { name: "Cut out a picture" }).click();
  await expectProof(page);
  const value = await cutShown(page);
  const scene = await sceneOf(page);
  assert.deepEqual(scene, PHOTO_EXAMPLES.fruit);
  // The view centers on a corner where three regions meet, so a cut edge is half a pixel away.
  await click(page, "See the graph");
  const [x, y] = await centerOf(page.locator("#surface"));
  const remarks = [];
  for (const [dx, dy] of [
    [35, 0],
    [0, 35],
    [-35, 0],
    [0, -35],
    [35, 35],
  ]) {
    await page.mouse.click(x + dx, y + dy);
    remarks.push(await page.locator("#hint").textContent());
  }
  assert.equal(
    remarks.filter((text) => /weight (\d+) of 100\. Cutting it costs \1\./.test(text)).length,
    3,
  );
  assert.match(remarks[4], /^Pixel \d+ of row \d+ gets [A-E]\.$/);
  assert.deepEqual(await sceneOf(page), scene);
  await click(page, "Explore");
  await page
    .getByRole("button", { name: "Your turn" })
    .filter({ hasText: "It needs a graph." })
    .waitFor();
  await page.goto(site.home + fragmentOf({ ...scene, view: { name: "puzzle", step: 0 } }));
  await page.getByText("This view is for graphs, and a picture is open.").waitFor();

  await page.goto(
    await hostAddress(
      `<iframe sandbox="allow-scripts" width="600" height="400" src="${site.home}?embed=1${fragmentOf(scene)}"></iframe>`,
    ),
  );
  const result = await page.waitForFunction(() => window.heard.find(({ status }) => status));
  assert.deepEqual(
    await result.evaluate((each) => [each.status, each.total - each.value, each.colors.length]),
    ["optimal", value, 108_000],
  );
  await page.frameLocator("iframe").getByRole("button", { name: "See the graph" }).waitFor();
});
