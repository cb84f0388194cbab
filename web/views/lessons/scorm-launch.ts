// Finds the course system (LMS) that launched this SCORM package, and tells it when the page is
// hidden or shown.
import type { App } from "../../app/app.js";
import { launchScorm, type ScormStore } from "../../app/scorm/launch.js";
import type { ScormApi } from "../../app/scorm/run-time.js";
import type { Lesson } from "../../lesson/lesson.js";

/**
 * Looks for the SCORM `API` object, which the course system puts on `start` or one
 * of its ancestors.
 */
function findApi(start: Window | null): ScormApi | undefined {
  for (let frame = start; frame; frame = frame === frame.parent ? null : frame.parent) {
    try {
      const { API } = frame as Window & { API?: ScormApi };
      if (API) return API;
    } catch {
      // Reading a cross-origin window throws. Go on, since one of its ancestors may be readable.
    }
  }
  return undefined;
}

export function connectToCourse({ notices }: App, lesson: Lesson): ScormStore | undefined {
  const api = findApi(window) ?? findApi(window.top?.opener ?? null);
  const course = launchScorm(api, lesson, notices);
  if (!course) return undefined;
  addEventListener("pagehide", ({ persisted }) => course.hide(persisted));
  addEventListener("pageshow", () => course.show());
  addEventListener("online", () => course.flush());
  // Save now, since a phone may kill a hidden tab without firing pagehide.
  document.addEventListener("visibilitychange", () => course.flush());
  return course;
}
