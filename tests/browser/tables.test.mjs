// The live tables, against the API.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load, solveRequest } from "happy-coloring";
import {
  centerOf,
  click,
  downloadOf,
  drag,
  drawnColors,
  expectStatus,
  isInSight,
  launchForTests,
  lesson,
  namesOf,
  PHONE,
  sceneOf,
  tapVertex,
  waitForText,
} from "../support/browser.mjs";

const site = await launchForTests();
const happy = await load();
const waitForStep = (page, step) => page.locator(`.step[data-step="${step}"]`).waitFor();
const rowsOf = (page) => page.locator(".lines tbody tr");

/** "1 + 2×1 (A) = 3" must be true as it is written. */
function valueOfSum(text) {
  const [left, right = left] = text.split(" = ");
  const terms = left
    .replace(/ \(\w+\)/g, "")
    .replaceAll("− ", "+ -")
    .split(" + ");
  const products = terms.map((term) =>
    term.split("×").reduce((product, each) => product * each, 1),
  );
  assert.equal(
    products.reduce((sum, each) => sum + each),
    Number(right),
    text,
  );
  return Number(right);
}

async function assertLineDrawn(page, scene, line) {
  const lettered = Object.entries(line.coloring).map(([v, color]) => [v, color[0]]);
  const drawn = await drawnColors(page);
  for (const vertex of scene.precoloring.keys())
    if (!(vertex in line.coloring)) delete drawn[vertex];
  assert.deepEqual(drawn, Object.fromEntries(lettered));
  const supposed = [line.state].flat().flatMap((cell) => (cell?.claims ? cell.vertices : []));
  assert.deepEqual(
    await namesOf(page, "#surface .vertex.happy"),
    [...line.counted, ...supposed].sort(),
  );
  assert.equal(await page.locator("#surface .cross").count(), Number(line.fate === "broken"));
}

for (const [algorithm, example, problem] of [
  ["clique-width", "05-cograph", "mhv"],
  ["clique-width", "05-cograph", "mhe"],
  ["interval", "09-schedule", "mhv"],
  ["treewidth", "02-two-problems", "mhv"],
  ["treewidth", "07-tree", "mhe"],
]) {
  test(`each step shows its rows, their sums and a selected row's coloring: ${algorithm}, ${problem}`, async () => {
    const scene = { ...lesson(example), problem };
    const tableAt = (step) =>
      happy.table({ ...solveRequest(scene), algorithm, step, maxLines: 80 });
    const page = await site.openView(scene, algorithm);
    const { path, value } = tableAt(0);
    for (const { step } of path) {
      const { lines } = tableAt(step);
      await waitForStep(page, step);
      const shown = await rowsOf(page).evaluateAll((rows) =>
        rows.map((row) => [row.classList[0], row.querySelector(".sum").textContent]),
      );
      assert.deepEqual(
        shown.map(([fate, sum]) => [fate, sum === "" ? undefined : valueOfSum(sum)]),
        lines.map((line) => [line.fate, line.value]),
      );
      await assertLineDrawn(
        page,
        scene,
        lines.find(({ optimal }) => optimal),
      );
      const removed = lines.findLastIndex(({ conflict }) => conflict);
      const other = removed < 0 ? lines.length - 1 : removed;
      await rowsOf(page).nth(other).dispatchEvent("click");
      await assertLineDrawn(page, scene, lines[other]);
      await page.keyboard.press(["PageDown", "ArrowRight", "Space"][step % 3]);
    }
    await waitForText(page, `The optimum is ${value}.`);
    const { step, row } = path.findLast(
      ({ picks, step: at }) => picks.length > 0 && at < path.length - 1,
    );
    await page
      .locator(".trace-back")
      .getByRole("button", { name: `row ${row + 1} of step ${step + 1}`, exact: true })
      .click();
    await waitForStep(page, step);
    assert.equal(await page.locator("tr.selected th").innerText(), `${row + 1} ★`);
  });
}

test("rows are chosen by keyboard, lead back to their sources, and can hide what was removed", async () => {
  const scene = lesson("05-cograph");
  const { lines } = happy.table({ ...solveRequest(scene), algorithm: "clique-width", step: 14 });
  const page = await site.openView(scene, "clique-width", { step: 14 });
  await waitForStep(page, 14);
  await page.getByLabel("Show what was removed").uncheck();
  await rowsOf(page).nth(1).waitFor({ state: "detached" });
  await page.getByLabel("Show what was removed").check();
  await rowsOf(page).nth(1).waitFor();
  await page.locator("tr.selected button").focus();
  await page.keyboard.press("ArrowUp");
  const { from, conflict } = lines[lines.findIndex(({ optimal }) => optimal) - 1];
  assert.match(
    await page.locator(".line-detail").innerText(),
    new RegExp(`Removed: ${conflict[0]} claims .* neighbor ${conflict[1]} has`),
  );
  await page.locator(".line-detail button").press("Enter");
  await waitForStep(page, 13);
  assert.equal(await page.locator(":focus").getAttribute("aria-label"), `Row ${from[0].row + 1}`);
  await click(page, "Play");
  await waitForStep(page, 14);
});

test("labels are not names, a stray click edits nothing, and an export shows the step", async () => {
  const scene = lesson("05-cograph");
  const page = await site.openView(scene, "clique-width", { step: 3 });
  await waitForStep(page, 3);
  assert.deepEqual(await page.locator("#surface .tag").allTextContents(), ["▲", "◆"]);
  await expectStatus(page, /^Final: 3 of 6 vertices happy proven optimal$/);
  const { x, y } = await page.locator("#surface").boundingBox();
  await page.mouse.click(x + 20, y + 20);
  await tapVertex(page, "b", "d");
  for (const key of ["n", "1", "Delete"]) await page.keyboard.press(key);
  assert.deepEqual((await sceneOf(page)).graph, scene.graph);
  await click(page, "Share");
  const svg = String(await downloadOf(page, "SVG"));
  assert.match(svg, /step 4 of 15\..*claims to be happy/s);
  assert.equal(svg.match(/<g transform="[^"]*" opacity/g).length, 4, "c, d, e and f are faint");
  assert.match(String(await downloadOf(page, "TikZ")), /diamondsuit/);
  assert.equal(String(await downloadOf(page, "Coloring as CSV")).match(/,yes\r/g).length, 3);
  await page.keyboard.press("Escape");
  await page.locator("#surface").press("Escape");
  await click(page, "Edit");
  await page.locator("#surface").press("n");
  await expectStatus(page, "4 of 7 vertices happy");
});

test("the expression can be edited, a mistake keeps the graph, and weights are explained", async () => {
  const page = await site.openView(lesson("01-happy"), "clique-width");
  await waitForStep(page, 0);
  await click(page, "Change the expression");
  await page.getByLabel("Expression", { exact: true }).fill("join(1,2, union(1(x), 2(y), 2(z)))");
  await expectStatus(page, "3 of 3 vertices happy");
  await page.getByLabel("Expression", { exact: true }).fill("join(1,2,\nunion(1(x) 2(y)))");
  await page.getByText("Line 2, column 12").waitFor();
  assert.equal(await page.locator(".vertex").count(), 3);
  const graph = { form: "edges", vertices: ["1", "12"], edges: [["1", "12", 3]] };
  const weighted = await site.openView({ ...lesson("04-cut"), graph }, "clique-width");
  await click(weighted, "Count happy vertices instead");
  await waitForStep(weighted, 0);
});

test("with Edit on, the bars edit the graph", async () => {
  const scene = lesson("09-schedule");
  const page = await site.openView(scene, "interval");
  await waitForStep(page, 0);
  const bar = (name) => centerOf(page.locator(`.bars [data-name=${name}] rect`));
  await drag(page, await bar("Drama"), await bar("Algebra"));
  assert.deepEqual((await sceneOf(page)).graph, scene.graph);
  await click(page, "Edit");
  await drag(page, await bar("Drama"), await bar("Algebra"));
  await click(page, "Add an interval");
  await click(page, "Paint South");
  await page.mouse.click(...(await bar("Chess")));
  const edited = await sceneOf(page);
  const { intervals } = edited.graph;
  assert.deepEqual(
    [intervals.get("Drama"), intervals.size, edited.precoloring.get("Chess")],
    [[0, 2], 9, "South"],
  );
  await expectStatus(page, `${happy.solve(solveRequest(edited)).value} of 9 vertices happy`);
});

test("drawing, player and table are in sight together, on a desktop and on a phone", async () => {
  for (const device of [{}, PHONE]) {
    for (const [view, example, drawing] of [
      ["clique-width", "05-cograph", "#surface"],
      ["interval", "09-schedule", ".interval-chart"],
      ["treewidth", "07-tree", "#surface"],
    ]) {
      const page = await site.openView(lesson(example), view, { step: 3, ...device });
      await waitForStep(page, 3);
      for (const selector of [drawing, ".player", "tr.selected", ".line-detail"])
        assert.ok(await isInSight(page.locator(selector)), `${view}: ${selector}`);
      if (device.hasTouch) await rowsOf(page).nth(1).tap();
      else await rowsOf(page).nth(1).click();
      assert.match(await rowsOf(page).nth(1).getAttribute("class"), /selected/);
      await page.context().close();
    }
  }
});
