import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeLesson, lessonFromJson } from "happy-coloring";
import {
  centerOf,
  click,
  downloadOf,
  expectStatus,
  fragmentOf,
  launchForTests,
  lesson,
  placeOf,
  sceneOf,
  tapVertex,
  vertex,
  waitForText,
} from "../support/browser.mjs";
import {
  courseStep,
  expectStep,
  expectWords,
  fromLessonMenu,
  lessonLink,
} from "../support/lessons.mjs";

const site = await launchForTests();

test("a lesson is written, reordered, kept over a reload, tried and handed out", async () => {
  const page = await site.open(fragmentOf(lesson("02-two-problems")));
  await click(page, "Teach");
  await page.getByLabel("Lesson title").fill("Week 1");
  await click(page, "Add the current scene as a step");
  await page.getByLabel("Step title").fill("Vertices");
  await page.getByLabel("Text, with Markdown").fill("Count *well*.");
  await page.getByLabel("Question").selectOption("broken-rows");
  await expectWords(page, "This question needs a step of");
  await page.getByLabel("Question").selectOption("best");
  await expectWords(page, "The solver's answer: 2 of 7.");
  await click(page, "Add the current scene as a step");
  await click(page, "Happy edges");
  await page.getByLabel("Step title").fill("Edges");
  await click(page, "Move up step 2");
  for (const _ of [1, 2]) await click(page, "Delete step 1");
  for (const _ of [1, 2])
    await page.locator("#notices").getByRole("button", { name: "Undo" }).click();

  await page.reload();
  await click(page, "Try it");
  await expectStep(page, "Edges");
  await click(page, "Write");
  await click(page, "Hand out");
  const linked = decodeLesson(await page.getByLabel("Link", { exact: true }).inputValue());
  assert.deepEqual(
    linked.steps.map(({ title, scene, question }) => [title, scene.problem, question]),
    [
      ["Edges", "mhe", null],
      ["Vertices", "mhv", { kind: "best" }],
    ],
  );
  assert.deepEqual(lessonFromJson(JSON.parse(await downloadOf(page, "Lesson file"))), linked);
});

test("a vertex is renamed where it stands, and a color everywhere", async () => {
  const page = await site.open(fragmentOf(lesson("02-two-problems")));
  await expectStatus(page, "2 of 7");
  const place = await placeOf(page, "1");
  await page.mouse.dblclick(...place);
  const field = await centerOf(page.getByLabel("New name of 1"));
  assert.ok(Math.hypot(field[0] - place[0], field[1] - place[1]) < 5, `${field} and ${place}`);
  await page.getByLabel("New name of 1").fill("Ada");
  await page.keyboard.press("Enter");
  await vertex(page, "Ada").waitFor();
  await page.getByLabel("Paint A").click();
  await page.getByLabel("Color name").fill("North");
  await page.keyboard.press("Enter");
  const { colors, precoloring } = await sceneOf(page);
  assert.deepEqual([colors[0], [...precoloring.values()].includes("A")], ["North", false]);
  await expectStatus(page, "2 of 7");
});

test("presenting has large type and no editing, and a clicker moves through answers, players and steps", async () => {
  const steps = ["paths", "finish", "hard"].map(courseStep);
  const page = await site.open(lessonLink(steps), { viewport: { width: 1920, height: 1080 } });
  await fromLessonMenu(page, "Present");
  assert.ok(
    (await page
      .locator(".words")
      .evaluate((words) => Number.parseFloat(getComputedStyle(words).fontSize))) >= 24,
  );
  assert.equal(
    await page.locator("#masthead:visible, #toolbar:visible, #unlock:visible").count(),
    0,
  );
  const press = async (key, times = 1) => {
    for (let done = 0; done < times; done++) await page.keyboard.press(key);
  };
  await press("PageDown");
  await expectWords(page, "3, which leaves 16");
  await waitForText(page, "3 separate chains");
  await press("PageDown", 3);
  await expectStep(page, steps[0].title);
  const pressUntil = async (locator) => {
    for (let left = 4; left > 0 && !(await locator.count()); left--) {
      await press("PageDown");
      await page.locator(".working").waitFor({ state: "detached" });
    }
    await locator.waitFor();
  };
  for (const position of ["7 / 9", "9 / 9"])
    await pressUntil(page.locator(".player").getByText(position));
  await pressUntil(page.getByRole("heading", { name: steps[2].title }));
  await press("PageUp");
  await expectStep(page, steps[1].title);
  await press("Escape");
  await page.locator("#masthead").waitFor();
});

test("the exercise sheet holds no answer, and the solution sheet holds the argument", async () => {
  const page = await site.open(lessonLink(["paths", "sweep-loss"].map(courseStep)));
  const sheet = async (name) => {
    await fromLessonMenu(page, name);
    const text = await page.locator("#sheet").innerText();
    const figures = await page
      .locator("#sheet img")
      .evaluateAll((all) => all.map(({ src }) => decodeURIComponent(src)));
    await click(page, "Close the sheet");
    assert.deepEqual(
      figures.map((markup) => markup.includes("precolored")),
      [true, true],
      name,
    );
    return text;
  };
  const [exercises, solutions] = [await sheet("Exercise sheet"), await sheet("Solution sheet")];
  assert.match(exercises, /How many edges must be unhappy/);
  for (const answer of [/19 − 3 = 16/, /Chain #3/, /3 − 2 = 1/]) {
    assert.doesNotMatch(exercises, answer);
    assert.match(solutions, answer);
  }
});

test("a locked puzzle checks an answer, and gives the optimum away nowhere", async () => {
  const author = await site.open(
    fragmentOf({
      ...lesson("02-two-problems"),
      puzzle: new Map(),
      view: { name: "puzzle", step: 0 },
    }),
  );
  await click(author, "Share");
  await author.getByLabel("Lock the puzzle").check();
  const page = await site.open(await author.getByLabel("Link", { exact: true }).inputValue());
  await expectWords(page, "Color the round vertices");
  await tapVertex(page, "1");
  for (const _ of [1, 2]) await click(page, "Check");
  await expectWords(page, "Not yet.");
  await click(page, "Share, print or present this lesson");
  assert.doesNotMatch(
    await page.locator("body").innerText(),
    /2 of 7|optim|Hint|Show the answer|Why not|What if|Solution|Explore|Edit a copy/,
  );
  await page.keyboard.press("Escape");
  await page.getByLabel("Paint B").click();
  await tapVertex(page, "1");
  await click(page, "Check");
  await expectWords(page, "Right.");
});
