// Screen readers, translation, zoom, forced colors, pens, other keyboards, and devices with limits.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { decode } from "fast-png";
import { generate } from "../../build/web/app/generators.js";
import {
  centerOf,
  click,
  downloadOf,
  expectStatus,
  fontSetter,
  fragmentOf,
  isInSight,
  launchForTests,
  lesson,
  openFile,
  PHONE,
  placeOf,
  sceneOf,
  statusOf,
  tapVertex,
} from "../support/browser.mjs";
import {
  accessibilityTree,
  allIn,
  announced,
  findIn,
  hear,
  performByKeys,
  textIn,
  verticesIn,
} from "../support/by-ear.mjs";
import { settledOn } from "../support/course-answers.mjs";
import { hostAddress } from "../support/hosts.mjs";
import { COURSE, courseStep, expectStep, lessonLink } from "../support/lessons.mjs";
import {
  colorsInMask,
  expectProof,
  FROZEN_PHOTO,
  knownPicture,
  paintKnownRegions,
  placesOnPhoto,
  pngOf,
} from "../support/photos.mjs";
import { seeded } from "../support/random.mjs";
import { startTranslator } from "../support/translator.mjs";

const site = await launchForTests();
const drawing = (page) => page.getByRole("application");
const withScript = (script) => ({ before: (page) => page.addInitScript(script) });
const styleOf = (locator, property) =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], property);

test("a screen reader gets each vertex's color and neighbors, and the keys follow edges", async () => {
  const page = await site.open("#course/edges");
  await expectStep(page, "Happy edges");
  await drawing(page).focus();
  const heard = [];
  for (const key of ["]", "e", "e", "g", "Shift+E", "Enter"]) heard.push(await hear(page, key));
  assert.deepEqual(heard, [
    "p: precolored A. 2 neighbors: q, r.",
    "Edge 1 of 2, to q: precolored A.",
    "Edge 2 of 2, to r: precolored A.",
    "r: precolored A. 3 neighbors: p, q, s.",
    "Edge 3 of 3, to s: precolored B.",
    "Selected edge r–s.",
  ]);
  await click(page, "Check");
  await page.getByText("Right.").waitFor();
  assert.deepEqual(verticesIn(await accessibilityTree(page))[3].neighbors[0], {
    name: "r",
    facts: ["unhappy edge"],
  });
});

test("each edit is told in one sentence, and so is its undoing", async () => {
  const page = await site.open();
  await expectStatus(page, "8 of 11");
  await drawing(page).focus();
  for (const [keys, words] of [
    ["n", "Added vertex 12."],
    ["2", "12 is now precolored B."],
    ["Enter ] Enter", "Added edge 1–12."],
    ["Shift+ArrowUp", "Moved 1."],
    ["e Delete", "Deleted edge 1–2."],
    ["Delete", "Deleted vertex 1."],
    ["Control+z", "Added vertex 1."],
  ]) {
    const heard = [];
    for (const key of keys.split(" ")) heard.push(await hear(page, key));
    assert.equal(heard.at(-1), words);
  }
});

test("a move in a proof, in Build and in the reduction is told, and so is a question's next stage", async () => {
  const page = await site.open("#course/edges");
  for (const [id, gestures, words] of [
    ["one-chain", "p q", "The path so far: p, q."],
    ["one-chain", "p q s t u", "Finished chain 1: p–q, q–s, s–t, t–u."],
    ["build", "a b a b", "Done: unite. The piece now has a and b."],
    ["build", "!Take_back", "Taken back: unite a, b."],
    ["first-cheat", "$a", "¬a is now true. Total 0, and k asks 1."],
  ]) {
    await page.goto(`${site.home}#course/${id}`);
    await expectStep(page, COURSE.steps.find((step) => step.id === id).title);
    await settledOn(page);
    await performByKeys(page, gestures);
    assert.equal(await announced(page), words);
  }
  await page.goto(`${site.home}#course/own-intervals`);
  await performByKeys(page, "!Ask_me_about_it ~B !Check ~Jazz !Check =0");
  await page.keyboard.press("Enter");
  await page.locator(".prompt[aria-live]", { hasText: "Good." }).waitFor();
  assert.equal(await page.locator(":focus").getAttribute("aria-label"), "Your answer");
  await page.goto(`${site.home}#course/enough`);
  await expectStep(page, "Enough for any formula");
  const radios = allIn(await accessibilityTree(page)).filter(({ role }) => role === "radio");
  assert.match(radios[0].name, /at most \S+ ?, one for each clause/);
});

test("a large network is not listed, and leads to the summary", async () => {
  const scene = generate("Grid", { vertices: 900, degree: 3, colors: 3, share: 0.3, seed: 1 });
  const page = await site.open(fragmentOf(scene));
  await expectStatus(page, "of 900");
  const text = findIn(await accessibilityTree(page), "group", "The drawing as text");
  assert.match(textIn(text), /900 vertices.*too many to list\. Summary/);
  assert.equal(findIn(text, "list", "Vertices"), undefined);
});

test("longer words of a translation do not widen the page on a phone", async () => {
  const page = await site.open("", { ...PHONE, ...withScript(startTranslator) });
  await expectStatus(page, "«8 of 11 vertices happy»");
  assert.equal(
    await page.evaluate(() => document.documentElement.scrollWidth),
    PHONE.viewport.width,
  );
});

test("under translation nothing goes stale, sentences are whole, and names stay as they are", async () => {
  const page = await site.open("", withScript(startTranslator));
  await expectStatus(page, "«8 of 11 vertices happy»");
  await page.mouse.click(60, 400);
  await expectStatus(page, /^«9 of 12 vertices happy» «proven optimal»$/);
  await page.locator("#course").click();
  await page.getByText("«1 / 11»").waitFor();
  await click(page, "«Next»");
  await page.getByLabel("Your answer").selectOption({ label: "p–q" });
  await click(page, "«Check»");
  await page.getByText("«Edge »p«–»q« is happy").waitFor();
  await click(page, "«Next»");
  await page.getByRole("heading", { name: "«Happy vertices»" }).waitFor();
  assert.doesNotMatch(await page.locator("#lesson").textContent(), /How do you split/);
  assert.deepEqual(await page.evaluate("findStale()"), []);
  await page.goto(`${site.home}#course/size`);
  await page.locator("[translate=no] > math").first().waitFor();
  assert.equal(await page.locator(":is(var, .chip, .label-tag, .math) font").count(), 0);
});

test("the check for stale words notices them, and showing the original doubles none", async () => {
  const page = await site.open("", withScript(startTranslator));
  await expectStatus(page, "«8 of 11");
  const found = await page.evaluate(async () => {
    document.querySelector("#count font font").textContent = "«old»";
    const stale = window.findStale();
    document.querySelector("#count > font").replaceWith("8 of 11 vertices happy");
    await Promise.resolve();
    return [stale, document.querySelector("#count").textContent];
  });
  assert.deepEqual(found, [
    ["“old” in place of “8 of 11 vertices happy”"],
    "8 of 11 vertices happy",
  ]);
});

test("a lesson's words carry its language, which the writer sets", async () => {
  const steps = [{ ...courseStep("edges"), title: "Kanten", text: "Eine Kante ist glücklich." }];
  const page = await site.open(lessonLink(steps, { language: "de" }));
  await page.locator("p:lang(de)", { hasText: "Eine Kante" }).waitFor();
  await page.locator("h2 :lang(de)", { hasText: "Kanten" }).waitFor();
  await page.locator("button:lang(en)", { hasText: "Check" }).waitFor();
  await click(page, "Share, print or present this lesson");
  await click(page, "Edit a copy");
  await page.getByLabel("Language: German").fill("pt-BR");
  await page.getByLabel("Language: Brazilian Portuguese").waitFor();
  await click(page, "Try it");
  await page.locator("p:lang(pt-BR)", { hasText: "Eine Kante" }).waitFor();
});

test("at 200% and 400% zoom the drawing is usable, and the page scrolls to Next", async () => {
  for (const [width, height] of [
    [640, 320],
    [480, 240],
    [320, 256],
  ]) {
    const viewport = { width, height };
    const page = await site.open(fragmentOf(lesson("03-greedy")), { viewport });
    await expectStatus(page, "happy");
    assert.ok((await drawing(page).boundingBox()).height >= 160, `${width}`);
    await page.goto(`${site.home}#course/your-turn`);
    await expectStep(page, "Your turn");
    assert.ok((await drawing(page).boundingBox()).height >= 160, `${width}`);
    await page.mouse.move(...(await centerOf(drawing(page))));
    await page.mouse.wheel(0, 2000);
    await page.waitForFunction(() => scrollY + innerHeight >= document.body.scrollHeight - 1);
    assert.ok(await isInSight(page.getByRole("button", { name: "Next" })), `${width}`);
  }
});

test("type, and the names in the drawing, follow the browser's font size", async () => {
  const crowded = generate("Grid", { vertices: 25, degree: 3, colors: 3, share: 0.3, seed: 1 });
  const page = await site.open(fragmentOf(crowded), { viewport: { width: 700, height: 600 } });
  await expectStatus(page, "of 25");
  const heights = async () => [
    Number.parseFloat(await styleOf(page.locator("#detail"), "fontSize")),
    (await page.locator("#surface .name").first().boundingBox()).height,
  ];
  const usual = await heights();
  await (await fontSetter(page))(32);
  await page.reload();
  await expectStatus(page, "of 25");
  const large = await heights();
  assert.ok(large[0] >= 1.8 * usual[0] && large[1] >= 1.3 * usual[1], `${usual} to ${large}`);
});

test("in forced colors what is chosen shows, and colors keep their hues", async () => {
  const page = await site.open("", { forcedColors: "active" });
  await expectStatus(page, "8 of 11");
  const outlines = (...names) =>
    Promise.all(
      names.map((name) => styleOf(page.getByRole("button", { name, exact: true }), "outlineStyle")),
    );
  assert.deepEqual(await outlines("Happy vertices", "Happy edges"), ["solid", "none"]);
  const chips = await page.locator(".swatches .chip").all();
  const hues = await Promise.all(chips.map((chip) => styleOf(chip, "backgroundColor")));
  assert.deepEqual(hues, ["rgb(74, 163, 232)", "rgb(240, 160, 40)", "rgb(47, 189, 143)"]);
  await page.goto(`${site.home}#course/rename`);
  assert.deepEqual(await outlines("▲", "◆"), ["solid", "none"]);
});

test("a palm neither paints nor ends the stroke of a pen", async () => {
  const page = await site.open(fragmentOf(FROZEN_PHOTO), { hasTouch: true });
  await expectProof(page);
  await click(page, "Paint sky");
  const at = await placesOnPhoto(page);
  const session = await page.context().newCDPSession(page);
  function pen(type, place) {
    const [[x, y], buttons] = [at(place), Number(type !== "mouseReleased")];
    const event = { type, x, y, buttons, button: "left", clickCount: 1, pointerType: "pen" };
    return session.send("Input.dispatchMouseEvent", event);
  }
  const palm = (type, ...places) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: places.map(at).map(([x, y], id) => ({ x, y, id })),
    });
  await pen("mousePressed", [0.3, 0.41]);
  await palm("touchStart", [0.8, 0.8], [0.9, 0.9]);
  await pen("mouseMoved", [0.5, 0.41]);
  await palm("touchMove", [0.6, 0.7], [0.9, 0.8]);
  await pen("mouseMoved", [0.7, 0.41]);
  await pen("mouseReleased", [0.7, 0.41]);
  await palm("touchEnd");
  const added = (await sceneOf(page)).graph.strokes.slice(FROZEN_PHOTO.graph.strokes.length);
  assert.deepEqual(
    added.map(({ path }) => [...path.slice(0, 2), ...path.slice(-2)]),
    [[7, 6, 16, 6]],
  );
});

test("shortcuts work on Russian and French keyboards, and a field waits for an input method", async () => {
  const page = await site.open();
  await expectStatus(page, "8 of 11");
  const press = (key, code, more) =>
    page.locator(":focus").dispatchEvent("keydown", { key, code, ...more });
  await drawing(page).focus();
  await press("т", "KeyN");
  await expectStatus(page, "9 of 12");
  await press("é", "Digit2");
  assert.equal((await sceneOf(page)).precoloring.get("12"), "B");
  await drawing(page).focus();
  await page.keyboard.press("F2");
  for (const more of [{ isComposing: true }, { keyCode: 229 }]) await press("Enter", "Enter", more);
  assert.equal(await page.locator(":focus").getAttribute("aria-label"), "New name of 12");
  await page.keyboard.press("Escape");
  for (const _ of ["color", "vertex"]) await press("я", "KeyZ", { ctrlKey: true });
  await expectStatus(page, "8 of 11");
});

test("taps alone move a vertex, pan, and stretch a bar", async () => {
  const page = await site.open();
  await expectStatus(page, "8 of 11");
  await click(page, "Select");
  await tapVertex(page, "9");
  await click(page, "Move the vertex");
  const [x, y] = await placeOf(page, "9");
  const isNear = ([a, b], [c, d]) => Math.hypot(a - c, b - d) < 2;
  await page.mouse.click(x + 150, y);
  assert.ok(isNear(await placeOf(page, "9"), [x + 150, y]));
  await click(page, "Zoom in");
  const [[middleX, middleY], before] = [await centerOf(drawing(page)), await placeOf(page, "9")];
  await page.mouse.click(middleX - 500, middleY);
  assert.ok(isNear(await placeOf(page, "9"), [before[0] + 500, before[1]]));

  const graph = { form: "intervals", intervals: new Map(Object.entries({ a: [0, 2], b: [4, 6] })) };
  const view = { name: "interval", step: 0 };
  const blank = { positions: new Map(), precoloring: new Map() };
  await page.goto(site.home + fragmentOf({ ...lesson("01-happy"), ...blank, graph, view }));
  await click(page, "Edit");
  await page.locator(".bars [data-name=a] rect").click();
  await page.getByLabel("To", { exact: true }).fill("5");
  await page.keyboard.press("Tab");
  assert.deepEqual((await sceneOf(page)).graph.intervals.get("a"), [0, 5]);
});

test("where a canvas is capped, the mask is smaller and says so", async () => {
  const page = await site.open(
    "",
    withScript(() => {
      window.Worker = undefined;
      const { getContext } = OffscreenCanvas.prototype;
      OffscreenCanvas.prototype.getContext = function (...values) {
        return this.width * this.height > 700 ** 2 ? null : getContext.apply(this, values);
      };
    }),
  );
  await openFile(page, "known.png", pngOf(knownPicture(seeded(1), 1000, 6)));
  await expectStatus(page, "400 × 300 pixels");
  await paintKnownRegions(page);
  await click(page, "Share");
  const mask = decode(await downloadOf(page, "Mask"));
  assert.deepEqual([mask.width, mask.height, new Set(colorsInMask(mask)).size], [800, 600, 4]);
  await page.getByText("allows no picture of the full size, so this one has 800 × 600").waitFor();
});

test("a dark embed prints as a light one does", async () => {
  async function printed(query, colorScheme) {
    const link = `${site.home}?embed=1${query}${fragmentOf(lesson("01-happy"))}`;
    const host = await hostAddress(`<iframe width="700" height="500" src="${link}"></iframe>`);
    const page = await site.open(host, { colorScheme, reducedMotion: "reduce" });
    await statusOf(page.frameLocator("iframe")).filter({ hasText: "proven optimal" }).waitFor();
    const input = await page.pdf({ pageRanges: "1" });
    return execFileSync("pdftoppm", ["-gray", "-r", "40", "-"], { input });
  }
  const light = await printed("&theme=light", "light");
  assert.ok(light.filter((gray) => gray < 200).length > 500);
  assert.ok(light.equals(await printed("&theme=dark", "light")));
  assert.ok(light.equals(await printed("", "dark")));
});

test("a browser with SIMD but without toSorted or :has is told that it is too old", async () => {
  for (const script of [
    () => delete Array.prototype.toSorted,
    () => Object.assign(CSS, { supports: () => false }),
  ]) {
    const page = await site.open("", withScript(script));
    assert.match(await page.getByRole("alert").textContent(), /too old.*Chrome 110/);
    assert.equal(await page.locator("#page").count(), 0);
  }
});

test("a row is told with its headings, and a puzzle's score stays beside a view's own drawing", async () => {
  const page = await site.open("#course/join");
  const row = page.getByRole("button", { name: "Row 4" });
  const told = await row.evaluate((button) =>
    button
      .getAttribute("aria-describedby")
      .split(" ")
      .map((id) => document.getElementById(id).textContent),
  );
  assert.match(told.join("|"), /^▲ ?a\|all A, needs A\|◆ ?b\|all A\|Claims\|1 ?$/);
  const puzzle = new Map([..."234"].map((name) => [name, "A"]));
  await page.goto(
    site.home + fragmentOf({ ...lesson("01-happy"), puzzle, view: { name: "structure", step: 0 } }),
  );
  await page.locator(".union").first().click();
  await page.locator("#surface .tag").first().waitFor();
  await expectStatus(page, "3 of 11 vertices happy");
});
