// Driving a lesson on the page.
import { readFileSync } from "node:fs";
import { encodeLesson, lessonFromJson } from "happy-coloring";
import course from "#course";
import { click } from "./browser.mjs";

export const COURSE = lessonFromJson(course);
/** The course as version 1 had it. Lecturers have copies of it. */
export const FIRST_COURSE = lessonFromJson(
  JSON.parse(readFileSync(new URL("../fixtures/lesson-v1/course.json", import.meta.url))),
);
export const courseStep = (id) => FIRST_COURSE.steps.find((step) => step.id === id);
export const lessonLink = (steps, more = {}) =>
  `#${encodeLesson({ title: "", locked: false, steps, ...more })}`;

export const expectWords = (page, text) =>
  page.locator("#lesson").getByText(text).first().waitFor();
export const expectStep = (page, title) =>
  page.locator("#lesson").getByRole("heading", { name: title, exact: true }).waitFor();

export async function answerNumber(page, number) {
  await page.getByLabel("Your answer").fill(String(number));
  await click(page, "Check");
}

export async function fromLessonMenu(page, name) {
  await click(page, "Share, print or present this lesson");
  await click(page, name);
}
