// The built-in course, and its addresses.

import saved from "#course";
import { lessonFromJson } from "../formats/lesson-file.js";
import { chapterAlone, chapterAt } from "../lesson/chapters.js";
import type { Lesson } from "../lesson/lesson.js";
import { FormatError } from "../scene/errors.js";
import { quoted } from "../wording/phrases.js";

/** Its id, and the start of its addresses. */
export const COURSE = "course";

/** "course" is all of it, and "course:" with a step's id is that step's chapter alone. Throws if there is none. */
export function courseAt(fragment: string): Lesson {
  const course = lessonFromJson(saved);
  if (fragment === COURSE) return course;
  const at = course.steps.findIndex(({ id }) => fragment === `${COURSE}:${id}`);
  if (at < 0)
    throw new FormatError(
      `The course has no chapter ${quoted(fragment.slice(COURSE.length + 1))}. Course opens all of it.`,
    );
  return chapterAlone(course, chapterAt(course, at));
}
