// Finds the built-in course, a part of it or one of its steps from the names in an address.

import saved from "#course";
import { lessonFromJson } from "../formats/lesson-file.js";
import { chapterAlone, chapterAt } from "../lesson/chapters.js";
import type { Lesson } from "../lesson/lesson.js";
import { FormatError } from "../scene/errors.js";
import { quoted } from "../wording/phrases.js";

/** The course's lesson id, which is also the prefix of its URL fragments. */
export const COURSE = "course";

/** The ids of the steps on the one-hour route. */
const ROUTE = `map edges vertices your-turn build rename width
  tables claims join two-tables union whole-union look-alikes finish size twice
  why-counts edge-table xp intervals reduction two-labels open results end`;

/**
 * For each step that the course no longer has, the step that now teaches its subject. Links and
 * saved progress may still name the old one.
 */
const SUCCESSORS: Readonly<Record<string, string>> = {
  "where-to-look": "prove",
  "own-trees": "trees",
  "nested-cases": "hard",
  "no-claim": "claims",
  "write-row": "own-intervals",
  "top-up": "rising",
  unsatisfiable: "target",
  "soft-turn": "own-soft",
};

/**
 * The index of the step with this id, or -1 if there is none. In the built-in course, the id of a
 * removed step leads to its successor.
 */
export function placeOfStep({ id: lessonId, steps }: Lesson, stepId: string): number {
  const at = steps.findIndex(({ id }) => id === stepId);
  return at < 0 && lessonId === COURSE
    ? steps.findIndex(({ id }) => id === SUCCESSORS[stepId])
    : at;
}

/** The route as a lesson with no chapters. It keeps the course's id, and so shares its marks. */
function routeThrough(course: Lesson): Lesson {
  const ids = ROUTE.split(/\s+/);
  const steps = course.steps.filter(({ id }) => ids.includes(id));
  return {
    ...course,
    title: "The one-hour route",
    steps: steps.map(({ chapter: _, ...step }) => step),
  };
}

/**
 * The lesson that a URL fragment names: "course" is the whole course, "course:hour" is the one-hour
 * route, and "course:<step id>" is only the chapter with that step. Throws if there is no such step.
 */
export function courseAt(fragment: string): Lesson {
  const course = lessonFromJson(saved);
  if (fragment === COURSE) return course;
  const name = fragment.slice(COURSE.length + 1);
  if (name === "hour") return routeThrough(course);
  const at = placeOfStep(course, name);
  if (at < 0)
    throw new FormatError(`The course has no chapter ${quoted(name)}. Course opens all of it.`);
  return chapterAlone(course, chapterAt(course, at));
}
