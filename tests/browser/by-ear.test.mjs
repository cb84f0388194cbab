// The whole course with no eyes and no pointer.
import assert from "node:assert/strict";
import { test } from "node:test";
import { storedProgress } from "../../build/web/app/lesson-storage.js";
import { launchForTests } from "../support/browser.mjs";
import {
  accessibilityTree,
  allIn,
  findIn,
  performByKeys,
  tabTo,
  textIn,
  verticesIn,
} from "../support/by-ear.mjs";
import { settledOn, WAYS } from "../support/course-answers.mjs";
import { COURSE, expectStep } from "../support/lessons.mjs";
import { FakeStorage, sessionOf } from "../support/sessions.mjs";

const site = await launchForTests();
const edgeOf = (u, v, weight = 1) => `${[u, v].sort().join("–")} ${weight}`;
const valueAmong = (facts, pattern) => facts.map((fact) => pattern.exec(fact)?.[1]).find(Boolean);
const wordsOf = (text) => text.match(/[\p{L}\d]+/gu) ?? [];

/** What the eye gets, from the shapes of the drawing. */
const drawnOn = (page) =>
  page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(`#surface ${selector}`)];
    return {
      vertices: all(".vertex").map((vertex) => ({
        letter: vertex.querySelector(".letter").textContent,
        isSquare: vertex.matches(".precolored"),
        frowns: !!vertex.querySelector(".frown"),
        marks: [".smile", ".ring", ":scope.faded > g"].filter((each) => vertex.querySelector(each))
          .length,
      })),
      edges: all(".edge").length,
      happy: all(".edge.happy").length,
      unhappy: all(".edge.unhappy").length,
      tagsAndCrosses: all(":is(.tag, .cross)").length,
    };
  });

/** The list has a fact for each mark of the drawing, and no other. */
function assertSameAsDrawing(heard, drawn, id) {
  const ends = heard.flatMap(({ neighbors }) => neighbors);
  const count = (fact) => ends.filter(({ facts }) => facts.includes(fact)).length / 2;
  assert.deepEqual(
    [heard.length, ends.length / 2, count("happy edge"), count("unhappy edge")],
    [drawn.vertices.length, drawn.edges, drawn.happy, drawn.unhappy],
    id,
  );
  const marks = (facts) =>
    facts.slice(1).filter((fact) => !/^(unhappy|in the piece of .*)$/.test(fact)).length;
  const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
  const edgeMarks = ends.flatMap(({ facts }) =>
    facts.filter((fact) => /^(tag|crossed)/.test(fact)),
  );
  assert.equal(
    sum(heard.map(({ facts }) => marks(facts))) + edgeMarks.length / 2,
    sum(drawn.vertices.map((vertex) => vertex.marks)) + drawn.tagsAndCrosses,
    id,
  );
  const seen = drawn.vertices.map(({ letter, isSquare, frowns }) => [letter, isSquare, frowns]);
  const told = heard.map(({ facts }) => [
    /^(no color|gray|not added yet)$/.test(facts[0]) ? "" : facts[0].split(" ").at(-1),
    facts[0].includes("precolored"),
    facts.includes("unhappy"),
  ]);
  assert.deepEqual(told.sort(), seen.sort(), id);
}

/** The graph and precolors are those of the step, as a session without a page poses it. */
function assertSameAsScene(heard, { scene, listing, veil }, id) {
  const isBuilt = scene.view?.name === "build";
  const edges = heard.flatMap(({ name, neighbors }) =>
    neighbors.map((other) => edgeOf(name, other.name, valueAmong(other.facts, /^weight (.*)/))),
  );
  assert.deepEqual(heard.map(({ name }) => name).sort(), listing.vertices.toSorted(), id);
  assert.deepEqual(new Set(edges), new Set(listing.edges.map((edge) => edgeOf(...edge))), id);
  const precolors = heard.map(({ name, facts }) => [
    name,
    valueAmong(facts, /^precolored .*?(\S+)$/),
  ]);
  const given = new Map(precolors.filter(([, color]) => color));
  assert.deepEqual(given, isBuilt ? new Map() : new Map(scene.precoloring), id);
  const facts = heard.flatMap((each) => [...each.facts, ...each.neighbors.flatMap((n) => n.facts)]);
  const secret = { moods: /happy/, coloring: /^color / }[veil?.hides];
  if (secret)
    assert.deepEqual(
      facts.filter((fact) => secret.test(fact)),
      [],
      id,
    );
}

/** Every word in the column can be heard, and nothing can be heard that is not there to see. */
async function assertSameWords(page, tree, id) {
  const column = findIn(tree, "region", "Lesson");
  const seen = await page.locator("#lesson").evaluate((lesson) => {
    const walker = document.createTreeWalker(lesson, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) {
      const { data, parentElement } = walker.currentNode;
      const isUnseen = parentElement.closest("math, select, .for-screen-readers");
      if (!isUnseen && parentElement.checkVisibility()) texts.push(data);
    }
    return texts.join(" ");
  });
  const outsideMath = (node) =>
    /^(math|MathMLMath|combobox)$/.test(node.role)
      ? []
      : [node, ...node.children.flatMap(outsideMath)];
  const heard = outsideMath(column).filter(({ role }) => role === "StaticText");
  assert.deepEqual(new Set(heard.flatMap(({ name }) => wordsOf(name))), new Set(wordsOf(seen)), id);
}

test("at every step the accessibility tree gives the graph and the question, and no answer", async () => {
  const page = await site.open("#course/edges", { reducedMotion: "reduce" });
  for (const { id, title, question } of COURSE.steps) {
    await page.goto(`${site.home}#course/${id}`);
    await expectStep(page, title);
    const session = sessionOf(
      COURSE,
      storedProgress(() => new FakeStorage(), COURSE, assert.fail),
      id,
    );
    if (session.app.photo) continue;
    if (question?.own) {
      await settledOn(page);
      await performByKeys(page, /^.*!Ask_me_about_it/.exec(WAYS[id][0])[0]);
    }
    await settledOn(page);
    const tree = await accessibilityTree(page);
    await assertSameWords(page, tree, id);
    if (await page.locator(".only-words").count()) continue;
    const heard = verticesIn(tree);
    // The stage may keep the previous drawing for a moment, while it waits for the solver.
    await page.waitForFunction(
      (squares) => document.querySelectorAll("#surface .vertex.precolored").length === squares,
      heard.filter(({ facts }) => facts[0].includes("precolored")).length,
    );
    assertSameAsDrawing(heard, await drawnOn(page), id);
    const { app, turn } = session;
    // The reduction draws its own figure, and a reader's own graph is known only to the page.
    if (app.scene.view?.name !== "reduction" && !question?.own) assertSameAsScene(heard, app, id);
    if (app.scene.view?.name === "interval" && app.scene.graph.intervals) {
      const bars = allIn(tree).flatMap(({ name }) => {
        const [, bar, start, end] = /^(\w+).*, from (\d+) to (\d+)/.exec(name) ?? [];
        return bar ? [[bar, [Number(start), Number(end)]]] : [];
      });
      assert.deepEqual(new Map(bars), new Map(app.scene.graph.intervals), id);
    }
    if (!turn || question.own || question.choices) continue;
    const { prompt, solution } = turn.posed;
    assert.ok(textIn(findIn(tree, "region", "Question")).includes(prompt), id);
    const everything = [textIn(tree), ...allIn(tree).map(({ name }) => name)];
    // A bare number is in many a table.
    if (wordsOf(solution).length > 2)
      assert.ok(!everything.some((text) => text.includes(solution)), id);
  }
});

test("every question of the course takes a wrong and a right answer by keys alone", async () => {
  const page = await site.open("#course", { reducedMotion: "reduce" });
  for (const [at, { id, title, question }] of COURSE.steps.entries()) {
    if (at > 0) {
      await tabTo(page.getByRole("button", { name: /^Next/ }));
      await page.keyboard.press("Enter");
    }
    await expectStep(page, title);
    await settledOn(page);
    assert.equal(await page.locator(":focus").textContent(), title);
    if (!question) continue;
    const [wrong, reason, right] = WAYS[id];
    for (const [gestures, words] of [
      [wrong, reason],
      [right, "Right."],
    ]) {
      await performByKeys(page, gestures.endsWith("done") ? gestures : `${gestures} !Check`);
      await page.locator(".question [aria-live]").getByText(words).first().waitFor();
    }
  }
});
