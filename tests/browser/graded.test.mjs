// What a graded lesson offers its students, and what the writer tells its author.
import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeLesson, lessonToJson } from "happy-coloring";
import { click, launchForTests, openFile } from "../support/browser.mjs";
import {
  answerNumber,
  COURSE,
  expectWords,
  fromLessonMenu,
  lessonLink,
} from "../support/lessons.mjs";
import { pathStep } from "../support/sessions.mjs";

const site = await launchForTests();
const CHOICE = {
  ...pathStep("c", 3),
  question: {
    kind: "choice",
    prompt: "Which problem is hard on intervals?",
    choices: ["MHE", "MHV"].map((text, at) => ({ text, reason: "", right: at === 0 })),
  },
};
const fileOf = (steps, more) =>
  JSON.stringify(lessonToJson({ id: "graded", title: "Week 1", locked: false, steps, ...more }));

async function inWriter(file, options) {
  const page = await site.open("", options);
  await click(page, "Teach");
  await page.getByLabel("Lesson title").waitFor();
  await openFile(page, "lesson.json", file);
  await page.getByLabel("Step title").waitFor();
  return page;
}

async function linkOnScreen(page) {
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await page.keyboard.press("Escape");
  return link;
}

test("a graded lesson's menu has no Present, no solutions and no copy to practice on", async () => {
  for (const settings of [
    { locked: true, tries: 1 },
    { tries: 2, passMark: 50 },
  ]) {
    const page = await site.open(lessonLink([CHOICE, pathStep("2", 4)], settings));
    await click(page, "Share, print or present this lesson");
    const buttons = page.locator("dialog .content button");
    await buttons.first().waitFor();
    assert.deepEqual(await buttons.allInnerTexts(), ["Start over", "Exercise sheet"]);
  }
});

test("a proof and an own graph can be given up in a locked lesson, which then ends with a score", async () => {
  const steps = ["prove", "own-proof"].map((id) => COURSE.steps.find((step) => step.id === id));
  const page = await site.open(
    lessonLink([pathStep("1", 3), ...steps], { locked: true, passMark: 30 }),
  );
  await answerNumber(page, 2);
  await page.locator("#score").getByText("Score 33%").waitFor();
  for (const _ of steps) {
    await click(page, /^Next/);
    await click(page, "Give up");
    await click(page, "Keep trying");
    await click(page, "Give up");
    await click(page, "Yes, give up");
    await expectWords(page, "You gave this one up.");
    assert.equal(await page.locator(".proof-bench .tokens").count(), 0);
  }
  await expectWords(page, "That is the end. You have 1 of 3 right. Your score is 33%.");
});

test("a lesson with no lock or tries shows its score too, even one of a single step", async () => {
  for (const steps of [[pathStep("1", 3)], [pathStep("0", 5, null), pathStep("1", 3)]]) {
    const page = await site.open(`${lessonLink(steps)}/1`);
    for (const answer of [1, 2]) await answerNumber(page, answer);
    await expectWords(page, "Your score is 50%.");
  }
});

test("Hand out asks about a rewritten question, also after a reload, and the student is told why it is open", async () => {
  const author = await inWriter(fileOf([CHOICE, pathStep("2", 4)]));
  await click(author, "Hand out");
  const student = await site.open(await linkOnScreen(author));
  await student.getByRole("radio").first().check();
  await click(student, "Check");
  await expectWords(student, "Right.");

  await author.getByLabel("What you ask").fill("How many labels does a long path need?");
  await author.getByLabel("Choice 1", { exact: true }).fill("Three");
  await author.getByLabel("Choice 2", { exact: true }).fill("Two");
  await author.reload();
  await click(author, "Hand out");
  await click(author, "A new question: ask them again");
  await student.goto(await linkOnScreen(author));
  await expectWords(student, "The author has changed this question since you did it");
  await click(author, "Hand out");
  assert.equal(decodeLesson(await linkOnScreen(author)).steps[0].question.number, 1);
});

test("the writer's fields follow a file of the same lesson and Undo, and Hand out warns of no lock", async () => {
  const page = await inWriter(fileOf([CHOICE]));
  await page.getByText("Tries and pass mark").click();
  const fields = [page.getByLabel("Tries allowed"), page.getByLabel("Pass mark in SCORM")];
  const expectFields = (...values) =>
    Promise.all(
      fields.map(async (field, at) =>
        page.waitForFunction(
          ([input, value]) => input.value === value,
          [await field.elementHandle(), values[at]],
        ),
      ),
    );
  await fields[0].fill("2");
  await fields[1].fill("60");
  await click(page, "Hand out");
  await page.getByText("The lesson is graded but not locked.").waitFor();
  await page.keyboard.press("Escape");
  await openFile(page, "lesson.json", fileOf([CHOICE], { tries: 5 }));
  await expectFields("5", "");
  await click(page, "Undo the last change");
  await expectFields("2", "60");
  await click(page, "Redo the last change");
  await expectFields("5", "");
});

test("a file that is edited is a draft at once, with one row and a date however often it is opened", async () => {
  const context = await site.newContext();
  for (const _ of [1, 2, 3]) {
    const page = await site.open("", { context });
    await openFile(page, "lesson.json", fileOf([CHOICE]));
    await fromLessonMenu(page, "Edit a copy");
    await page.getByLabel("Step title").waitFor();
    await page.close();
  }
  const page = await site.open("", { context });
  await click(page, "Teach");
  await page.getByLabel("Step title").waitFor();
  const rows = await page.getByLabel("Your lessons").locator("option").allTextContents();
  assert.match(rows.join("|"), /^Week 1 \(1 step\) · [^|]*\d:\d\d[^|]*\|New lesson\|/);
});
