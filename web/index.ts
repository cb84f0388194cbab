import { decodeLesson as decodeLessonWith } from "./formats/lesson-file.js";
import { decodeScene as decodeSceneWith } from "./formats/link.js";
import type { Lesson } from "./lesson/lesson.js";
import type { Scene } from "./scene/scene.js";

export type { Imported } from "./formats/dataset.js";
export { sceneText } from "./formats/figure/write.js";
export { importGraph, importLabels } from "./formats/import.js";
export type { ImportedLabels } from "./formats/labels.js";
export { encodeLesson, lessonFromJson, lessonToJson } from "./formats/lesson-file.js";
export { linkTo } from "./formats/link.js";
export { lessonFromMarkdown } from "./formats/markdown/read.js";
export { lessonToMarkdown } from "./formats/markdown/write.js";
export type { Alternative, ImportOptions, LabelOptions } from "./formats/options.js";
export type { TablePreview } from "./formats/tables/columns.js";
export type { Lesson, Question, Step } from "./lesson/lesson.js";
export { FormatError } from "./scene/errors.js";
export { solveRequest } from "./scene/request.js";
export type { Scene } from "./scene/scene.js";
export { type Client, type ClientCallOptions, createClient } from "./solver/client.js";
export type * from "./solver/explain-types.js";
export { type LoadOptions, load, type Solver } from "./solver/load.js";
export type * from "./solver/reduction-types.js";
export type * from "./solver/structure-types.js";
export type * from "./solver/table-types.js";
export type * from "./solver/trace-types.js";
export type * from "./solver/types.js";
export { type Verdict, verifyCertificate } from "./solver/verify-certificate.js";

// These two wrappers take only the link, so that `links.map(decodeScene)` does not pass the array
// index as the internal `readScene` argument.

/**
 * Decodes a scene from a fragment or a whole link. Throws a FormatError if it is truncated or
 * damaged.
 */
export const decodeScene = (link: string): Scene => decodeSceneWith(link);
/**
 * Decodes a lesson from a fragment or a whole link. Throws a FormatError if it is truncated or
 * damaged.
 */
export const decodeLesson = (link: string): Lesson => decodeLessonWith(link);
