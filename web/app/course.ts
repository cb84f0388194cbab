// The built-in course, and its addresses.
import saved from "#course";
import { lessonFromJson } from "../formats/lesson-file.js";
import { chapterAlone, chapterAt } from "../lesson/chapters.js";
import type { Lesson } from "../lesson/lesson.js";

/** Its id, and the start of its addresses. */
export const COURSE = "course";

/** "course" is all of it, and "course:" with a step's id is that step's chapter alone. */
export function courseAt(fragment: string, stepId?: string): { lesson: Lesson; stepId?: string } {
  const course = lessonFromJson(saved);
  const at = course.steps.findIndex(({ id }) => fragment === `${COURSE}:${id}`);
  return { lesson: at < 0 ? course : chapterAlone(course, chapterAt(course, at)), stepId };
}
