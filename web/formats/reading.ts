// What an embed or the writer needs to read a text, as one part to load when it is first needed.

export { asLessonFile } from "./any-lesson.js";
export { readText } from "./dataset.js";
export { withoutFlags } from "./options.js";
