import assert from "node:assert/strict";
import { test } from "node:test";
import { EMPTY_SCENE } from "../../build/web/scene/scene.js";
import {
  centerOf,
  click,
  drag,
  expectStatus,
  fragmentOf,
  launchForTests,
  openFile,
  PHONE,
  placeOf,
  sceneOf,
  tapVertex,
  vertex,
} from "../support/browser.mjs";
import { endless } from "../support/instances.mjs";

const site = await launchForTests();
const SPOTS = [
  [300, 300],
  [450, 250],
  [600, 300],
  [750, 250],
  [900, 300],
];
const emptyPage = async (options) => {
  const page = await site.open(fragmentOf(EMPTY_SCENE), options);
  await expectStatus(page, "0 of 0 vertices happy");
  return page;
};
const trackWorkers = (page) =>
  page.addInitScript(() => {
    window.workers = [];
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        window.workers.push(this);
      }
    };
  });

test("it opens on a solved example that says what happy means", async () => {
  const page = await site.open();
  await expectStatus(page, /8 of 11 vertices happy proven optimal$/);
  assert.match(
    await page.locator("#note").innerText(),
    /An edge is happy when.*a vertex is happy when/,
  );
  assert.equal(await page.locator(".vertex.happy .smile:visible").count(), 8);
  assert.deepEqual(
    [
      await vertex(page, "1").locator("rect").getAttribute("rx"),
      await vertex(page, "2").locator("rect").getAttribute("rx"),
    ],
    ["5", "15"],
  );
  await tapVertex(page, "4");
  assert.match(
    await page.locator("#hint").innerText(),
    /Vertex 4 \(A\) is unhappy: neighbors 5 and 9 differ/,
  );
  assert.equal(await page.locator(".vertex.marked").count(), 2);
});

test("draw, paint, move, delete and undo by mouse, with the layout holding still", async () => {
  const page = await emptyPage();
  const frame = () =>
    Promise.all(
      ["#stage", "#toolbar", "#question .switch"].map((id) => page.locator(id).boundingBox()),
    );
  const before = await frame();
  for (const spot of SPOTS) await page.mouse.click(...spot);
  await tapVertex(page, "1", "2", "2", "3", "3", "4");
  await drag(page, await placeOf(page, "4"), await placeOf(page, "5"));
  await click(page, "Paint A");
  await tapVertex(page, "1");
  await click(page, "Paint B");
  await tapVertex(page, "4");
  await expectStatus(page, "3 of 5 vertices happy");
  await click(page, "Happy edges");
  await expectStatus(page, "3 of 4 edges happy");
  assert.deepEqual(await frame(), before);
  assert.deepEqual(
    (await placeOf(page, "4"))
      .map(Math.round)
      .map((value, at) => Math.abs(value - SPOTS[3][at]) <= 1),
    [true, true],
  );

  const drawn = await sceneOf(page);
  await drag(page, await placeOf(page, "5"), [900, 450]);
  assert.notDeepEqual((await sceneOf(page)).positions, drawn.positions);
  await click(page, "Delete");
  // Ten pixels off a thin edge still hit it.
  await page.mouse.click(375, 285);
  await expectStatus(page, "3 of 3 edges happy");
  await tapVertex(page, "3");
  await expectStatus(page, "1 of 1 edges happy");
  await click(page, "Lay out automatically");
  await click(page, "Open");
  await click(page, "New empty graph");
  for (let step = 0; step < 5; step++) await page.keyboard.press("Control+z");
  assert.deepEqual(await sceneOf(page), drawn);
  await click(page, "Redo");
  assert.notDeepEqual((await sceneOf(page)).positions, drawn.positions);
});

test("a name and a weight are edited in place", async () => {
  const page = await site.open();
  await click(page, "Happy edges");
  const [a, b] = [await placeOf(page, "4"), await placeOf(page, "5")];
  await page.mouse.click((a[0] + b[0]) / 2, (a[1] + b[1]) / 2);
  await page.getByLabel("Weight").fill("10");
  await page.keyboard.press("Enter");
  await expectStatus(page, "21 of 25 edge weight happy");
  await tapVertex(page, "1");
  await page.getByLabel("Name", { exact: true }).fill("<b>x</b>");
  await page.keyboard.press("Enter");
  assert.equal(await vertex(page, "<b>x</b>").locator(".name").textContent(), "<b>x</b>");
});

test("zoom, pan and fit", async () => {
  const page = await site.open();
  await expectStatus(page, "8 of 11");
  const start = await placeOf(page, "1");
  await drag(page, [100, 500], [160, 530]);
  assert.deepEqual(
    (await placeOf(page, "1")).map((value, at) => Math.round(value - start[at])),
    [60, 30],
  );
  await page.mouse.wheel(0, -200);
  await click(page, "Zoom in");
  await click(page, "Fit to view");
  assert.deepEqual(await placeOf(page, "1"), start);
  await expectStatus(page, "8 of 11");
});

test("a graph is built and painted by touch on a phone", async () => {
  const page = await emptyPage(PHONE);
  const spots = [
    [60, 250],
    [170, 300],
    [260, 250],
  ];
  for (const spot of [...spots, spots[0], spots[1], spots[1], spots[2]])
    await page.touchscreen.tap(...spot);
  for (const [color, spot] of [
    ["A", spots[0]],
    ["B", spots[2]],
  ]) {
    await page.touchscreen.tap(...(await centerOf(page.getByLabel(`Paint ${color}`))));
    await page.touchscreen.tap(...spot);
  }
  await expectStatus(page, "1 of 3 vertices happy");
  const touch = await page.context().newCDPSession(page);
  for (const [type, y] of [
    ["touchStart", 300],
    ["touchMove", 350],
    ["touchMove", 400],
    ["touchEnd"],
  ]) {
    await touch.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x: 170, y }] : [] });
  }
  assert.ok(Math.abs((await placeOf(page, "2"))[1] - 400) < 2);
});

test("a graph is built, painted and solved with the keyboard alone", async () => {
  const page = await emptyPage();
  while (await page.evaluate(() => document.activeElement.id !== "surface"))
    await page.keyboard.press("Tab");
  for (const key of [
    "n",
    "1",
    "Enter",
    "n",
    "Enter",
    "Enter",
    "n",
    "Enter",
    "2",
    "n",
    "Shift+ArrowUp",
  ])
    await page.keyboard.press(key);
  await expectStatus(page, "2 of 4 vertices happy");
  for (const key of ["Delete", "]", "Enter", "]", "Enter", "Delete"])
    await page.keyboard.press(key);
  await expectStatus(page, "3 of 3 vertices happy");
});

test("a long solve shows its progress, can be stopped and resumed, and an edit ends it", async () => {
  const page = await site.open();
  await openFile(page, "hard.json", JSON.stringify(endless()));
  await expectStatus(page, /\d+ of 4\d+ vertices happy still searching, at most \d+/);
  await click(page, "Stop");
  await expectStatus(page, /not proven, at most \d+ · stopped/);
  await click(page, "Give it 10 s");
  await expectStatus(page, "still searching");
  await page.evaluate(() => {
    window.seen = [];
    const status = document.querySelector("[role=status]");
    new MutationObserver(() => window.seen.push(status.textContent)).observe(status, {
      subtree: true,
      childList: true,
    });
    document.querySelector("[aria-label=Undo]").click();
  });
  await expectStatus(page, "8 of 11 vertices happy");
  // Both the canceled solver and the layout must end.
  for (let waited = 0; page.workers().length > 1 && waited < 600; waited++)
    await page.waitForTimeout(50);
  assert.equal(page.workers().length, 1);
  assert.ok(
    (await page.evaluate(() => window.seen)).every((text) => /^(Solving|8 of 11)/.test(text)),
  );
});

test("the algorithm menu says why one does not apply", async () => {
  const page = await site.open();
  await click(page, "How it was solved");
  await page.getByText(/Solved by [a-z-]+ in .*ms/).waitFor();
  const sweep = page.getByRole("button", { name: "interval-sweep" });
  await sweep.filter({ hasText: /Does not apply.*not an interval graph/ }).waitFor();
  assert.ok(await sweep.isDisabled());
  await page.getByRole("button", { name: /^greedy/ }).click();
  await expectStatus(page, /5 of 11 vertices happy not proven, at most \d+ · by greedy/);
});

test("if the worker dies, the page says so, keeps the graph and recovers", async () => {
  const page = await site.open("", { before: trackWorkers });
  await expectStatus(page, "8 of 11");
  await page.evaluate(() => {
    const [worker] = window.workers;
    worker.postMessage = () =>
      setTimeout(() => worker.dispatchEvent(new ErrorEvent("error", { message: "out of memory" })));
  });
  await click(page, "Happy edges");
  await expectStatus(page, "worker died: out of memory");
  assert.equal(await page.locator(".vertex").count(), 11);
  await click(page, "Try again");
  await expectStatus(page, "13 of 16 edges happy");
});

test("with no workers it solves on the page's own thread", async () => {
  const page = await site.open("", {
    before: (each) => each.addInitScript(() => delete window.Worker),
  });
  await expectStatus(page, "8 of 11 vertices happy");
});

test("without SIMD, or under a policy that forbids WebAssembly, it says what is wrong", async () => {
  const noSimd = (page) =>
    page.addInitScript(() => Object.assign(WebAssembly, { validate: () => false }));
  const strict = (page) =>
    page.route(site.home, async (route) =>
      route.fulfill({
        response: await route.fetch(),
        headers: { "content-type": "text/html", "content-security-policy": "script-src 'self'" },
      }),
    );
  for (const [before, message] of [
    [noSimd, /needs WebAssembly with SIMD/],
    [strict, /must allow 'wasm-unsafe-eval'/],
  ]) {
    const page = await site.open("", { before });
    assert.match(await page.getByRole("alert").innerText(), message);
    assert.match(await page.getByRole("alert").innerText(), /not running/);
  }
});
