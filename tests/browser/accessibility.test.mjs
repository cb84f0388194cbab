import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import {
  click,
  expectStatus,
  fragmentOf,
  launchForTests,
  lesson,
  openFile,
  PHONE,
  showTools,
  tapVertex,
  vertex,
} from "../support/browser.mjs";
import { unfoldAll } from "../support/folds.mjs";
import {
  answerNumber,
  courseStep,
  expectStep,
  fromLessonMenu,
  lessonLink,
} from "../support/lessons.mjs";
import { FROZEN_PHOTO } from "../support/photos.mjs";

const site = await launchForTests();
const VIEWS = {
  gallery: "12-karate",
  puzzle: "07-tree",
  summary: "12-karate",
  why: "01-happy",
  "what-if": "07-tree",
  build: "05-cograph",
  treewidth: "02-two-problems",
  structure: "08-grid",
  "clique-width": "05-cograph",
  interval: "09-schedule",
  reduction: "10-satisfiable",
  compare: "06-threshold",
  generate: "03-greedy",
  text: "04-cut",
};

async function audit(page, what) {
  await page.waitForFunction(
    () =>
      document.querySelector("main") &&
      !/Solving/.test(document.querySelector("#count")?.textContent) &&
      !document.querySelector(".working"),
  );
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`),
    [],
    what,
  );
  const overflowing = await page.evaluate(() =>
    [
      ...document.querySelectorAll(
        "html, main, #masthead, #toolbar, #answer, .column-body, dialog[open]",
      ),
    ]
      .filter((box) => box.scrollWidth > box.clientWidth)
      .map((box) => box.id || box.tagName),
  );
  assert.deepEqual(overflowing, [], what);
}

for (const colorScheme of ["light", "dark"]) {
  for (const [width, device] of [
    [1280, {}],
    [360, PHONE],
  ]) {
    test(`axe finds nothing, and nothing overflows: ${colorScheme}, ${width} px`, async () => {
      const page = await site.open("", { colorScheme, reducedMotion: "reduce", ...device });
      await audit(page, "the first screen");
      await tapVertex(page, "4");
      await audit(page, "a selection");
      for (const name of ["Open", "Share", "Help", "How it was solved"]) {
        await click(page, name);
        await audit(page, name);
        await page.keyboard.press("Escape");
      }
      await click(page, "Share");
      await unfoldAll(page);
      await audit(page, "Share, unfolded");
      await click(page, "QR code");
      await page.locator(".qr").waitFor();
      await audit(page, "the QR code");
      for (const name of ["Close the QR code", "Close"]) await click(page, name);
      await openFile(page, "roads.csv", "edge_id,start,end,length\ne1,1,2,3\ne2,2,3,1");
      await page.locator(".columns").waitFor();
      await audit(page, "a file's readings and columns");
      await page.keyboard.press("Escape");
      await click(page, "Open");
      await page.getByLabel("Choose a graph file").setInputFiles(
        ["a b\nb c", "p edge 2 1\ne 1 7", "a b\nc d"].map((text, at) => ({
          name: `${at}.txt`,
          mimeType: "text/plain",
          buffer: Buffer.from(text),
        })),
      );
      await page.getByText("3 files:").waitFor();
      await audit(page, "the results of several files");
      await page.keyboard.press("Escape");
      await page.goto(site.home + fragmentOf(FROZEN_PHOTO));
      await page.getByLabel("Contrast").waitFor();
      await audit(page, "a picture");
      for (const [name, example] of Object.entries(VIEWS)) {
        await page.goto(
          site.home +
            fragmentOf({
              ...lesson(example),
              view: { name, step: name === "why" ? 2 : 7 },
              puzzle: name === "puzzle" ? new Map() : null,
            }),
        );
        await page.locator(`[data-view=${name}]`).waitFor();
        await audit(page, name);
      }
      await page.goto(site.home + fragmentOf(lesson("13-soft")));
      await expectStatus(page, "at ρ");
      await showTools(page);
      await page.locator("#rho-plot").waitFor();
      await audit(page, "soft happiness");
      await page.goto(`${site.home}#course/size`);
      await page.locator("math").first().waitFor();
      await audit(page, "a lesson's TeX");
      for (const id of ["be-the-table", "prove", "surplus", "claims"]) {
        await page.goto(`${site.home}#course/${id}`);
        await page.getByRole("button", { name: "Check", exact: true }).waitFor();
        await audit(page, id);
      }
      await page.goto(`${site.home}#course/greedy`);
      await answerNumber(page, 1);
      await audit(page, "a wrong answer");
      await fromLessonMenu(page, "Edit a copy");
      await audit(page, "the writer");
      await page.goto(site.home + lessonLink([courseStep("trees")]));
      await expectStep(page, "Three colors");
      await fromLessonMenu(page, "Solution sheet");
      await audit(page, "a sheet");
      await page.goto(`${site.home}?embed=1`);
      await audit(page, "an embed");
    });
  }
}

test("a color keeps its hue in both themes, and reduced motion stops the transitions", async () => {
  const looks = [];
  for (const options of [
    { colorScheme: "light" },
    { colorScheme: "dark", reducedMotion: "reduce" },
  ]) {
    const page = await site.open("", options);
    await expectStatus(page, "8 of 11");
    looks.push(
      await vertex(page, "1")
        .locator("rect")
        .evaluate((rect) => [
          getComputedStyle(rect).fill,
          Number.parseFloat(getComputedStyle(rect).transitionDuration) > 0,
        ]),
    );
  }
  assert.deepEqual(looks, [
    [looks[0][0], true],
    [looks[0][0], false],
  ]);
});
