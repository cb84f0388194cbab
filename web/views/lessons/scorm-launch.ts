// Finding the course system that has launched this package.
import type { App } from "../../app/app.js";
import { type ScormApi, ScormStore } from "../../app/scorm.js";
import type { Lesson } from "../../lesson/lesson.js";

/** The course system puts `API` on a window above this one, or above the one that opened it. */
function findApi(start: Window | null): ScormApi | undefined {
  for (let frame = start; frame; frame = frame === frame.parent ? null : frame.parent) {
    try {
      const { API } = frame as Window & { API?: ScormApi };
      if (API) return API;
    } catch {
      // A window of another origin cannot be read, but one above it may be.
    }
  }
  return undefined;
}

const NOT_RECORDING =
  "The course system is not recording this lesson, so your progress and score will not be kept.";

export function connectToCourse({ notices }: App, lesson: Lesson): ScormStore | undefined {
  const warn = (): void => notices.fail(NOT_RECORDING, "scorm");
  const api = findApi(window) ?? findApi(window.top?.opener ?? null);
  if (!api || String(api.LMSInitialize("")) !== "true") return void warn();
  const course = new ScormStore(api, lesson, warn);
  addEventListener("pagehide", () => course.finish());
  if (!course.counts)
    notices.tell("scorm", "This visit is for review: nothing that you do now is kept or graded.", {
      stays: true,
    });
  return course;
}
