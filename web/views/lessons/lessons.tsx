// Starting and ending lessons, as one part for the page to load when it is first needed.
import course from "../../../examples/course.json" with { type: "json" };
import type { App } from "../../app/app.js";
import { progressKeyOf, storedProgress } from "../../app/lesson-storage.js";
import { FORGETFUL, type ProgressStore, Session } from "../../app/session.js";
import {
  decodeLesson,
  encodeLesson,
  lessonFromJson,
  lessonFromText,
} from "../../formats/lesson-file.js";
import type { Lesson } from "../../lesson/lesson.js";
import { standingOf } from "../../lesson/progress.js";
import { tellHost } from "../sharing/host.js";
import { dismiss, notify } from "../widgets/notices.js";
import { Desk } from "./desk.js";
import { activity } from "./doors.js";
import { Reader } from "./reader.js";
import { scormStore } from "./scorm-runtime.js";
import { Writer } from "./writer.js";

export interface Taking {
  /** The lesson's link, without a step. Undefined if it is too large for one. */
  fragment?: string;
  stepId?: string;
  /** By default the browser's storage. */
  store?: ProgressStore;
  presents?: boolean;
  /** What to do when the reader leaves. Null if there is nowhere to go. */
  onLeave?: (() => void) | null;
}

const COURSE = "course";

function ownStore(key: string): ProgressStore {
  let hasWarned = false;
  return storedProgress(
    () => localStorage,
    key,
    () => {
      if (!hasWarned)
        notify(
          "progress",
          "This browser does not let the page save, so your progress will be gone when you leave.",
        );
      hasWarned = true;
    },
  );
}

function fragmentFor(lesson: Lesson): string | undefined {
  try {
    return encodeLesson(lesson);
  } catch {
    return undefined;
  }
}

export function take(app: App, lesson: Lesson, taking: Taking = {}): void {
  const { fragment, stepId, store, presents, onLeave } = taking;
  const { isEmbedded } = app.hosting;
  activity.peek()?.end();
  const key = fragment === COURSE ? COURSE : progressKeyOf(lesson);
  const kept = store ?? (isEmbedded ? FORGETFUL : ownStore(key));
  const link = fragment ?? fragmentFor(lesson);
  const session = new Session(app, lesson, {
    load: () => kept.load(),
    save(progress) {
      kept.save(progress);
      const { questions, right, isComplete } = standingOf(lesson, progress);
      if (isEmbedded)
        tellHost("progress", { step: progress.step, questions, right, complete: isComplete });
    },
  });
  const place = `${store ? "shown" : "lesson"} ${key}`;
  const leave = (): void => {
    session.end();
    onLeave?.();
  };
  session.start(stepId, () => {
    activity.value = undefined;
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
        editCopy={() => write(app, lesson)}
      />
    ),
    title: lesson.title,
    place: () => place,
    address: () => (link && !store ? `#${link}/${session.step.id}` : undefined),
    resume: () => take(app, lesson, { ...taking, stepId: session.step.id }),
    end: () => session.end(),
  };
}

/** Takes a fragment or a whole link. Throws if it is damaged, and leaves the page as it was. */
export function openLink(app: App, link: string): void {
  const [fragment = "", stepId] = link.slice(link.lastIndexOf("#") + 1).split("/");
  take(app, fragment === COURSE ? lessonFromJson(course) : decodeLesson(fragment), {
    fragment,
    stepId: stepId || undefined,
  });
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
    desk.trial?.end();
    dismiss("writer");
    app.set({ writer: undefined, showsWays: false });
    activity.value = undefined;
  };
  lastDesk = desk;
  desk.open();
  activity.value = {
    column: (
      <Writer
        desk={desk}
        close={end}
        present={() => presentLesson(app, desk.lesson, () => write(app))}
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
