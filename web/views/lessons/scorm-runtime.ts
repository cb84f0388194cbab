// Progress kept by a course system, through the SCORM 1.2 run-time API.
import type { ProgressStore } from "../../app/session.js";
import type { Lesson } from "../../lesson/lesson.js";
import {
  type Progress,
  progressFromText,
  progressToText,
  standingOf,
} from "../../lesson/progress.js";
import { notify } from "../widgets/notices.js";

/** Each call answers "true" or "false", but for LMSGetValue. */
interface Api {
  LMSInitialize(empty: ""): string;
  LMSFinish(empty: ""): string;
  LMSCommit(empty: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
}

const LONGEST_SUSPEND_DATA = 4096;

/** The course system puts `API` on a window above this one, or above the one that opened it. */
function findApi(start: Window | null): Api | undefined {
  for (let frame = start; frame; frame = frame === frame.parent ? null : frame.parent) {
    try {
      const { API } = frame as Window & { API?: Api };
      if (API) return API;
    } catch {
      // A window of another origin cannot be read, but one above it may be.
    }
  }
  return undefined;
}

function asTimespan(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/** The marks of a lesson's 100 steps always fit. A puzzle's colors may not. */
function asSuspendData(progress: Progress): string {
  const text = progressToText(progress).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return text.length <= LONGEST_SUSPEND_DATA
    ? text
    : progressToText({ ...progress, colors: new Map() });
}

const warn = (): void =>
  notify(
    "scorm",
    "The course system is not recording this lesson, so your progress and score will not be kept.",
    { error: true },
  );

export function scormStore(lesson: Lesson): ProgressStore | undefined {
  const api = findApi(window) ?? findApi(window.top?.opener ?? null);
  if (String(api?.LMSInitialize("")) !== "true" || !api) return void warn();
  const startedAt = performance.now();
  const saved = progressFromText(api.LMSGetValue("cmi.suspend_data"));
  let isFinished = false;
  const finish = (): void => {
    if (isFinished) return;
    isFinished = true;
    api.LMSSetValue("cmi.core.session_time", asTimespan(performance.now() - startedAt));
    api.LMSCommit("");
    api.LMSFinish("");
  };
  addEventListener("pagehide", finish);
  return {
    load: () => saved,
    save(progress) {
      const { questions, right, isComplete } = standingOf(lesson, progress);
      const score = {
        "cmi.core.score.min": "0",
        "cmi.core.score.max": "100",
        "cmi.core.score.raw": String(Math.round((100 * right) / questions)),
      };
      const values = {
        "cmi.suspend_data": asSuspendData(progress),
        "cmi.core.lesson_location": progress.step,
        "cmi.core.lesson_status": isComplete ? "completed" : "incomplete",
        "cmi.core.exit": "suspend",
        ...(questions > 0 && score),
      };
      const answers = [
        ...Object.entries(values).map(([name, value]) => api.LMSSetValue(name, value)),
        api.LMSCommit(""),
      ];
      if (answers.some((answer) => String(answer) !== "true")) warn();
    },
  };
}
