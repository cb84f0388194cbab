// Why not more, what if, the builder and the reduction, against the API.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load, solveRequest } from "happy-coloring";
import { generate } from "../../build/web/app/generators.js";
import { subdivided } from "../support/adversarial.mjs";
import {
  click,
  downloadOf,
  drawnColors,
  expectStatus,
  launchForTests,
  lesson,
  namesOf,
  tapVertex,
  waitForText,
} from "../support/browser.mjs";
import { perform } from "../support/course-answers.mjs";
import { denseGraph } from "../support/families.mjs";
import { frustrated } from "../support/instances.mjs";
import { seeded } from "../support/random.mjs";
import { sceneOfInstance } from "../support/scenes.mjs";

const site = await launchForTests();
const happy = await load();
const countOf = (page, selector) => page.locator(selector).count();
const numbersIn = async (locator) =>
  (await locator.allInnerTexts()).map((text) => Number(text.replaceAll(",", "")));

test("the answer opens into chains, one at a time where they overlap", async () => {
  const { obstacles } = happy.explain(solveRequest(lesson("01-happy")));
  const page = await site.open();
  await click(page, "Why not more?");
  await waitForText(page, "3 separate chains, so at most 11 − 3 = 8");
  for (const [at, { route, items }] of obstacles.entries()) {
    if (at > 0) await page.keyboard.press("PageDown");
    assert.equal(await countOf(page, "#surface .tag"), items.length);
    assert.equal(await countOf(page, "#surface .cross"), 1);
    assert.deepEqual(await namesOf(page, ".vertex:not(.faded)"), route.toSorted());
    const story = await page.locator(".obstacle[aria-pressed=true]").innerText();
    for (const vertex of items) assert.match(story, new RegExp(`\\b${vertex} would match`));
  }
  await click(page, "Share");
  assert.match(String(await downloadOf(page, "SVG")), /cannot all be happy|cannot both be happy/);
  await page.keyboard.press("Escape");
  await click(page, "Why not more?");
  assert.equal(await countOf(page, "#surface .ribbon"), 0);
});

test("two colors show a flow and its cut", async () => {
  const page = await site.openView(lesson("04-cut"), "why");
  await waitForText(page, /2 separate chains, so at most 22 − 2 = 20.*a flow from A to B/);
  const { obstacles } = happy.explain(solveRequest(lesson("04-cut")));
  assert.deepEqual(
    [await countOf(page, ".arrow"), await countOf(page, ".cross")],
    [obstacles.flatMap(({ items }) => items).length, 2],
  );
});

test("where chains fall short, every case and the shares can be opened", async () => {
  const kinds = new Set();
  const cases = { problem: "mhv", ...subdivided(denseGraph(seeded(1), 4, 1), 4) };
  for (const scene of [cases, frustrated(seeded(2), "mhv", 10, 6)].map(sceneOfInstance)) {
    const explanation = happy.explain(solveRequest(scene));
    const page = await site.openView(scene, "why");
    await waitForText(page, `Chains alone leave room for ${explanation.bound}`);
    const { argument } = explanation;
    for (const [at, first] of (argument.cases ?? [argument]).entries()) {
      await page
        .locator(".view .buttons")
        .first()
        .getByRole("button")
        .nth(at + 1)
        .click();
      let part = first;
      while (part.cases) [part] = part.cases;
      kinds.add(part.kind);
      assert.match(await page.locator(".figure").innerText(), new RegExp(` ${part.bound}$`));
      if (part.obstacles) assert.equal(await countOf(page, ".obstacle"), part.obstacles.length);
      else assert.equal(await countOf(page, ".loads tbody tr"), part.loads.length);
      if (part.loads) await page.locator(".loads button").first().click();
      if (part.loads) await waitForText(page, `${part.loads[0].vertex} collects`);
      if (first.color)
        assert.ok((await namesOf(page, ".vertex.precolored")).includes(argument.vertex));
    }
  }
  assert.deepEqual(kinds, new Set(["obstacles", "shares"]));
});

test("a large graph gets a summary", async () => {
  const scene = generate("Grid", { vertices: 900, degree: 3, colors: 4, share: 0.2, seed: 1 });
  const { bound, obstacles } = happy.explain(solveRequest(scene));
  const page = await site.openView(scene, "why");
  await waitForText(
    page,
    new RegExp(`room for ${bound}\\. The solver's search.*first 60 of ${obstacles.length}`),
  );
});

test("a selected vertex shows what each color costs, and a tap previews it", async () => {
  const scene = lesson("07-tree");
  const { choices, happy: made } = happy.whatIf({
    ...solveRequest(scene),
    algorithm: "auto",
    vertex: "3",
  });
  const page = await site.openView(scene, "gallery");
  await expectStatus(page, "10 of 15");
  await tapVertex(page, "3");
  await click(page, "What if 3 had another color?");
  for (const [at, { value, price, coloring }] of [...choices, made].entries()) {
    const choice = page.locator(".supposition").nth(at);
    await choice.click();
    assert.match(
      await choice.innerText(),
      new RegExp(`${value} of 15\\s+${price ? `costs ${price}` : "optimal"}`),
    );
    assert.deepEqual(await drawnColors(page), coloring);
  }
  await page.locator(".supposition").last().click();
  await waitForText(page, "only one optimal color");
  const open = happy
    .optimalColors({ ...solveRequest(scene), algorithm: "auto" })
    .vertices.filter(({ colors }) => colors.length > 1);
  assert.ok(open.length > 0);
  assert.deepEqual(
    await page.locator("#surface .tag").allTextContents(),
    open.map(({ colors }) => colors.join("/")),
  );
});

test("a reader builds a triangle with two labels, and is told of a dead end", async () => {
  const page = await site.openView(lesson("01-happy"), "build", { hasTouch: true });
  await click(page, "A triangle");
  await waitForText(page, "2 can do it, and no fewer");
  await perform(page, "a b a>b");
  await waitForText(page, "a and b now share a label for good");
  await perform(page, "!Take_back !Take_back @2 b a b a b !Suggest_a_move");
  await waitForText(page, "3 more moves can finish it.");
  await perform(page, "a @2 @1 c c>a c>a");
  await waitForText(page, "It is built, with 2 labels.");
  assert.equal(await countOf(page, "#surface .halo"), 3);
  await click(page, "Run the algorithm on your steps");
  await waitForText(page, "1 / 8");
});

test("the reduction is played: the terms of k, the cheats, and fewer copies", async () => {
  const cnf = [[1, 2], [1], [-1]];
  const page = await site.openView(lesson("10-satisfiable"), "reduction");
  await page.getByLabel("Formula, in").fill("(p or q) and p and not p");
  await waitForText(page, /Unsatisfiable/);
  const assertTerms = async (clauses, dissenters, copies = 9) => {
    const coloring = Object.fromEntries(clauses.map((color, at) => [`C${at + 1}`, color]));
    for (let copy = 1; copy <= copies; copy++)
      Object.assign(coloring, {
        [`x1.${copy}`]: copy > copies - dissenters ? "¬x1" : "x1",
        [`x2.${copy}`]: "x2",
      });
    const { terms, value, k } = happy.tallyReduction({ cnf, coloring, copies });
    assert.deepEqual(await numbersIn(page.locator(".terms td:is(:nth-child(2), :nth-child(3))")), [
      ...Object.entries(terms).flatMap(([name, term]) =>
        name === "copies" && copies === 1 ? [] : [term.value, term.target],
      ),
      value,
      k,
    ]);
  };
  await assertTerms(["x1", "x1", "¬x1"], 0);
  await waitForText(page, "8 short of k");
  await page.getByText("Why so many copies?").click();
  await page.getByLabel("Copies of each variable").fill("1");
  await page.keyboard.press("Enter");
  await waitForText(page, /k is reached.*Yet your values make C3 false/);
  await assertTerms(["x1", "x1", "¬x1"], 0, 1);
  await page.getByLabel("Copies of each variable").fill("9");
  await page.getByLabel("Let me cheat").check();
  await page.getByLabel("A foreign color for C3").selectOption("x2");
  await page.getByLabel("copies ¬p").fill("4");
  await page.keyboard.press("Enter");
  await waitForText(page, /A foreign color for C3 costs.*Copies that disagree lose the 20 edges/);
  await assertTerms(["x1", "x1", "x2"], 4);
  await click(page, "Share");
  assert.match(String(await downloadOf(page, "SVG")), /4 copies of p/);
});

test("the reduction shows k, the optimum, the nested sets and the assignment", async () => {
  const cnf = [[1, 2], [-1]];
  const { k, size, request } = happy.reduceSat({ cnf });
  const page = await site.openView(lesson("10-satisfiable"), "reduction");
  await page.getByLabel("Formula, in").fill("(p or q) and (not p)");
  await waitForText(page, /Satisfiable.*p = false, q = true/);
  const { value } = happy.solve({ ...request, k: undefined });
  assert.deepEqual(await numbersIn(page.locator(".figures dd")), [
    k,
    value,
    size.vertices,
    size.edges,
  ]);
  const groups = await page.locator(".reduction .group text").allTextContents();
  assert.equal(
    groups.reduce((sum, text) => sum + Number.parseInt(text, 10), 0),
    Object.keys(happy.reduceSat({ cnf, expand: true }).request.precoloring).length,
  );
  await click(page, "Play its coloring");
  await waitForText(page, "k is reached");
  await page.getByLabel("Formula, in").fill("(a and b)");
  await waitForText(page, "cannot come inside a clause");
});
