// Finding the course system that has launched this package, and telling it when the page comes and goes.
import type { App } from "../../app/app.js";
import { launchScorm, type ScormStore } from "../../app/scorm/launch.js";
import type { ScormApi } from "../../app/scorm/run-time.js";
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

export function connectToCourse({ notices }: App, lesson: Lesson): ScormStore | undefined {
  const api = findApi(window) ?? findApi(window.top?.opener ?? null);
  const course = launchScorm(api, lesson, notices);
  if (!course) return undefined;
  addEventListener("pagehide", ({ persisted }) => course.hide(persisted));
  addEventListener("pageshow", () => course.show());
  addEventListener("online", () => course.flush());
  // A phone may end a hidden tab with no pagehide.
  document.addEventListener("visibilitychange", () => course.flush());
  return course;
}
