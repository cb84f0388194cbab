// What an embed needs to read a text, as one part to load when it is first needed.
export { readText } from "./dataset.js";
export { isLessonText, lessonFromText } from "./lesson-file.js";
export { withoutFlags } from "./options.js";
