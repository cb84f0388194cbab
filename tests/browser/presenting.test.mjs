// A lecture at 1280 × 720, given with a clicker alone.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { lessonFromJson } from "happy-coloring";
import { launchForTests } from "../support/browser.mjs";
import {
  COURSE,
  courseStep,
  expectWords,
  fromLessonMenu,
  lessonLink,
} from "../support/lessons.mjs";
import { faultsOfStep, runsOf, screensBy } from "../support/talk.mjs";

const site = await launchForTests();
const stepOf = (id) => COURSE.steps.find((step) => step.id === id);
const idOf = ({ address }) => address.split("/").at(-1);

async function present(link) {
  const viewport = { width: 1280, height: 720 };
  const page = await site.open(link, { viewport, reducedMotion: "reduce" });
  await fromLessonMenu(page, "Present");
  await page.locator("[data-presenting]").waitFor();
  return page;
}

/** Goes to the end and back. It returns the screens of each step on the way there. */
async function expectWholeTalk(link, steps) {
  const page = await present(link);
  const ids = steps.map(({ id }) => id);
  const shown = runsOf(await screensBy(page, "PageDown"), idOf);
  assert.deepEqual(
    shown.map(([first]) => idOf(first)),
    ids,
  );
  assert.deepEqual(shown.flatMap(faultsOfStep), []);
  const answered = shown.filter((screens) => screens.at(-1).answer.includes("The answer."));
  assert.deepEqual(
    answered.map(([first]) => idOf(first)),
    steps.filter(({ question }) => question).map(({ id }) => id),
  );
  const back = runsOf(await screensBy(page, "PageUp"), idOf);
  assert.deepEqual(
    back.map(([first]) => idOf(first)),
    ids.toReversed(),
  );
  assert.ok(back.at(-1).at(-1).pieces[0].isWhole, "Page Up ends at the first title");
  return shown;
}

test("Page Down shows all of the course in order, with each answer whole, and Page Up leads back", async () => {
  const shown = await expectWholeTalk("#course", COURSE.steps);
  const answersAt = (id) =>
    new Set(shown[COURSE.steps.indexOf(stepOf(id))].map(({ answer }) => answer).filter(Boolean));
  // Three moves of a table; and a vertex to split on, with its three cases.
  assert.deepEqual([answersAt("be-the-table").size, answersAt("cases").size], [3, 4]);
});

test("a lecturer's question on a row is answered under the table that it asked about", async () => {
  const file = new URL("../fixtures/lessons/row-in-present.json", import.meta.url);
  const { steps } = lessonFromJson(JSON.parse(readFileSync(file, "utf8")));
  await expectWholeTalk(lessonLink(steps), steps);
});

test("a clicker reaches the end of each long table, with a question on it or a player", async () => {
  const { parts: _, ...long } = { ...stepOf("be-the-table"), text: "Some words.\n\n".repeat(9) };
  const steps = [long, { ...long, id: "played", question: null }, courseStep("paths")];
  const [asked, played] = await expectWholeTalk(lessonLink(steps), steps);
  assert.ok(
    asked[0].pieces.some(({ kind, isWhole }) => kind === "row" && !isWhole),
    "the table is longer than the screen",
  );
  assert.ok(runsOf(played, ({ table }) => table).length > 1);
});

test("the clicker works after the presenter has picked a choice", async () => {
  const page = await present("#course/claims");
  await page.getByRole("radio").first().check();
  await page.keyboard.press("PageDown");
  await expectWords(page, "The answer.");
});
