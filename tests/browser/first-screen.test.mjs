// What a first visit and a link show, and that nothing moves or appears under a hand.

import assert from "node:assert/strict";
import { test } from "node:test";
import { LESSONS } from "../../build/web/app/gallery.js";
import {
  centerOf,
  click,
  drag,
  drawnColors,
  expectStatus,
  explore,
  fragmentOf,
  launchForTests,
  lesson,
  namesOf,
  placeOf,
  sceneOf,
  statusOf,
  tapVertex,
} from "../support/browser.mjs";

const site = await launchForTests();
const PHONE = { viewport: { width: 390, height: 750 }, hasTouch: true };
const arrive = async (ending = "", options = PHONE) => {
  const page = await site.open(ending, { ...options, firstScreen: true });
  await expectStatus(page, "proven optimal");
  return page;
};
const controlsOn = (page) =>
  page.locator(":is(button, a, input, select, [tabindex='0']):visible").count();
const heightOf = async (locator) => (await locator.boundingBox()).height;

test("on a phone the sample and a shared scene have 40% of the height, among at most 12 controls", async () => {
  for (const ending of ["", fragmentOf({ ...LESSONS[1], note: "" })]) {
    const page = await arrive(ending);
    assert.ok((await heightOf(page.getByRole("application"))) >= 300);
    assert.ok((await controlsOn(page)) <= 12, `${await controlsOn(page)} controls`);
    assert.ok(await page.getByRole("heading", { name: "Happy Coloring" }).isVisible());
    if (ending === "") assert.ok((await heightOf(page.locator("#surface svg > g"))) >= 300);
  }
});

test("on the sample a tap changes a precolor, one on nothing changes nothing, and a reload keeps both", async () => {
  const page = await arrive();
  await page.mouse.click(20, 520);
  await tapVertex(page, "4");
  await expectStatus(page, "6 of 11");
  const colors = [];
  for (const _ of [1, 2, 3]) {
    colors.push((await sceneOf(page)).precoloring.get("4"));
    await tapVertex(page, "4");
  }
  assert.deepEqual(colors, ["B", "C", undefined]);
  await page.reload();
  await expectStatus(page, "6 of 11");
  await page.getByText("Tap any face").waitFor();
  await page.getByRole("application").press("]");
  await page.keyboard.press("Enter");
  assert.equal((await sceneOf(page)).precoloring.get("1"), "B");
});

test("a new optimum reaches far vertices later, and at once where motion is unwanted", async () => {
  const delaysAfterTap = async (reducedMotion) => {
    const page = await arrive("", { ...PHONE, reducedMotion });
    await page.evaluate(() => {
      window.delays = [];
      const { animate } = Element.prototype;
      Element.prototype.animate = function (frames, timing) {
        window.delays.push([this.parentNode.dataset.name, timing.delay]);
        return animate.call(this, frames, timing);
      };
    });
    await tapVertex(page, "1");
    await page.locator(".vertex[data-name='4'] .letter", { hasText: "B" }).waitFor();
    return Object.fromEntries(await page.evaluate(() => window.delays));
  };
  const delays = await delaysAfterTap("no-preference");
  assert.ok(
    delays[1] < delays[2] && delays[2] < delays[4] && !(10 in delays),
    JSON.stringify(delays),
  );
  assert.deepEqual(await delaysAfterTap("reduce"), {});
});

test("no tap, drag or key alters a shared scene until Edit is pressed", async () => {
  const page = await arrive(fragmentOf(LESSONS[1]));
  const before = await sceneOf(page);
  const [u, v] = before.graph.vertices;
  const { x, y } = await page.getByRole("application").boundingBox();
  await page.mouse.click(x + 6, y + 6);
  await tapVertex(page, u, v);
  await drag(page, await placeOf(page, u), [x + 30, y + 30]);
  for (const key of ["]", "n", "2", "Delete"]) await page.getByRole("application").press(key);
  assert.deepEqual(await sceneOf(page), before);
  await click(page, "Edit");
  await page.keyboard.press("n");
  assert.equal((await sceneOf(page)).graph.vertices.length, before.graph.vertices.length + 1);
});

test("drawing, an empty graph, the course and the paper are each one tap away", async () => {
  for (const [door, sign] of [
    ["Draw", "two vertices for an edge"],
    ["New graph", "Tap anywhere to add a vertex"],
    ["Take the course", "The one-hour route"],
  ]) {
    const page = await arrive();
    assert.match(
      await page.getByRole("link", { name: "The paper" }).getAttribute("href"),
      /^#paper$/,
    );
    await click(page, door);
    await page.getByText(sign).first().waitFor();
  }
});

test("the HTML draws the sample, and a link's graph is drawn while the solver is still on its way", async () => {
  const plain = await site.open("", { javaScriptEnabled: false, firstScreen: true });
  assert.equal(await plain.locator("#first-drawing .smile").count(), 8);
  const page = await (await site.newContext()).newPage();
  await page.route("**/app.js", () => {});
  const scene = {
    ...LESSONS[0],
    precoloring: new Map(),
    graph: { form: "edges", vertices: ["<b>", "x"], edges: [["<b>", "x"]] },
    positions: new Map(),
  };
  await page.goto(site.home + fragmentOf(scene), { waitUntil: "commit" });
  await page.locator("#first-drawing").getByText("<b>").waitFor();
  assert.equal(await page.locator("#first-drawing .body").count(), 2);
});

test("every vertex has a face and its letter, and a selection puts no button over the drawing", async () => {
  const page = await site.open("", PHONE);
  await expectStatus(page, "8 of 11");
  assert.deepEqual(await namesOf(page, ".vertex:has(.frown)"), ["4", "5", "9"]);
  assert.equal(Object.keys(await drawnColors(page)).length, 11);
  await tapVertex(page, "3");
  const [stage, button] = await Promise.all(
    ["#surface", "#what-if"].map((id) => page.locator(id).boundingBox()),
  );
  assert.ok(button.y >= stage.y + stage.height);
  await tapVertex(page, "10");
  assert.ok((await sceneOf(page)).graph.edges.some((edge) => String(edge) === "3,10"));
});

test("the slider holds still beside Why not more, and rests on ⅔ by pointer and by key", async () => {
  const page = await site.open();
  await click(page, "Why not more?");
  const slider = page.getByRole("slider");
  const box = await slider.boundingBox();
  const [, y] = await centerOf(slider);
  await page.mouse.move(box.x + box.width - 8, y);
  await page.mouse.down();
  const shares = new Set();
  for (let x = box.width - 8; x > box.width / 2; x--) {
    await page.mouse.move(box.x + x, y);
    shares.add(await slider.getAttribute("aria-valuetext"));
    assert.deepEqual(await slider.boundingBox(), box);
  }
  await page.mouse.up();
  assert.ok(shares.has("2/3"), String([...shares]));
  await slider.fill("65");
  await slider.press("ArrowRight");
  await statusOf(page).filter({ hasText: "ρ = 2/3" }).waitFor();
});

test("vertices that are typed in come into view, and the example's title goes", async () => {
  const page = await site.open(fragmentOf(LESSONS[1]));
  await page.locator("#title").waitFor();
  await explore(page, "Edge list");
  const field = page.getByLabel("Edge list", { exact: true });
  const path = [..."pqrstuvwxyz"].map((name, at, all) => `n${all[at - 1] ?? "o"} n${name}`);
  await field.fill(`${await field.inputValue()}\n${path.join("\n")}`);
  await page.waitForFunction(() => {
    const stage = document.querySelector("#surface").getBoundingClientRect();
    const added = [...document.querySelectorAll(".vertex[data-name^=n] .body")].map((each) =>
      each.getBoundingClientRect(),
    );
    return (
      added.length >= 12 &&
      added.every(
        ({ x, y }) =>
          document.elementFromPoint(x + 5, y + 5) &&
          x > stage.left &&
          x < stage.right &&
          y > stage.top &&
          y < stage.bottom,
      )
    );
  });
  assert.equal(await page.locator("#title").count(), 0);
});

test("a shared scene that asks for greedy says so, also beside the proof of a better coloring", async () => {
  const page = await site.open(fragmentOf({ ...lesson("03-greedy"), algorithm: "greedy" }), {
    firstScreen: true,
  });
  await expectStatus(page, "by greedy");
  await click(page, "Why not more?");
  await page.getByText(/This scene asks for greedy, which reaches \d+/).waitFor();
  await expectStatus(page, "by greedy");
});
