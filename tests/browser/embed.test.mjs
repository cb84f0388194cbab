import assert from "node:assert/strict";
import { test } from "node:test";
import {
  click,
  expectStatus,
  fragmentOf,
  launchForTests,
  lesson,
  placeOf,
  waitForText,
} from "../support/browser.mjs";
import { unfold } from "../support/folds.mjs";
import { hostAddress, serveFiles } from "../support/hosts.mjs";

const site = await launchForTests();
const hostOf = async (markup) => site.open(await hostAddress(markup));
const sandboxed = (query, scene) =>
  `<iframe sandbox="allow-scripts" width="600" height="560" src="${site.home}?embed=1&${query}${fragmentOf(scene)}"></iframe>`;
const frameAt = (page, at) => page.locator("iframe").nth(at).contentFrame();
const hear = async (page, type) =>
  (
    await page.waitForFunction(
      (wanted) => window.heard.findLast((data) => data.type === wanted),
      `happy-coloring:${type}`,
    )
  ).jsonValue();

test("the copied code is a plain iframe and a link, and it works", async () => {
  const page = await site.open();
  await click(page, "Share");
  await unfold(page, "Embed");
  await page.getByLabel("Theme").selectOption("dark");
  const code = await page.getByLabel("Embed code", { exact: true }).inputValue();
  assert.match(
    code,
    /^<iframe src="[^"]+" title="[^"]+" width="100%" height="\d+"><\/iframe>\n<p><a href="[^"]+">.*<\/a><\/p>$/,
  );
  const frame = frameAt(await hostOf(code), 0);
  await expectStatus(frame, "8 of 11 vertices happy");
  assert.equal(await frame.locator("html").getAttribute("data-theme"), "dark");
  assert.match(
    await frame.getByRole("link", { name: "Open the full page" }).getAttribute("href"),
    /public\/(#v1\.|$)|^\.\/$/,
  );
});

test("sandboxed embeds from another origin are independent, and allow only what they say", async () => {
  const page = await hostOf(
    sandboxed("edit=colors", lesson("02-two-problems")) +
      sandboxed("edit=none", lesson("01-happy")),
  );
  const [colors, fixed] = [frameAt(page, 0), frameAt(page, 1)];
  await expectStatus(colors, "2 of 7 vertices happy");
  await expectStatus(fixed, "8 of 11 vertices happy");
  assert.deepEqual(
    [
      await colors.getByLabel("Draw", { exact: true }).isVisible(),
      await fixed.locator("#toolbar").isVisible(),
    ],
    [false, false],
  );
  await page.mouse.click(...(await placeOf(colors, "7")));
  await expectStatus(colors, "4 of 7 vertices happy");
  await page.mouse.click(...(await placeOf(fixed, "4")));
  for (const key of ["2", "Delete", "n"]) await page.keyboard.press(key);
  assert.deepEqual(
    [await fixed.locator(".vertex").count(), await fixed.locator(".vertex.precolored").count()],
    [11, 3],
  );
});

test("an embed leaves the wheel to its host, and never saves", async () => {
  const page = await hostOf(
    sandboxed("edit=all", lesson("01-happy")).replace('sandbox="allow-scripts"', ""),
  );
  const frame = frameAt(page, 0);
  await expectStatus(frame, "8 of 11");
  await page.mouse.click(40, 300);
  await expectStatus(frame, "9 of 12");
  const view = () => frame.locator("#surface svg > g").getAttribute("transform");
  const before = await view();
  await page.mouse.wheel(0, 60);
  await page.waitForFunction(() => scrollY > 0);
  assert.equal(await view(), before);
  await page.mouse.move(100, 150);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -60);
  await frame.locator(`#surface svg > g:not([transform="${before}"])`).waitFor();
  await page.waitForTimeout(500);
  assert.equal(await frame.locator("html").evaluate(() => localStorage.length), 0);
});

test("the host loads scenes, and hears results, errors and puzzle scores", async () => {
  const page = await hostOf(sandboxed("", lesson("01-happy")));
  const send = (message) =>
    page.evaluate((fields) => {
      window.heard = [];
      frames[0].postMessage({ type: "happy-coloring:load", ...fields }, "*");
    }, message);
  assert.equal((await hear(page, "ready")).version, 1);
  assert.equal((await hear(page, "result")).value, 8);
  await send({ text: "a b\nb c" });
  assert.deepEqual((await hear(page, "result")).coloring, { a: 1, b: 1, c: 1 });
  await send({ link: "#v1.AAAA" });
  assert.match((await hear(page, "error")).message, /damaged/);
  await send({ link: fragmentOf({ ...lesson("02-two-problems"), puzzle: new Map() }) });
  assert.equal((await hear(page, "score")).complete, false);
  await frameAt(page, 0).getByLabel("Paint B").click();
  await page.mouse.click(...(await placeOf(frameAt(page, 0), "1")));
  await page.waitForFunction(() => window.heard.at(-1).complete);
  assert.deepEqual(await hear(page, "score"), {
    type: "happy-coloring:score",
    problem: "mhv",
    score: 2,
    total: 7,
    optimum: 2,
    complete: true,
    solved: true,
  });
});

test("a sandboxed embed loads a view when it is asked for", async () => {
  const frame = frameAt(await hostOf(sandboxed("edit=none", lesson("01-happy"))), 0);
  await click(frame, "Why not more?");
  await waitForText(frame, "at most 11 − 3 = 8");
  await click(frame, "Why not more?");
  await frame.locator("#panel").waitFor({ state: "hidden" });
});

test("the example course page works", async () => {
  const page = await site.open(`${site.origin}/examples/course.html`);
  await page.getByText("The solver made 8 of 11 happy.").waitFor();
  await page.getByText("Your score is 0.").waitFor();
  await click(page, "Show a triangle");
  await page.getByText("The solver made 1 of 3 happy.").waitFor();
});

test("a lesson in an embed tells its host the progress", async () => {
  const page = await hostOf(
    `<iframe sandbox="allow-scripts" width="800" height="560" src="${site.home}?embed=1#course/greedy"></iframe>`,
  );
  await frameAt(page, 0).getByLabel("Your answer").fill("3");
  await page.keyboard.press("Enter");
  await page.waitForFunction(() => window.heard.some(({ right }) => right === 1));
  const { step, complete } = await hear(page, "progress");
  assert.deepEqual([step, complete], ["greedy", false]);
});

test("the policy lets no inline or foreign script run, in a sandboxed frame too", async () => {
  const foreign = `${await serveFiles({ "foreign.js": "window.hasRun = true" })}foreign.js`;
  const host = await hostOf(sandboxed("", lesson("01-happy")));
  for (const page of [await site.open(), frameAt(host, 0)]) {
    await expectStatus(page, "8 of 11");
    const outcome = await page.locator("html").evaluate(async (root, src) => {
      const add = (fields) =>
        root.appendChild(Object.assign(document.createElement("script"), fields));
      add({ textContent: "window.hasRun = true" });
      const event = await new Promise((done) => add({ src, onload: done, onerror: done }));
      return [event.type, window.hasRun];
    }, foreign);
    assert.deepEqual(outcome, ["error", undefined]);
  }
});
