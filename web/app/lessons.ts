// The ways into a lesson. The page loads this, and all that it needs, when one is first taken.
import type { Address } from "../formats/address.js";
import { decodeLesson, lessonFromText } from "../formats/lesson-file.js";
import type { Lesson } from "../lesson/lesson.js";
import { quoted } from "../wording/phrases.js";
import type { App } from "./app.js";
import { COURSE, courseAt } from "./course.js";
import { write } from "./desk.js";
import { FORGETFUL, type ProgressStore } from "./logbook.js";
import { type Taking, take } from "./reading.js";
import { salvaged } from "./saving/salvaging.js";
import type { ReadScene } from "./store.js";

export { write };

/** Throws if the lesson is damaged beyond repair, and leaves the page as it was. */
function open(app: App, read: (readScene: ReadScene) => Lesson, start: (lesson: Lesson) => void) {
  const { value: lesson, note } = salvaged(app, read);
  start(lesson);
  if (note) app.notices.tell("restore", note, { stays: true });
}

export function openLink(app: App, { fragment, stepId }: Address & { kind: "lesson" }): void {
  const read = (readScene: ReadScene): Lesson =>
    fragment.startsWith(COURSE) ? courseAt(fragment) : decodeLesson(fragment, readScene);
  open(app, read, (lesson) => {
    // Mail may have dropped the last character of a step's id.
    const step = [stepId, `${stepId}-`, `${stepId}_`].find((wanted) =>
      lesson.steps.some(({ id }) => id === wanted),
    );
    take(app, lesson, { fragment, stepId: step });
    if (stepId && !step)
      app.notices.fail(
        `This lesson has no step ${quoted(stepId)}, so it opens at another.`,
        "restore",
      );
  });
}

/** What an embed's host has sent. */
export function openText(app: App, text: string): void {
  take(app, lessonFromText(text));
}

/** A lesson file is the author's copy: it can be edited, locked or not. */
export function openOwn(app: App, text: string, notes: readonly string[] = []): void {
  const isWriting = !!app.desk && app.activity === app.desk;
  open(
    app,
    (readScene) => lessonFromText(text, readScene),
    (lesson) => (isWriting ? write(app, lesson) : take(app, lesson, { isOwn: true })),
  );
  if (notes.length > 0) app.notices.tell("reading", notes.join(" "), { stays: true });
}

/** The lesson in a downloaded page or, with a way to its course system, in a SCORM package. */
export function openCarried(
  app: App,
  text: string,
  connect?: (lesson: Lesson) => ProgressStore | undefined,
): void {
  const takingOf = (lesson: Lesson): Taking =>
    connect ? { store: connect(lesson) ?? { ...FORGETFUL, isGraded: true }, onLeave: null } : {};
  open(
    app,
    (readScene) => lessonFromText(text, readScene),
    (lesson) => take(app, lesson, takingOf(lesson)),
  );
}

/** Shows a lesson to an audience, with no memory. */
export function presentLesson(app: App, lesson: Lesson, onLeave?: () => void): void {
  take(app, lesson, { store: FORGETFUL, presents: true, onLeave });
}
