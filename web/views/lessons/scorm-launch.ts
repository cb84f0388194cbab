// Finding the course system that has launched this package.
import { type ScormApi, ScormStore } from "../../app/scorm.js";
import type { Lesson } from "../../lesson/lesson.js";
import { notify } from "../widgets/notices.js";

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

const warn = (): void =>
  notify(
    "scorm",
    "The course system is not recording this lesson, so your progress and score will not be kept.",
    { error: true },
  );

export function scormStore(lesson: Lesson): ScormStore | undefined {
  const api = findApi(window) ?? findApi(window.top?.opener ?? null);
  if (!api || String(api.LMSInitialize("")) !== "true") return void warn();
  const store = new ScormStore(api, lesson, warn);
  addEventListener("pagehide", () => store.finish());
  if (!store.counts)
    notify("scorm", "This visit is for review: nothing that you do now is kept or graded.", {
      stays: true,
    });
  return store;
}
