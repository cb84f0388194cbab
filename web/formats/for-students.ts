import type { Lesson } from "../lesson/lesson.js";
import { withoutComments } from "../lesson/text/without-comments.js";
import { idOf } from "./lesson-file.js";

/**
 * The lesson as it goes into a link, a SCORM package or a page: without the author's comments, but
 * under the same id, so that students' marks carry over.
 */
export function forStudents(lesson: Lesson): Lesson {
  const plain = withoutComments(lesson);
  return plain === lesson ? lesson : { ...plain, id: idOf(lesson) };
}
