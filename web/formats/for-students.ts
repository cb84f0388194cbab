import type { Lesson } from "../lesson/lesson.js";
import { withoutComments } from "../lesson/text/without-comments.js";
import { idOf } from "./lesson-file.js";

/** What goes into a link, a package or a page: no comments, and the same marks as the lesson itself. */
export function forStudents(lesson: Lesson): Lesson {
  const plain = withoutComments(lesson);
  return plain === lesson ? lesson : { ...plain, id: idOf(lesson) };
}
