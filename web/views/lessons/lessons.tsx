// Starting and ending lessons, as one part for the page to load when it is first needed.
import type { App } from "../../app/app.js";
import { COURSE, courseAt } from "../../app/course.js";
import { Desk } from "../../app/desk.js";
import { storedProgress } from "../../app/lesson-storage.js";
import { FORGETFUL, type ProgressStore } from "../../app/logbook.js";
import { Session } from "../../app/session.js";
import { decodeLesson, encodeLesson, idOf, lessonFromText } from "../../formats/lesson-file.js";
import type { Lesson } from "../../lesson/lesson.js";
import { type Progress, standingOf } from "../../lesson/progress.js";
import { plainTitle } from "../../lesson/text/math-spans.js";
import { freshId } from "../../scene/ids.js";
import { tellHost } from "../sharing/host.js";
import { dismiss, notify } from "../widgets/notices.js";
import { activity, wayBack } from "./doors.js";
import { Reader } from "./reader.js";
import { scormStore } from "./scorm-launch.js";
import { Writer } from "./writer.js";

export interface Taking {
  /** The lesson's link, without a step. Undefined if it is too large for one. */
  fragment?: string;
  stepId?: string;
  /** By default the browser's storage. */
  store?: ProgressStore;
  presents?: boolean;
  /** It comes from a lesson file, which is the author's copy. */
  isOwn?: boolean;
  /** What to do when the reader leaves. Null if there is nowhere to go. */
  onLeave?: (() => void) | null;
}

function ownStore(lesson: Lesson): ProgressStore {
  let hasWarned = false;
  function warn(): void {
    if (!hasWarned)
      notify(
        "progress",
        "This browser does not let the page save, so your progress will be gone when you leave.",
      );
    hasWarned = true;
  }
  return {
    ...storedProgress(() => localStorage, lesson, warn),
    watch(onChange) {
      addEventListener("storage", onChange);
      return () => removeEventListener("storage", onChange);
    },
  };
}

/** An embed saves nothing, and tells its host. */
function hostStore(lesson: Lesson): ProgressStore {
  let kept: Progress | undefined;
  return {
    load: () => kept,
    save(progress) {
      kept = progress;
      const { questions, right, score = null, isComplete } = standingOf(lesson, progress);
      tellHost("progress", { step: progress.step, questions, right, score, complete: isComplete });
    },
  };
}

function fragmentFor(lesson: Lesson): string | undefined {
  try {
    return encodeLesson(lesson);
  } catch {
    return undefined;
  }
}

export function take(app: App, lesson: Lesson, taking: Taking = {}): void {
  const { fragment, stepId, presents, isOwn = false, onLeave } = taking;
  const { isEmbedded } = app.hosting;
  activity.peek()?.end();
  const store = taking.store ?? (isEmbedded ? hostStore : ownStore)(lesson);
  const link = fragment ?? fragmentFor(lesson);
  const session = new Session(app, lesson, store);
  // Two revisions of a lesson, or two of its chapters, are two places.
  const place = `${taking.store ? "shown" : "lesson"} ${idOf({ ...lesson, id: undefined })}`;
  const resume = (): void =>
    take(app, lesson, { ...taking, stepId: session.step.id, ...(isEmbedded && { store }) });
  const explore = (): void => {
    app.load({ ...app.scene, title: plainTitle(session.step.title), puzzle: null });
    wayBack.value = resume;
  };
  const editCopy = (): void => {
    // A copy of the course is the lecturer's own, and must not share the course's progress.
    const { firstQuestions: _, ...copy } = { ...lesson, id: freshId(12) };
    write(app, lesson.id === COURSE ? copy : lesson);
    if (isEmbedded) wayBack.value = resume;
  };
  wayBack.value = undefined;
  const leave = (): void => {
    session.end();
    onLeave?.();
  };
  session.start(stepId, () => {
    activity.value = undefined;
    if (onLeave === null) wayBack.value = resume;
  });
  if (presents) session.startPresenting();
  activity.value = {
    column: (
      <Reader
        key={session}
        session={session}
        fragment={link}
        leave={onLeave === null || isEmbedded ? undefined : leave}
        afterPresenting={presents ? leave : undefined}
        explore={explore}
        editCopy={editCopy}
        isOwn={isOwn}
      />
    ),
    title: plainTitle(lesson.title),
    place: () => place,
    address: () =>
      link && (isEmbedded || !taking.store) ? `#${link}/${session.step.id}` : undefined,
    resume,
    end: () => session.end(),
  };
}

/** Takes a fragment or a whole link. Throws if it is damaged, and leaves the page as it was. */
export function openLink(app: App, link: string): void {
  const [fragment = "", stepId] = link.slice(link.lastIndexOf("#") + 1).split("/");
  const opened = fragment.startsWith(COURSE)
    ? courseAt(fragment, stepId)
    : { lesson: decodeLesson(fragment), stepId };
  take(app, opened.lesson, { fragment, stepId: opened.stepId || undefined });
}

/** A lesson file is the author's copy: it can be edited, locked or not. */
export function openOwn(app: App, lesson: Lesson): void {
  if (app.controls.writer) write(app, lesson);
  else take(app, lesson, { isOwn: true });
}

/** The lesson in a downloaded page or a SCORM package. */
export function openCarried(app: App, text: string, isScorm: boolean): void {
  const lesson = lessonFromText(text);
  take(app, lesson, isScorm ? { store: scormStore(lesson) ?? FORGETFUL, onLeave: null } : {});
}

/** Shows a lesson to an audience, with no memory. */
export function presentLesson(app: App, lesson: Lesson, onLeave?: () => void): void {
  take(app, lesson, { store: FORGETFUL, presents: true, onLeave });
}

/** Keeps the draft while the writer is closed, even where the browser cannot save it. */
let lastDesk: Desk | undefined;

/** Opens the writer, on a copy of a lesson or else on the latest draft. */
export function write(app: App, copied?: Lesson): void {
  activity.peek()?.end();
  const desk = copied || !lastDesk ? new Desk(app, copied) : lastDesk;
  const end = (): void => {
    desk.close();
    dismiss("writer");
    app.set({ writer: undefined, showsWays: false });
    activity.value = undefined;
  };
  lastDesk = desk;
  desk.open(!!copied);
  activity.value = {
    column: (
      <Writer
        desk={desk}
        close={end}
        present={() => presentLesson(app, { ...desk.lesson, locked: false }, () => write(app))}
      />
    ),
    title: "Write a lesson",
    place: () => (desk.trial ? "trial" : "writer"),
    address: () => undefined,
    resume(place) {
      if (!app.controls.writer) write(app);
      lastDesk?.show(place === "trial" ? "try" : "write");
    },
    end,
  };
}
