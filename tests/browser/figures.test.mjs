// built/figures.js in other people's pages, and a figure's text on ours.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { importGraph, lessonFromMarkdown } from "happy-coloring";
import {
  click,
  downloadOf,
  expectStatus,
  fragmentOf,
  launchForTests,
  lesson,
  openFile,
  placeOf,
  ROOT,
  sceneOf,
} from "../support/browser.mjs";
import { element, escaped, notesAddress, PATH, pageWith, TABLES } from "../support/figures.mjs";
import { hostAddress } from "../support/hosts.mjs";
import { expectStep } from "../support/lessons.mjs";

const site = await launchForTests();
const notes = async (markup, options) =>
  site.open(await notesAddress(site.home, markup), { reducedMotion: "reduce", ...options });
const figure = (page, at = 0) => page.locator("happy-coloring").nth(at);
const heard = async (page, count) =>
  (await page.waitForFunction((n) => heard.length >= n && heard, count)).jsonValue();
const FAR = '<div style="height: 5000px"></div>';

test("elements and fenced blocks become solved figures, from another origin and from a file", async (t) => {
  const markup = `${element(`\n${PATH.replace(/^/gm, "    ")}`)}<pre class="happy"><code>${PATH}</code></pre><pre><code class="language-happy">${escaped(TABLES)}</code></pre>`;
  const folder = mkdtempSync(join(tmpdir(), "happy-notes-"));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "notes.html"), pageWith(`${pathToFileURL(ROOT)}public/`, markup));
  for (const page of [
    await notes(markup),
    await site.open(`${pathToFileURL(folder)}/notes.html`),
  ]) {
    const results = await heard(page, 3);
    assert.deepEqual(results.map(({ value }) => value).sort(), [2, 3, 3]);
    const { coloring, algorithm, ...rest } = results.find(({ problem }) => problem === "mhv");
    assert.deepEqual(rest, {
      type: "happy-coloring:result",
      problem: "mhv",
      status: "optimal",
      value: 3,
      upperBound: 3,
      total: 5,
    });
    assert.deepEqual([coloring.e, typeof algorithm], ["B", "string"]);
    await figure(page, 2).getByText("3 / 8").waitFor();
    assert.equal(await page.locator("pre").count(), 0);
    const { width, height } = await figure(page).boundingBox();
    assert.ok(width === 700 && height < 350, `${width} × ${height}`);
    assert.equal(
      await figure(page).locator("button:not(.for-screen-readers *), figcaption").count(),
      0,
    );
  }
});

test("a figure has the page's own layout, shows the parts that it names, and obeys edit", async () => {
  const page = await notes(
    element(PATH) + element(`edit: colors\n${PATH}`) + element(`parts: player\n${TABLES}`),
    { viewport: { width: 800, height: 1400 } },
  );
  await heard(page, 3);
  const places = (scope) =>
    scope
      .locator(".vertex")
      .evaluateAll((all) => all.map((each) => each.getAttribute("transform")));
  const full = await site.open();
  await openFile(full, "path.txt", PATH);
  await expectStatus(full, "3 of 5");
  assert.deepEqual(await places(figure(page)), await places(full));
  for (const at of [0, 1]) await page.mouse.click(...(await placeOf(figure(page, at), "c")));
  await figure(page).getByText("Vertex c (A) is happy").waitFor();
  await figure(page, 1).getByRole("button", { name: "Paint B" }).click();
  await page.mouse.click(...(await placeOf(figure(page, 1), "c")));
  await expectStatus(figure(page, 1), "3 of 5");
  await page.waitForFunction(() => heard.at(-1).coloring.c === "B");
  assert.deepEqual(
    await Promise.all([0, 1].map((at) => figure(page, at).locator(".precolored").count())),
    [2, 3],
  );
  await figure(page, 2).getByRole("button", { name: "Step forward" }).click();
  await figure(page, 2).getByText("4 / 8").waitFor();
  assert.equal(await figure(page, 2).locator("table").count(), 0);
});

test("a figure may hold a question, and tells no answer before it is given", async () => {
  const page = await notes(element(`question: best\nnote: Think first.\n${PATH}`));
  await page.getByLabel("Your answer").fill("3");
  assert.deepEqual(
    [await page.locator(".smile").count(), await page.getByText(/optimal|3 of 5/).count()],
    [0, 0],
  );
  await page.keyboard.press("Enter");
  await page.getByText("Right.", { exact: true }).waitFor();
  const events = await heard(page, 1);
  assert.deepEqual([...new Set(events.map(({ type }) => type))], ["happy-coloring:progress"]);
  assert.deepEqual(
    [events.at(-1).right, await page.locator("figcaption").textContent()],
    [1, " Think first."],
  );
});

test("figures start near the screen, share their workers, and free them when removed", async () => {
  const page = await notes(
    `${element(PATH).repeat(12)}${FAR}${element(TABLES)}<details>${element(PATH)}</details>`,
  );
  await heard(page, 4);
  assert.equal(await figure(page, 12).locator("svg").count(), 0);
  for (let at = 0; at < 13; at++) {
    await figure(page, at).scrollIntoViewIfNeeded();
    await expectStatus(figure(page, at), "proven optimal");
  }
  await page
    .locator("details")
    .evaluate((details) => Object.assign(details, { open: true }).scrollIntoView());
  await expectStatus(figure(page, 13), "3 of 5");
  assert.ok(page.workers().length <= 3);
  await page.evaluate(() => {
    const main = document.querySelector("main");
    window.gone = Array.from(
      main.querySelectorAll("happy-coloring"),
      (each) => new WeakRef(each.shadowRoot.querySelector("figure")),
    );
    main.replaceChildren();
  });
  await Promise.all(page.workers().map((worker) => worker.waitForEvent("close")));
  await page.evaluate(
    (text) =>
      document
        .querySelector("main")
        .insertAdjacentHTML("beforeend", `<div><pre class="happy">${text}</pre></div>`),
    PATH,
  );
  await expectStatus(page, "3 of 5");
  await figure(page).evaluate(
    (each) => Object.assign(each, { textContent: "precolors: a=A b=B\n\na b" }).id,
  );
  await expectStatus(page, "0 of 2");
  await page.requestGC();
  assert.ok((await page.evaluate(() => gone.filter((each) => each.deref()).length)) <= 2);
});

test("the host's styles do not reach in, and its styles, keys, scrolling, history and storage are left alone", async () => {
  const styles = `<style>html { font-size: 62.5% } main { font: italic 16px/3 serif; letter-spacing: 9px; text-transform: uppercase; white-space: pre } button, svg, p, table { display: none !important }</style>`;
  const markup = element(`edit: all\n${TABLES}`) + FAR;
  const [plain, page] = [await notes(markup), await notes(markup + styles)];
  const heights = [];
  for (const each of [plain, page]) {
    await each.locator(".lines").waitFor();
    await expectStatus(each, "proven optimal");
    heights.push((await figure(each).boundingBox()).height);
  }
  assert.equal(heights[0], heights[1]);
  await plain.evaluate(() => {
    window.keys = [];
    addEventListener("keydown", ({ key, defaultPrevented }) =>
      keys.push(key + (defaultPrevented ? " taken" : "")),
    );
  });
  for (const key of ["ArrowRight", "Control+z"]) await plain.keyboard.press(key);
  await plain.getByRole("button", { name: "Step forward" }).focus();
  for (const key of ["ArrowRight", "Space", "x"]) await plain.keyboard.press(key);
  await plain.getByText("5 / 8").waitFor();
  const state = () => [
    keys,
    scrollY,
    history.length,
    location.hash,
    localStorage.length + sessionStorage.length,
    document.styleSheets.length,
    document.title,
  ];
  assert.deepEqual(await plain.evaluate(state), [
    ["ArrowRight", "Control", "z", "x"],
    0,
    2,
    "",
    0,
    0,
    "Notes",
  ]);
  await plain.mouse.move(...(await placeOf(plain, "a")));
  await plain.mouse.wheel(0, 300);
  await plain.waitForFunction(() => scrollY > 200);
});

test("it follows a page that turns dark, passes axe either way, and stays true under translation", async () => {
  const page = await notes(
    element(`title: Tables\n${TABLES}`) + element(`question: optimum\n${PATH}`),
    { viewport: { width: 800, height: 1400 } },
  );
  await page.locator(".lines").waitFor();
  await page.getByRole("button", { name: "Check" }).waitFor();
  await page.evaluate(axe.source);
  for (const [style, paper] of [
    ["", "rgb(251, 250, 247)"],
    ["background: #111; color: oklch(90% 0 0)", "rgb(20, 22, 28)"],
  ]) {
    await page.evaluate((text) => document.body.setAttribute("style", text), style);
    assert.equal(
      await figure(page)
        .locator(".root")
        .evaluate((root) => getComputedStyle(root).backgroundColor),
      paper,
    );
    const { violations } = await page.evaluate(() => axe.run());
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
    );
  }
  await figure(page, 1)
    .getByRole("button", { name: /^b: no color\. 3 neighbors/ })
    .dispatchEvent("click");
  await expectStatus(figure(page, 1), "1 of 5");
  await figure(page, 1)
    .locator("#count")
    .evaluate((count) => {
      count.firstChild.replaceWith(
        Object.assign(document.createElement("font"), { textContent: "1 von 5" }),
      );
    });
  await page.mouse.click(...(await placeOf(figure(page, 1), "b")));
  await expectStatus(figure(page, 1), /^0 of 5 vertices happy with/);
});

test("printing starts the figures that nobody has scrolled to", async () => {
  const page = await notes(element(PATH) + FAR + element(TABLES));
  await heard(page, 1);
  const text = execFileSync("pdftotext", ["-", "-"], { input: await page.pdf(), encoding: "utf8" });
  assert.match(text, /3 of 5 vertices happy.*2 of 4 edges happy.*Union: the pieces/s);
});

test("a figure's text stays text, and a mistake is shown with its line", async () => {
  const name = "<img/src=x/onerror=alert(1)>";
  const page = await notes(
    `${[
      `title: ${name}\nprecolors: "${name}"="<b>"\n\n"${name}" b`,
      "\nview: why\nprecolor: a=A\n\na b",
      "problem: mhe\n\njoin(1,2,\nunion(1(a), 2(b))",
      "foo: bar\n\na b",
      "question: row-value\n\na b",
    ]
      .map(element)
      .join("")}<happy-coloring>problem: mhe\n\n${"a b\n".repeat(600_000)}</happy-coloring>`,
    { viewport: { width: 800, height: 2400 } },
  );
  await figure(page).getByText(name, { exact: true }).first().waitFor();
  assert.equal(await page.locator("img, b").count(), 0);
  for (const [at, message] of [
    /Line 2: .*Did you mean "precolors"/,
    /Line 4/,
    /Line 1: .*"foo" is unknown/,
    /Line 1: /,
    /limit of 2,000,000/,
  ].entries())
    assert.match(
      await figure(page, at + 1)
        .getByRole("alert")
        .textContent(),
      message,
    );
});

test("Share copies a scene as text, which Open and an embed read", async () => {
  const scene = { ...lesson("05-cograph"), title: "Week 3" };
  const page = await site.open(fragmentOf(scene), {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const shown = await sceneOf(page);
  await click(page, "Share");
  await click(page, "Copy as text");
  await page.getByText("Copied.").waitFor();
  const text = await page.evaluate(() => navigator.clipboard.readText());
  assert.deepEqual(importGraph(text).scene, shown);
  const other = await site.open();
  await openFile(other, "figure.txt", text);
  await other.locator("#title", { hasText: "Week 3" }).waitFor();
  assert.deepEqual(await sceneOf(other), shown);
  const host = await site.open(
    await hostAddress(`<iframe width="800" height="560" src="${site.home}?embed=1"></iframe>`),
  );
  await heard(host, 1);
  await host.evaluate(
    (figureText) => frames[0].postMessage({ type: "happy-coloring:load", text: figureText }, "*"),
    PATH,
  );
  await expectStatus(host.frameLocator("iframe"), "3 of 5");
});

test("Open and Teach read a lesson in Markdown, and the writer saves it", async () => {
  const markdown = `# Week 3\n\n## A path\n\nHow many?\n\n\`\`\`happy\nquestion: best\n${PATH}\`\`\`\n`;
  const page = await site.open();
  await openFile(page, "week.md", markdown);
  await expectStep(page, "A path");
  await click(page, "Teach");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    click(page, "Edit a file"),
  ]);
  await chooser.setFiles({
    name: "week.md",
    mimeType: "text/markdown",
    buffer: Buffer.from(markdown),
  });
  await page
    .getByRole("button", { name: /A path/ })
    .first()
    .waitFor();
  await page.getByLabel("Lesson title").fill("Week 4");
  await click(page, "Hand out");
  const [saved, given] = [`${await downloadOf(page, "Markdown")}`, markdown].map((text) =>
    lessonFromMarkdown(text),
  );
  assert.deepEqual(
    [saved.title, saved.id, saved.steps[0].text, saved.steps[0].scene.graph],
    ["Week 4", given.id, "How many?", given.steps[0].scene.graph],
  );
});
