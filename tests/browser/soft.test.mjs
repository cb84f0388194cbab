import assert from "node:assert/strict";
import { test } from "node:test";
import { withGoal } from "../../build/web/scene/goal.js";
import {
  click,
  downloadOf,
  expectStatus,
  explore,
  fragmentOf,
  launchForTests,
  lesson,
  PHONE,
  sceneOf,
  shareLink,
  tapVertex,
  vertex,
  waitForText,
} from "../support/browser.mjs";

const site = await launchForTests();
const CIRCLES = lesson("13-soft");
const STRICT = withGoal(CIRCLES, { problem: "mhv" });
const sliderOf = (page) => page.getByRole("slider", { name: "Share of neighbors to match" });
const plotOf = (page) => page.getByRole("img", { name: /The most vertices that can be happy/ });

test("the slider solves as it is dragged, stays under the hand, and undoes as one step", async () => {
  for (const options of [{}, { viewport: PHONE.viewport }]) {
    const page = await site.open(fragmentOf(STRICT), options);
    await expectStatus(page, "11 of 18");
    const box = await sliderOf(page).boundingBox();
    const moveTo = (percent) =>
      page.mouse.move(box.x + 8 + ((box.width - 16) * (percent - 5)) / 95, box.y + box.height / 2);
    await moveTo(100);
    await page.mouse.down();
    await moveTo(70);
    await expectStatus(page, /16 of 18.*proven optimal at ρ = 70%/s);
    await page.getByRole("img", { name: /18 at 60%, .* 11 at 100%/ }).waitFor();
    const now = await sliderOf(page).boundingBox();
    assert.ok(Math.hypot(now.x - box.x, now.y - box.y) < 8, JSON.stringify([box, now]));
    await moveTo(60);
    await page.mouse.up();
    await expectStatus(page, "18 of 18");
    assert.equal((await sceneOf(page)).rho, 0.6);
    await click(page, "Undo");
    await expectStatus(page, "11 of 18");
  }
});

test("a vertex tells how near it is, and the slider's end is MHV with a link of version 1", async () => {
  const page = await site.open(fragmentOf(CIRCLES));
  await vertex(page, "6").and(page.locator(".happy")).waitFor();
  await tapVertex(page, "6");
  await page.getByText("is happy: 3 of 5 match, needs 3.").waitFor();
  await page.reload();
  await expectStatus(page, "at ρ = 60%");
  await click(page, "Edit");
  await sliderOf(page).press("End");
  await expectStatus(page, "11 of 18");
  assert.match(await shareLink(page), /#v1\./);
  await sliderOf(page).press("ArrowLeft");
  await expectStatus(page, "at ρ = 95%");
  await click(page, "Happy edges");
  await expectStatus(page, "edges happy");
  assert.equal(await sliderOf(page).count(), 0);
});

test("views that take soft happiness count by it, and the others say that they do not", async () => {
  const page = await site.openView(CIRCLES, "summary");
  await page.getByRole("row", { name: "A 6 1 6" }).waitFor();
  await explore(page, "Compare");
  await page
    .locator("[data-problem=soft] [data-algorithm=branch-and-bound]")
    .getByText("18 ✓")
    .waitFor();
  await page.getByRole("button", { name: "All views" }).click();
  await click(page, "Why not more");
  await waitForText(page, "does not take soft happiness");
  await click(page, "Ask for all neighbors");
  await waitForText(page, "chains");
});

test("Your turn scores by ρ, and the plot gives nothing away", async () => {
  const page = await site.open(fragmentOf(CIRCLES));
  await plotOf(page).waitFor();
  await explore(page, "Your turn");
  await expectStatus(page, /0 of 18.*your colors at ρ = 60%/s);
  assert.equal(await plotOf(page).count(), 0);
  await tapVertex(page, "1", "3");
  await expectStatus(page, "1 of 18");
  await click(page, "Hint");
  await waitForText(page, "can still reach the best");
});

test("a table of several files takes a share, and its rows open with it", async () => {
  const page = await site.open(fragmentOf(CIRCLES));
  await click(page, "Open");
  const buffer = Buffer.from("p edge 4 3 2\ne 1 2\ne 2 3\ne 3 4\nn 1 1\nn 4 2\n");
  const files = ["a.col", "b.col", "c.col"].map((name) => ({
    name,
    mimeType: "text/plain",
    buffer,
  }));
  await page.getByLabel("Choose a graph file").setInputFiles(files);
  await page.getByLabel("Must match").selectOption("50%");
  await page.getByText("3 files: 3 proven optimal").waitFor();
  assert.match(`${await downloadOf(page, "Download as CSV")}`, /a.col,soft,4,3,4,4,4,.*,0.5/);
  await click(page, "b.col");
  await expectStatus(page, /4 of 4.*ρ = 50%/s);
});

test("the course's step keeps its slider and its text at both ends", async () => {
  const page = await site.open("#course/slider", PHONE);
  await sliderOf(page).press("End");
  await expectStatus(page, "11 of 18");
  await page.getByText("Move the slider under").waitFor();
  await sliderOf(page).press("Home");
  await expectStatus(page, "18 of 18");
});

test("the summary's label propagation follows the weights for edges only", async () => {
  const edges = [
    ["x", "a", 9],
    ["x", "b"],
    ["y", "a"],
    ["y", "b", 9],
  ];
  const scene = {
    ...STRICT,
    graph: { form: "edges", vertices: [..."abxy"], edges },
    positions: new Map(),
    precoloring: new Map(Object.entries({ a: "A", b: "B" })),
    labels: new Map(Object.entries({ a: "A", b: "B", x: "A", y: "B" })),
  };
  for (const [goal, share] of [
    [{ problem: "mhe" }, "100"],
    [{ problem: "soft", rho: 0.5 }, "50"],
  ]) {
    const page = await site.openView(withGoal(scene, goal), "summary");
    await page
      .getByRole("row", { name: new RegExp(`Label propagation.*\\b${share}(\\.0)?%`) })
      .waitFor();
  }
});
