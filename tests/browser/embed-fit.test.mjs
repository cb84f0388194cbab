import assert from "node:assert/strict";
import { test } from "node:test";
import {
  click,
  expectStatus,
  fragmentOf,
  isInSight,
  launchForTests,
  lesson,
} from "../support/browser.mjs";
import { unfold } from "../support/folds.mjs";

const site = await launchForTests();
const cut = lesson("04-cut");
const weighted = {
  ...cut,
  view: null,
  graph: { ...cut.graph, edges: cut.graph.edges.map(([u, v], at) => [u, v, 2 + (at % 7)]) },
};
const SIZES = [
  [320, 480],
  [600, 400],
  [800, 560],
];

/** The share of the frame that the drawing has, and the controls that are cut off or covered. */
const measure = (page) =>
  page.evaluate(() => {
    const board = document.querySelector("#board").getBoundingClientRect();
    const controls = [...document.querySelectorAll("button, select, input, a")].filter(
      (each) =>
        each.checkVisibility({ visibilityProperty: true }) &&
        !each.closest(".scrolling, .line-detail, .for-screen-readers"),
    );
    const isClipped = (control) => {
      const { left, top, right, bottom } = control.getBoundingClientRect();
      const [x, y] = [(left + right) / 2, (top + bottom) / 2];
      const rim = [
        [left + 2, y],
        [right - 2, y],
        [x, top + 2],
        [x, bottom - 2],
      ];
      return rim.some((point) => !control.contains(document.elementFromPoint(...point)));
    };
    return {
      share: (board.width * board.height) / (innerWidth * innerHeight),
      clipped: controls.filter(isClipped).map((each) => each.outerHTML.slice(0, 80)),
    };
  });

for (const [width, height] of SIZES) {
  async function embed(edit, scene) {
    const page = await site.open(`?embed=1&edit=${edit}${fragmentOf(scene)}`, {
      viewport: { width, height },
    });
    await expectStatus(page, "happy");
    return page;
  }
  async function assertFits(page, what) {
    const { share, clipped } = await measure(page);
    assert.ok(share >= 0.5, `${what}: the drawing has ${share}`);
    assert.deepEqual(clipped, [], what);
  }

  test(`at ${width} × ${height}, a 12-vertex graph has half the frame, its names and its weights`, async () => {
    for (const [edit, scene] of [
      ["all", weighted],
      ["none", weighted],
      ["colors", { ...weighted, puzzle: new Map(), view: { name: "puzzle", step: 0 } }],
    ]) {
      const page = await embed(edit, scene);
      if (scene.puzzle) await page.getByRole("button", { name: "Hint" }).waitFor();
      await assertFits(page, edit);
      const legible = (selector) =>
        page
          .locator(`#surface ${selector}`)
          .evaluateAll(
            (all) => all.filter((each) => each.getBoundingClientRect().height >= 9).length,
          );
      assert.deepEqual([await legible(".name"), await legible(".weight")], [12, 22], edit);
    }
  });

  test(`at ${width} × ${height}, a player shows its drawing, controls and current row`, async () => {
    for (const [name, view, step] of [
      ["05-cograph", "clique-width", 14],
      ["09-schedule", "interval", 5],
      ["02-two-problems", "treewidth", 3],
    ]) {
      const page = await embed("colors", { ...lesson(name), view: { name: view, step } });
      const row = page.locator(".lines [aria-pressed=true]");
      await row.waitFor();
      await assertFits(page, view);
      assert.ok(await isInSight(row), view);
    }
  });
}

test("Share previews the embed at the chosen size", async () => {
  const page = await site.open();
  await click(page, "Share");
  await unfold(page, "Embed");
  await page.getByLabel("Size").selectOption("320×480");
  await page.getByText("Preview the embed").click();
  const frame = page.locator(".preview iframe").contentFrame();
  await expectStatus(frame, "8 of 11");
  assert.deepEqual(
    await frame.locator("html").evaluate(() => [innerWidth, innerHeight]),
    [320, 480],
  );
  assert.match(
    await page.getByLabel("Embed code", { exact: true }).inputValue(),
    /width="320" height="480"/,
  );
});
