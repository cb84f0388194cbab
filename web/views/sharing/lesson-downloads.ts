import { INLINED_LESSON } from "../../formats/inlined.js";
import { lessonToJson } from "../../formats/lesson-file.js";
import { scormPackage } from "../../formats/scorm.js";
import type { Lesson } from "../../lesson/lesson.js";
import { plainTitle } from "../../lesson/text/math-spans.js";
import { download } from "./download.js";
import { offlinePage } from "./offline-page.js";

export const SCORM_NOTE =
  "Upload the ZIP to your course system as a SCORM 1.2 package. Its scores come from the student's browser, so they can be forged: use them for homework and not for exams.";

export function downloadLessonFile(lesson: Lesson): void {
  download(
    plainTitle(lesson.title),
    ".lesson.json",
    new Blob([`${JSON.stringify(lessonToJson(lesson))}\n`], { type: "application/json" }),
  );
}

export async function downloadMarkdown(lesson: Lesson): Promise<void> {
  const { lessonToMarkdown } = await import("../../formats/markdown/write.js");
  download(
    plainTitle(lesson.title),
    ".md",
    new Blob([lessonToMarkdown(lesson)], { type: "text/markdown" }),
  );
}

export async function downloadLessonPage(lesson: Lesson): Promise<void> {
  const page = await offlinePage({ id: INLINED_LESSON, json: lessonToJson(lesson) });
  download(plainTitle(lesson.title), ".html", new Blob([page], { type: "text/html" }));
}

export async function downloadScorm(lesson: Lesson): Promise<void> {
  const page = await offlinePage({ id: INLINED_LESSON, json: lessonToJson(lesson), isScorm: true });
  download(
    plainTitle(lesson.title),
    ".scorm.zip",
    new Blob([scormPackage(lesson, { "index.html": page })], { type: "application/zip" }),
  );
}
