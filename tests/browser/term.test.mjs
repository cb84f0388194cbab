// A lesson through a term: corrected, reopened, printed and presented.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { decodeLesson, lessonFromJson } from "happy-coloring";
import {
  click,
  drawnColors,
  fragmentOf,
  isInSight,
  launchForTests,
  lesson,
  openFile,
  PHONE,
  tapVertex,
  vertex,
} from "../support/browser.mjs";
import {
  answerNumber,
  expectStep,
  expectWords,
  fromLessonMenu,
  lessonLink,
} from "../support/lessons.mjs";

const site = await launchForTests();
const sample = (name) =>
  readFileSync(new URL(`../fixtures/lessons/${name}`, import.meta.url), "utf8");
const { steps } = lessonFromJson(JSON.parse(sample("lesson.json")));

async function handOut(page) {
  await click(page, "Hand out");
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await page.keyboard.press("Escape");
  return link;
}

async function ticksOn(page) {
  await click(page, /^Contents/);
  const rows = await page.locator(".contents li").allTextContents();
  await click(page, /^Contents/);
  return rows.map((row) => row.endsWith("✓"));
}

test("a week: the lesson is written, answered, corrected and handed out again, and one chapter alone", async () => {
  const author = await site.open(fragmentOf(lesson("02-two-problems")));
  await click(author, "Teach");
  for (const [title, kind] of [
    ["The optimun", "best"],
    ["The loss", "loss"],
    ["Why", "choice"],
  ]) {
    await click(author, "Add the current scene as a step");
    await author.getByLabel("Step title").fill(title);
    await author.getByLabel("Question").selectOption(kind);
  }
  await author.getByLabel("Starts the chapter").fill("Reasons");
  await author.getByLabel("What you ask").fill("Is $H(c)$ a set?");
  for (const [at, text] of ["No", "Yes"].entries()) {
    await author.getByLabel(`Choice ${at + 1}`, { exact: true }).fill(text);
    await author.getByLabel(`Reason for choice ${at + 1}`).fill(`Reason ${text}.`);
  }
  await author.getByLabel("Choice 2 is right").check();

  const student = await site.open(await handOut(author));
  await answerNumber(student, 2);
  await click(student, "Next");
  await answerNumber(student, 5);
  await click(student, "Next chapter");
  for (const choice of ["No", "Yes"]) {
    await student.getByRole("radio", { name: choice }).check();
    await click(student, "Check");
    await expectWords(student, `Reason ${choice}.`);
  }

  await click(author, "1. The optimun (question)");
  await author.getByLabel("Step title").fill("The optimum");
  await click(author, "2. The loss (question)");
  await click(author, "Happy edges");
  await click(author, "Move up step 2");
  await student.goto(await handOut(author));
  await student.reload();
  assert.deepEqual(await ticksOn(student), [false, true, true]);

  await click(author, "Hand out");
  assert.match(await author.locator(".flaws").innerText(), /Step 1: Its question has changed/);
  await author.getByLabel("What to hand out").selectOption({ label: "Only: Reasons" });
  await student.goto(await author.getByLabel("Link", { exact: true }).inputValue());
  await expectWords(student, "Reason Yes.");
  await click(author, "Solution sheet");
  assert.match(
    await author.locator("#sheet article").innerText(),
    /^Reasons: solutions\s+1\. Why.*Wrong\. Reason No\./s,
  );
});

test("a step's scene follows the selection, takes edits, and gives them back on undo", async () => {
  const page = await site.open();
  await click(page, "Teach");
  await openFile(page, "lesson.json", sample("lesson-locked.json"));
  await page.getByLabel("Step title").waitFor();
  const sizes = async () =>
    decodeLesson(await handOut(page)).steps.map(({ scene }) => scene.graph.vertices.length);
  await page.getByLabel("Delete", { exact: true }).click();
  await tapVertex(page, "2");
  await page.locator(".steps li button").nth(4).click();
  await vertex(page, "2").waitFor();
  assert.deepEqual((await sizes()).slice(0, 2), [10, 11]);
  await page.locator(".steps li button").first().click();
  await vertex(page, "2").waitFor({ state: "detached" });
  await click(page, "Undo");
  await openFile(page, "edges.txt", "a b\nb c\n");
  await click(page, "Add the current scene as a step");
  await page.reload();
  assert.deepEqual((await sizes()).slice(0, 3), [11, 3, 11]);
});

test("a look at another kind of question loses neither the author's choices nor the variants", async () => {
  const page = await site.open();
  await click(page, "Teach");
  await click(page, "Add the current scene as a step");
  const ask = (kind) => page.getByLabel("Question").selectOption(kind);
  await ask("choice");
  await page.getByLabel("Choice 1", { exact: true }).fill("Mine");
  await ask("best");
  await page.getByLabel("Asked on").selectOption("varies");
  await ask("loss");
  assert.equal(await page.getByLabel("Asked on").inputValue(), "varies");
  await ask("choice");
  assert.equal(await page.getByLabel("Choice 1", { exact: true }).inputValue(), "Mine");
});

test("a graph that was prepared for the next step can be taken out of the last one", async () => {
  const page = await site.open();
  await click(page, "Teach");
  await click(page, "Add the current scene as a step");
  await page.getByLabel("Delete", { exact: true }).click();
  await tapVertex(page, "2");
  await page.getByLabel("Step title").fill("Ten");
  await tapVertex(page, "3");
  await click(page, "Add the current scene as a step");
  await click(page, "Undo them in step 1");
  assert.deepEqual(
    decodeLesson(await handOut(page)).steps.map(({ scene }) => scene.graph.vertices.length),
    [10, 9],
  );
  await page.getByLabel("Step title").fill("Nine");
  await click(page, "Add the current scene as a step");
  assert.equal(await page.getByRole("button", { name: /^Undo them/ }).count(), 0);
});

test("a solution sheet numbers a table's rows as the exercise sheet does", async () => {
  const page = await site.open("#course:look-alikes");
  const rowsOn = async (sheet) => {
    await fromLessonMenu(page, sheet);
    const rows = await page.locator("#sheet table").first().locator("tbody tr").allInnerTexts();
    await click(page, "Close the sheet");
    return rows;
  };
  const asked = await rowsOn("Exercise sheet");
  assert.equal(asked.length, 5);
  assert.deepEqual(await rowsOn("Solution sheet"), asked);
});

test("under a long text on a phone, a tap in a proof brings its response into sight", async () => {
  const text = "A long paragraph.\n\n".repeat(20);
  const page = await site.open(
    lessonLink([{ ...steps[0], text, question: { kind: "prove" } }]),
    PHONE,
  );
  await page.locator(".proof-bench").waitFor();
  await tapVertex(page, "2");
  assert.ok(await isInSight(page.locator(".proof-bench .remark")));
});

test("a locked lesson's file can be edited, and its link gives neither the file nor full credit for guesses", async () => {
  const author = await site.open();
  await openFile(author, "lesson.json", sample("lesson-locked.json"));
  await fromLessonMenu(author, "Edit a copy");
  const student = await site.open(`${await handOut(author)}/2`);
  for (const guess of [11, 10, 9, 8]) await answerNumber(student, guess);
  await click(student, /^Contents/);
  await expectWords(student, "Your score is 4%.");
  await click(student, "Share, print or present this lesson");
  assert.doesNotMatch(await student.locator("dialog").innerText(), /Lesson file|Edit a copy/);
});

test("two tabs share their answers, and unfinished work outlasts leaving its step", async () => {
  const context = await site.newContext();
  const [one, other] = [
    await site.open(`${lessonLink(steps)}/2`, { context }),
    await site.open(`${lessonLink(steps)}/3`, { context }),
  ];
  await expectStep(other, "Color it");
  await tapVertex(other, "2", "3");
  await one.getByLabel("Your answer").fill("8");
  await click(one, "Next");
  await click(one, "Back");
  await click(one, "Check");
  await click(other, "Back");
  await expectWords(other, "Right.");
  await click(other, "Next");
  await expectStep(other, "Color it");
  assert.deepEqual(await drawnColors(other), { 1: "A", 2: "A", 3: "A", 8: "B", 11: "C" });
});

test("a revised file keeps the ticks of unchanged questions, and its new question is open", async () => {
  const page = await site.open();
  await openFile(page, "lesson.json", sample("lesson.json"));
  await click(page, "Next");
  await answerNumber(page, 8);
  await click(page, "Next");
  await click(page, "Next");
  for (const name of ["Hint", "Show the answer"]) await click(page, name);
  await openFile(page, "lesson.json", sample("lesson-revised.json"));
  await expectWords(page, "colorings!");
  await page.getByRole("button", { name: "Check", exact: true }).waitFor();
  assert.deepEqual(await ticksOn(page), [true, true, false, false]);
});

test("pasted notes are typeset, and Hand out lists what is not", async () => {
  const page = await site.open(lessonLink([{ ...steps[0], text: sample("markdown.md") }]));
  await expectWords(page, "costs $5 and a vertex costs $10");
  const count = (selector) => page.locator(`.page ${selector}`).count();
  assert.deepEqual(
    await Promise.all(["h2 math", "math[display=block]", "table tr", ".problem"].map(count)),
    [1, 4, 3, 0],
  );
  assert.doesNotMatch(await page.locator(".words").innerText(), /\\|\|--/);
  const [first, second] = await page
    .locator(".display")
    .last()
    .locator(
      "math > mtable > mtr > mtd:first-child mi:first-child, math > * > mtable > mtr > mtd:first-child mi:first-child",
    )
    .evaluateAll((all) => [all[0], all.at(-1)].map((each) => each.getBoundingClientRect().left));
  assert.ok(second > first + 5, "the shorter left side is set against the equals sign");
  await fromLessonMenu(page, "Edit a copy");
  await click(page, "Hand out");
  assert.deepEqual(await page.locator(".flaws li").allTextContents(), [
    "Step 1: The image “figure of a cut” shows only as its description.",
  ]);
});

test("LaTeX is typeset with its styles, and a huge formula shows as typed", async () => {
  const huge = ["huge-alignat.json", "growing-macro.json"].map(
    (name) => JSON.parse(sample(name)).steps[0].text,
  );
  const text = [sample("latex-notes.md"), ...huge, sample("latex-article.md")].join("\n\n");
  const page = await site.open(lessonLink([{ ...steps[0], text }]));
  await expectWords(page, "Call it “happy”");
  const texts = (selector) => page.locator(`.words ${selector}`).allTextContents();
  assert.deepEqual((await texts("math")).slice(0, 6), ["new", "NG(v)", "cw(G)", "b", "ε", "⌈x⌉"]);
  assert.deepEqual(await texts("em > strong"), ["also"]);
  assert.deepEqual(await texts("[style*=small-caps]"), ["Mhv"]);
  assert.deepEqual(await texts(".problem"), ["\\begin{alignat}{999999999}a\\end{alignat}", "\\a"]);
  assert.doesNotMatch(await page.locator(".words").innerText(), /SECRET|the answer/);
});

const overflowIn = (page, frame) =>
  page.locator(frame).evaluate((box) => {
    const edges = [...box.querySelectorAll("math *, td")].map(
      (each) => each.getBoundingClientRect().right,
    );
    return Math.max(...edges) - box.getBoundingClientRect().right;
  });

test("a long formula and a wide table are whole on paper and on a slide", async () => {
  const table = `|${"column|".repeat(24)}\n|${"-|".repeat(24)}\n|${"1|".repeat(24)}`;
  const text = `${sample("long-formula.md")}\n${table}\n\n\\begin{align*}${"a + ".repeat(60)}b\\end{align*}`;
  const page = await site.open(lessonLink([{ ...steps[0], text }]));
  await fromLessonMenu(page, "Present");
  assert.ok((await overflowIn(page, ".words")) <= 1);
  await page.keyboard.press("Escape");
  await fromLessonMenu(page, "Exercise sheet");
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: 600, height: 900 });
  assert.ok((await overflowIn(page, "#sheet article")) <= 1);
});

test("a clicker shows every paragraph of a long step, and the talk ends on no score", async () => {
  const page = await site.open("", { viewport: { width: 1280, height: 720 } });
  const long = JSON.parse(sample("lesson-longtext.json"));
  await openFile(page, "lesson.json", JSON.stringify(long));
  await fromLessonMenu(page, "Present");
  const seen = new Set();
  while (await page.getByText("Paragraph 1:").count()) {
    for (const [at, each] of (await page.locator(".words p").all()).entries())
      if (await isInSight(each)) seen.add(at);
    await page.keyboard.press("PageDown");
  }
  assert.equal(seen.size, 12);
  while (!(await page.getByText("That is the end.").count())) await page.keyboard.press("PageDown");
  assert.doesNotMatch(await page.locator("#lesson").innerText(), /right\.|score/);
});
