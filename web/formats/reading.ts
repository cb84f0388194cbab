// The functions that an embed or the lesson writer needs to read a text, in one chunk that loads on
// demand.

export { asLessonFile } from "./any-lesson.js";
export { readText } from "./dataset.js";
export { withoutFlags } from "./options.js";
