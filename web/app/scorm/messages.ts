// The messages with which a SCORM package tells the student whether their work is being recorded.
import type { Step } from "../../lesson/lesson.js";
import { plainTitle } from "../../lesson/text/math-spans.js";
import { inWords, quoted } from "../../wording/phrases.js";
import type { Notices } from "../notices.js";
import type { Delivery } from "./outbox.js";

const MESSAGES = {
  absent:
    "The course system is not recording this lesson, so your progress and score will not be kept.",
  review: "This visit is for review: nothing that you do now is kept or graded.",
  behind:
    "The course system is not recording your latest work. Keep this page open: it tries again by itself.",
  closed:
    "The course system has ended this visit, and is not recording. Open the lesson again from your course.",
  recorded: "The course system is recording again, and has your latest answers.",
};

export function tellRecording(notices: Notices, state: Delivery | "absent" | "review"): void {
  if (state === "recorded" || state === "review")
    notices.tell("scorm", MESSAGES[state], { stays: state === "review" });
  else notices.fail(MESSAGES[state], "scorm");
}

/**
 * Tells the student which steps' work the course system has no room for. If there are none,
 * dismisses that notice.
 */
export function tellLeftOut(
  notices: Notices,
  leftOut: readonly Step[],
  all: readonly Step[],
): void {
  const names = leftOut.map((step) =>
    step.title ? quoted(plainTitle(step.title)) : `step ${all.indexOf(step) + 1}`,
  );
  if (names.length === 0) notices.dismiss("scorm-room");
  else
    notices.tell(
      "scorm-room",
      `The course system has no room for your work on ${inWords(names)}, so that will be gone when you leave. Your marks are not affected.`,
      { stays: true },
    );
}
