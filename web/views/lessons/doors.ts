// Loads the code for lessons, which is fetched only when a lesson is taken or written.
import type { App } from "../../app/app.js";

export const loadLessonViews = () => import("./lessons.js");

type Lessons = Awaited<ReturnType<App["host"]["loadLessons"]>>;

export const withLessons = (app: App, work: (lessons: Lessons) => void): Promise<void> =>
  app.host
    .loadLessons()
    .then(work)
    .catch((error) => app.notices.fail(error));
