/**
 * The ids of the HTML elements that hold the scene or lesson bundled in a downloaded page or a
 * package.
 */
export const INLINED_SCENE = "embedded-scene";
export const INLINED_LESSON = "embedded-lesson";

/** JSON that is safe inside a <script> element: "<" is escaped, so it cannot close the element. */
export const inlinedJson = (value: unknown): string =>
  JSON.stringify(value).replaceAll("<", "\\u003c");
