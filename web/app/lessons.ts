// The functions that open a lesson. The page loads this module on demand, on first use.
import type { Address } from "../formats/address.js";
import { decodeLesson, lessonFromText } from "../formats/lesson-file.js";
import type { Lesson } from "../lesson/lesson.js";
import { quoted } from "../wording/phrases.js";
import type { App } from "./app.js";
import { COURSE, courseAt, placeOfStep } from "./course.js";
import { write } from "./desk.js";
import { FORGETFUL, type ProgressStore } from "./logbook.js";
import { PaperReading } from "./paper.js";
import { type Taking, take } from "./reading.js";
import { salvaged } from "./saving/salvaging.js";
import type { ReadScene } from "./store.js";

export { write };

/**
 * Reads a lesson, dropping any damaged parts, and passes it to `start`. Throws, and changes
 * nothing, if it is damaged beyond repair.
 */
function open(app: App, read: (readScene: ReadScene) => Lesson, start: (lesson: Lesson) => void) {
  const { value: lesson, note } = salvaged(app, read);
  start(lesson);
  if (note) app.notices.tell("restore", note, { stays: true });
}

export function openLink(app: App, { fragment, stepId }: Address & { kind: "lesson" }): void {
  if (fragment === "paper") {
    new PaperReading(app, stepId).resume();
    return;
  }
  const read = (readScene: ReadScene): Lesson =>
    fragment.startsWith(COURSE) ? courseAt(fragment) : decodeLesson(fragment, readScene);
  open(app, read, (lesson) => {
    // Email programs may cut a trailing "-" or "_" off a link, so also try the step id with each.
    const step = [stepId, `${stepId}-`, `${stepId}_`].find(
      (wanted) => wanted && placeOfStep(lesson, wanted) >= 0,
    );
    take(app, lesson, { fragment, stepId: step });
    if (stepId && !step)
      app.notices.fail(
        `This lesson has no step ${quoted(stepId)}, so it opens at another.`,
        "restore",
      );
  });
}

/** Opens a lesson that the host page of an embed has sent as text. */
export function openText(app: App, text: string): void {
  take(app, lessonFromText(text));
}

/**
 * Opens a lesson file. A file counts as the author's copy, so it can be edited even if it is
 * locked.
 */
export function openOwn(app: App, text: string, notes: readonly string[] = []): void {
  const isWriting = !!app.desk && app.activity === app.desk;
  open(
    app,
    (readScene) => lessonFromText(text, readScene),
    (lesson) => (isWriting ? write(app, lesson) : take(app, lesson, { isOwn: true })),
  );
  if (notes.length > 0) app.notices.tell("reading", notes.join(" "), { stays: true });
}

/**
 * Opens the lesson bundled in a downloaded page or a SCORM package. For a package, `connect` gives
 * the store that saves progress in the learning management system.
 */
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

/** Presents a lesson to an audience, without loading or saving any progress. */
export function presentLesson(app: App, lesson: Lesson, onLeave?: () => void): void {
  take(app, lesson, { store: FORGETFUL, presents: true, onLeave });
}
