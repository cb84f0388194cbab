import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { courseAt } from "../../build/web/app/course.js";
import { EMPTY_SCENE } from "../../build/web/scene/scene.js";
import {
  click,
  drawnColors,
  expectStatus,
  isInSight,
  launchForTests,
  namesOf,
  openFile,
  tapVertex,
} from "../support/browser.mjs";
import { perform, settledOn, WAYS } from "../support/course-answers.mjs";
import {
  answerNumber,
  COURSE,
  courseStep,
  expectStep,
  expectWords,
  FIRST_COURSE,
  fromLessonMenu,
  lessonLink,
} from "../support/lessons.mjs";

const site = await launchForTests();
const frozen = (name) =>
  readFileSync(new URL(`../fixtures/lesson-v1/${name}`, import.meta.url), "utf8");

test("the course opens from the first screen, checks answers, and keeps the reader's place and own graph", async () => {
  const page = await site.open();
  await expectStatus(page, "8 of 11");
  await page.mouse.click(60, 400);
  await expectStatus(page, "9 of 12");
  await click(page, "Course");
  await expectStep(page, "A map of the paper");
  await click(page, "Next");
  for (const [edge, words] of [
    ["p–q", "Edge p–q is happy"],
    ["t–u", "two colors meet"],
    ["r–s", "From now on"],
  ]) {
    await page.getByLabel("Your answer").selectOption({ label: edge });
    await click(page, "Check");
    await expectWords(page, words);
  }
  await click(page, "Next");
  await expectStep(page, "Happy vertices");
  assert.equal(await page.locator("#surface .smile:visible").count(), 0);
  await tapVertex(page, "p");
  await click(page, "Check");
  await expectWords(page, "Right.");
  assert.equal(await page.locator("#surface .smile:visible").count(), 3);
  await click(page, "Next");
  await tapVertex(page, "q", "r", "s");
  assert.match(page.url(), /#course\/your-turn$/);

  await page.reload();
  await expectStep(page, "Your turn");
  assert.deepEqual(await drawnColors(page), { p: "A", q: "A", r: "A", s: "A", w: "B" });
  await page.getByLabel("Paint B").click();
  await tapVertex(page, "t", "u", "v");
  await click(page, "Check");
  await expectWords(page, "A coloring that no other beats");
  await click(page, "Back");
  await expectWords(page, "Right.");
  await click(page, "Leave the lesson");
  await expectStatus(page, "9 of 12");
});

const TOUCH = { viewport: { width: 390, height: 844 }, hasTouch: true, reducedMotion: "reduce" };

/** All the words on the screen, but for those of the drawing and the tables. */
const wordsOn = (page) =>
  page.evaluate(() => {
    // biome-ignore lint/performance/useDomNodeTextContent: only the words that are shown count.
    const count = (element) => element.innerText?.match(/[\p{L}\d]\S*/gu)?.length ?? 0;
    const left = document.querySelectorAll("#board, table, select, math");
    return count(document.body) - [...left].reduce((sum, each) => sum + count(each), 0);
  });

/** Whether the question's card lies over any of the view that it asks about. */
const isViewCovered = (page) =>
  page.evaluate(() => {
    const card = document.querySelector(".view-parts:not(:empty) + .question");
    const view = card?.previousElementSibling;
    return !!view && card.getBoundingClientRect().top < view.getBoundingClientRect().bottom;
  });

/** What is wrong with a step as it opens. */
async function faultsOn(page, id) {
  await settledOn(page);
  const words = await wordsOn(page);
  const faults = words > 120 ? [`${id}: ${words} words`] : [];
  if (await isViewCovered(page)) faults.push(`${id}: the card covers the view`);
  const needed = page.locator(
    ".page :is(h2, .prompt, .primary, tr, .own-choices label, button), .problem:not(:empty)",
  );
  for (const each of await needed.all())
    if (!(await isInSight(each)) || (await each.getAttribute("class")) === "problem")
      faults.push(`${id}: “${await each.innerText()}”`);
  if (await page.locator(".only-words").count()) return faults;
  const { height } = await page.locator("#board").boundingBox();
  return height < 180 ? [...faults, `${id}: the drawing is ${height} px high`] : faults;
}

test("on a phone every step is whole on the screen, and takes a wrong and a right answer by touch", async () => {
  const page = await site.open("#course", TOUCH);
  const faults = [];
  for (const [at, { id, title, question }] of COURSE.steps.entries()) {
    if (at > 0) await page.getByRole("button", { name: /^Next/ }).tap();
    await expectStep(page, title);
    faults.push(...(await faultsOn(page, id)));
    assert.ok(page.url().endsWith(`#course/${id}`));
    if (!question) continue;
    const [wrong, reason, right] = WAYS[id];
    for (const [gestures, words] of [
      [wrong, reason],
      [right, "Right."],
    ]) {
      await perform(page, gestures.endsWith("done") ? gestures : `${gestures} !Check`);
      await page.locator(".question").getByText(words).first().waitFor();
      if (await isViewCovered(page)) faults.push(`${id}: the card covers the view at “${words}”`);
    }
    // The words that follow a right answer come into sight.
    await page.waitForFunction(() => {
      const words = document.querySelector(".after > *")?.getBoundingClientRect();
      return (
        !words || words.bottom <= document.querySelector(".page").getBoundingClientRect().bottom
      );
    });
  }
  const asked = Object.keys(WAYS).length;
  await expectWords(page, `That is the end. You have ${asked} of ${asked} right.`);
  assert.deepEqual(faults, []);
  assert.equal(await page.getByRole("button", { name: /^Next/ }).count(), 0);
  await click(page, "Finish");
  await page.locator("#lesson").waitFor({ state: "detached" });
});

test("the map leads to the one-hour route, which Next follows, and whose marks the course has", async () => {
  const page = await site.open("#course");
  await expectStep(page, "A map of the paper");
  assert.equal(await page.locator("#board").isVisible(), false);
  await page.getByRole("link", { name: "The one-hour route" }).click();
  await page.getByLabel("Your answer").selectOption({ label: "r–s" });
  await click(page, "Check");
  for (const { id, title } of courseAt("course:hour").steps.slice(2)) {
    await click(page, "Next");
    await expectStep(page, title);
    assert.ok(page.url().endsWith(`#course:hour/${id}`));
  }
  await page.getByRole("link", { name: "the whole course" }).click();
  await expectStep(page, "A map of the paper");
  await click(page, "Next");
  await expectWords(page, "Right.");
});

const pairedRows = (page) => page.locator(".union-parts .paired [aria-current]").allTextContents();

test("a union shows both parts' tables, and marks the selected row's pair unless that is asked", async () => {
  const page = await site.open("#course/two-tables");
  await page.locator(".union-parts table").nth(1).waitFor();
  await click(page, "Row 3");
  await page.locator(".union-parts .paired", { hasText: /^4/ }).waitFor();
  assert.deepEqual(await pairedRows(page), ["1", "4"]);
  await click(page, "Next");
  await page.locator(".union-parts tbody tr").nth(7).waitFor();
  assert.deepEqual(await pairedRows(page), []);
  assert.equal(await page.locator(".lines tbody tr").count(), 1);
  await answerNumber(page, 3);
  await expectWords(page, "row 2 of the first part with row 5 of the second");
  await page.locator(".union-parts .paired").nth(1).waitFor();
});

test("outside a lesson, a long part of a union is cut, but keeps its marked row", async () => {
  const expression =
    "join(1,3, join(2,3, union(union(union(1(a), 2(b)), 1(c)), rename(1,3, join(1,3, union(3(d), 1(e)))), 4(f), 4(g))))";
  const scene = {
    ...EMPTY_SCENE,
    graph: { form: "expression", expression },
    precoloring: new Map([
      ["f", "A"],
      ["g", "B"],
    ]),
    colors: ["A", "B"],
  };
  const page = await site.openView(scene, "clique-width", { step: 4 });
  await page.getByText(/^\d more rows in step 3$/).waitFor();
  await page.locator(".lines tbody tr").last().click();
  await page.locator(".union-parts .paired", { hasText: /^16/ }).waitFor();
  assert.equal((await pairedRows(page)).length, 2);
});

test("in an 800 × 560 embed every step is whole, and every answer can be shown", async () => {
  const page = await site.open("?embed=1#course", { viewport: { width: 800, height: 560 } });
  const faults = [];
  for (const [at, { id, title, question }] of COURSE.steps.entries()) {
    if (at > 0) await page.getByRole("button", { name: /^Next/ }).click();
    await expectStep(page, title);
    if (question?.own) await click(page, "Ask me about it");
    faults.push(...(await faultsOn(page, id)));
    if (!question || question.choices) continue;
    for (const name of ["Hint", "Show the answer"]) await click(page, name);
    await expectWords(page, "The answer.");
  }
  assert.deepEqual(faults, []);
});

test("on a lower phone a table fits above its question, and on the lowest it scrolls uncovered", async () => {
  for (const id of ["be-the-table", "sweep-loss", "disguise"]) {
    const page = await site.open(`#course/${id}`, {
      ...TOUCH,
      viewport: { width: 390, height: 750 },
    });
    await page.locator(".page tbody tr").first().waitFor();
    await settledOn(page);
    for (const each of await page.locator(".page :is(h2, p, tr, .prompt, .primary):visible").all())
      assert.ok(await isInSight(each), `${id}: ${await each.innerText()}`);
    for (const height of [750, 700, 640, 560]) {
      await page.setViewportSize({ width: 360, height });
      assert.equal(await isViewCovered(page), false, `${id} at ${height} px`);
    }
  }
});

test("giving up takes a try at a cheat, on a second visit too", async () => {
  const page = await site.open("#course/disguise", TOUCH);
  for (const _ of ["first visit", "second visit"]) {
    await expectStep(page, "Gadget 1: squares");
    await settledOn(page);
    await perform(page, "$C1 !It_cannot_be_done");
    await expectWords(page, "First make a clause false");
    assert.equal(await page.locator(".question").getAttribute("data-outcome"), "open");
    await page.reload();
  }
  await settledOn(page);
  await perform(page, "$a $b !It_cannot_be_done");
  await expectWords(page, "The best try is 1 short.");
  await page.locator(".terms .total").getByText("−1").waitFor();
});

test("the reader's own split into cases outlasts a reload", async () => {
  const page = await site.open("#course/cases", TOUCH);
  await expectWords(page, "pick a vertex");
  await perform(page, "w !Check u");
  await page.reload();
  await expectWords(page, "If w is A, prove");
  await expectWords(page, "8 − 1 = 7");
  assert.equal(await page.locator('.vertex[data-name="w"] rect').getAttribute("rx"), "5");
});

test("a finished proof comes back as the reader made it, and is gone when asked again", async () => {
  const page = await site.open("#course/cases", TOUCH);
  await expectWords(page, "pick a vertex");
  await perform(page, "w !Check q t u w r p !Check t u v w p s r !Check p r w v u q !Check");
  await expectWords(page, "Right.");
  await page.reload();
  await expectWords(page, "If w is C, prove");
  // Only the reader's first chain has two vertices; the solver's has one.
  await page.locator("#surface").getByText("1", { exact: true }).nth(1).waitFor();
  await click(page, "Ask again");
  await perform(page, "w !Check");
  await expectWords(page, "At most: 8");
});

test("giving up takes a move, also where the first coloring has a false clause", async () => {
  const page = await site.open("#course/own-cheat", TOUCH);
  await perform(page, "!Ask_me_about_it");
  await expectWords(page, "Try to cheat");
  await page.locator("#surface .vertex").first().waitFor();
  await settledOn(page);
  await perform(page, "!It_cannot_be_done");
  await expectWords(page, "First change a value or a color");
});

test("a proof and a construction can be made by keys, and outlast a reload", async () => {
  const page = await site.open("#course/chains");
  const keys = async (all) => {
    await page.locator("#surface").focus();
    for (const key of all) await page.keyboard.press(key === "." ? "Enter" : key);
  };
  await expectWords(page, "suppose it happy");
  await keys("].]].]].");
  await expectWords(page, "5 − 1 = 4");
  await page.reload();
  await expectWords(page, "5 − 1 = 4");
  await page.goto(`${site.home}#course/build`);
  await expectWords(page, "New vertices get");
  await keys("].]..[.");
  await page.reload();
  await expectWords(page, "unite b, a");
});

test("the reader's own graph outlasts a reload, and one that does not fit says why", async () => {
  const page = await site.open("#course/own-proof", TOUCH);
  await perform(page, "!Clear_the_drawing !Ask_me_about_it");
  await expectWords(page, "A question needs a graph.");
  await perform(page, "!Undo !Delete e !Ask_me_about_it");
  await page.reload();
  await expectWords(page, "more than 5 happy vertices");
  await perform(page, "!Change_it");
  await page.locator("#surface .vertex").nth(6).waitFor();
  assert.equal(await page.locator("#surface .vertex").count(), 7);
});

test("an own formula is drawn with the gadgets that its question has", async () => {
  const page = await site.open("#course/own-cheat");
  const sketched = async () => {
    await page.locator('#surface .vertex[data-name="variable a"]').waitFor();
    return namesOf(page, "#surface .vertex");
  };
  const before = await sketched();
  await click(page, "Ask me about it");
  await expectWords(page, "Try to cheat");
  assert.deepEqual(await sketched(), before);
});

test("a drawing of the reduction says when it leaves edges out", async () => {
  const page = await site.open("#course/own-formula", TOUCH);
  await page.locator("#surface .vertex").first().waitFor();
  assert.equal(await page.getByText("mostly left out").count(), 0);
  await page.getByLabel(/^Formula/).fill("(p or q) and (not p or q) and (not q or not r)");
  await perform(page, "!Ask_me_about_it");
  await page.getByText("mostly left out").waitFor();
});

test("on a formula of their own, readers try before they give up, and may split the copies", async () => {
  const page = await site.open("#course/own-formula", TOUCH);
  await page.getByLabel(/^Formula/).fill("(a or b) and (not a) and (not b)");
  await perform(page, "!Ask_me_about_it !It_cannot_be_done");
  await expectWords(page, "First change a value or a color");
  await perform(page, "!Split_a");
  await page.locator("#surface").getByText("8 copies of a").waitFor();
  await perform(page, "!It_cannot_be_done");
  await expectWords(page, "k is out of reach");
});

test("only a join's table says that a column is forgotten, and not before it is tested", async () => {
  const counts = [];
  for (const id of ["join", "look-alikes", "other-color"]) {
    const page = await site.open(`#course/${id}`);
    await page.locator(".lines").waitFor();
    counts.push(await page.locator(".lines").getByText("then forgotten").count());
  }
  assert.deepEqual(counts, [0, 1, 0]);
});

test("no edge is drawn as happy while a row's happy edges are asked", async () => {
  const page = await site.open("#course/edge-table");
  await expectWords(page, "comes from a row worth 1");
  const thick = page.locator("#surface .edge.happy");
  assert.equal(await thick.count(), 0);
  await answerNumber(page, 6);
  await thick.nth(5).waitFor({ state: "attached" });
});

test("a chain that blocks the proof is named when the proof is checked", async () => {
  const page = await site.open("#course/own-chains", TOUCH);
  await perform(page, "!Ask_me_about_it s t p u !Check");
  await expectWords(page, "chain 1 uses up the unhappy s and t");
});

test("a term opens its meaning, and a chapter has an address of its own", async () => {
  const page = await site.open("#course:build/two-pieces");
  await click(page, "labels");
  await expectWords(page, "It is not a color.");
  await click(page, /^Contents/);
  assert.equal(await page.locator(".contents li").count(), 4);
});

test("the sheets have every step's figure, and the talk reveals every answer", async () => {
  const page = await site.open("#course/be-the-table");
  const asked = COURSE.steps.filter(({ question }) => question);
  for (const [name, steps] of [
    ["Exercise sheet", COURSE.steps],
    ["Solution sheet", asked],
  ]) {
    await fromLessonMenu(page, name);
    const drawn = steps.filter(({ scene }) => scene.view || scene.graph.vertices?.length !== 0);
    assert.equal(await page.locator("#sheet section:has(img)").count(), drawn.length);
    assert.equal(await page.locator("#sheet p.problem").count(), 0);
    await click(page, "Close the sheet");
  }
  await fromLessonMenu(page, "Present");
  for (const words of [
    "The answer. Strike out rows 5, 8 and 10",
    "Sort the look-alikes",
    "The answer. These look alike",
    "the one row to keep",
    "The answer. Keep rows 6 and 7",
  ]) {
    await click(page, "Reveal");
    await expectWords(page, words);
  }
});

/** The first course, as a lecturer's copy of it has it. */
const firstCourseAt = (id) => `${lessonLink(FIRST_COURSE.steps)}/${id}`;

test("questions on a table and on the reduction take their answers from the views", async () => {
  const page = await site.open(firstCourseAt("sweep-loss"));
  await page.locator(".lines").getByText("?", { exact: true }).waitFor();
  assert.doesNotMatch(await page.locator(".lines .selected").innerText(), /\d.*\d/s);
  await answerNumber(page, 3);
  await expectWords(page, "That is what the row inherits");
  await answerNumber(page, 1);
  await page.locator(".line-detail").getByText("Row 2, as drawn").waitFor();
  await page.locator(".lines").getByText("3 − 2 = 1").waitFor();
  await page.goto(site.home + firstCourseAt("join"));
  for (const row of [5, 8, 10]) await click(page, `Row ${row}`);
  await click(page, "Check");
  await expectWords(page, "Right.");
  assert.equal(await page.locator(".lines tbody tr:not(.kept)").count(), 3);
  await page.goto(site.home + firstCourseAt("formula"));
  await page.getByText("short of k").first().waitFor();
  await click(page, "Check");
  await expectWords(page, "Your values make C3 false");
});

test("text that an edit or a variant has made false leaves the screen", async () => {
  const page = await site.open("#course/hard");
  await click(page, "Edit");
  await page.getByLabel("Delete", { exact: true }).click();
  await tapVertex(page, "13");
  await expectWords(page, "may no longer be true");
  assert.equal(await page.getByText("NP-hard").count(), 0);
  await click(page, "Restore the step");
  await expectWords(page, "NP-hard");
  await page.goto(site.home + firstCourseAt("trees"));
  await answerNumber(page, 2);
  await click(page, "Another one like it");
  await expectWords(page, "on another example");
  assert.equal(await page.getByText("Any two chains here").count(), 0);
});

test("Markdown and TeX are set, and markup, scripts and images stay text", async () => {
  const text =
    "**Bold** $x^2$ <img src=https://example.org/a.png onerror=alert(1)> ![far](https://example.org/b.png) [bad](javascript:alert(1)) $\\href{javascript:alert(1)}{y}$ $\\includegraphics{https://example.org/c.png}$ [good](https://example.org/)\n\n<script>alert(1)</script>";
  const page = await site.open(
    lessonLink([{ ...courseStep("hard"), title: "<i>Title</i>", text }]),
  );
  await expectStep(page, "<i>Title</i>");
  await expectWords(page, "<script>alert(1)</script>");
  const count = (selector) => page.locator(".words").locator(selector).count();
  assert.deepEqual(
    await Promise.all(["strong", "math msup", "img, script, mglyph", "[href]"].map(count)),
    [1, 1, 0, 1],
  );
});

test("the frozen link, file and progress of version 1 open on the page", async () => {
  const before = (page) =>
    page.addInitScript(
      (saved) => Object.assign(localStorage, saved),
      JSON.parse(frozen("storage.json")),
    );
  const page = await site.open(new URL(frozen("link.txt")).hash, { before });
  await expectWords(page, "Step your-turn.");
  assert.deepEqual(await drawnColors(page), { p: "A", q: "A", u: "B", w: "B" });
  const other = await site.open();
  await openFile(other, "lesson.json", frozen("lesson.json"));
  await expectWords(other, "<b>markup</b>");
});

test("the graph is in sight after a step between two interval tables", async () => {
  const page = await site.open(firstCourseAt("intervals"));
  await page.locator(".lines").waitFor();
  await click(page, "Next");
  await page.locator(".player").getByText("2 / 10").waitFor();
  await page.waitForFunction(() => {
    const { top, bottom } = document.querySelector("#surface").getBoundingClientRect();
    const boxes = [...document.querySelectorAll("#surface .vertex")].map((each) =>
      each.getBoundingClientRect(),
    );
    return boxes.length === 5 && boxes.every((box) => box.top >= top && box.bottom <= bottom);
  });
});
