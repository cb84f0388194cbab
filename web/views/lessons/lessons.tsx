// Exports all the lesson code as one bundle, which the page loads when it is first needed.
import { Desk } from "../../app/desk.js";
import { Reading } from "../../app/reading.js";
import { useApp } from "../widgets/hooks.js";
import { Reader } from "./reader.js";
import { Writer } from "./writer.js";

export * as lessons from "../../app/lessons.js";
export { downloadLessonFile } from "../sharing/lesson-downloads.js";
export { connectToCourse } from "./scorm-launch.js";

export function LessonColumn() {
  const { activity } = useApp();
  if (activity instanceof Reading) return <Reader key={activity} reading={activity} />;
  return activity instanceof Desk ? <Writer desk={activity} /> : null;
}
