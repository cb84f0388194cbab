// Loads the built-in course, or one chapter of it, from a URL fragment.

import saved from "#course";
import { lessonFromJson } from "../formats/lesson-file.js";
import { chapterAlone, chapterAt } from "../lesson/chapters.js";
import type { Lesson } from "../lesson/lesson.js";
import { FormatError } from "../scene/errors.js";
import { quoted } from "../wording/phrases.js";

/** The course's lesson id, which is also the prefix of its URL fragments. */
export const COURSE = "course";

/**
 * The lesson that a URL fragment names: "course" is the whole course, and "course:<step id>" is
 * only the chapter with that step. Throws if there is no such step.
 */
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
