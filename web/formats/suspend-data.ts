// Fits lesson progress into the 4,096 characters of SCORM's suspend data. It is saved in the
// browser's format if that fits, and otherwise deflated, as version 3. tests/fixtures/lesson-v3 has
// a frozen sample.
import { keyOf } from "../lesson/identity.js";
import type { Lesson, Step } from "../lesson/lesson.js";
import type { Progress } from "../lesson/progress.js";
import { seal, unseal } from "./envelope.js";
import { progressFromText, progressToText } from "./progress-file.js";

/**
 * One character is left free for the trailing space that app/scorm/stand-ins.ts adds to force a
 * resend.
 */
const ROOM = 4095;
/**
 * Progress longer than this is not even compressed: it would hardly fit, and trying would slow
 * every save.
 */
const LONGEST_TEXT = 100_000;

export const asAscii = (text: string): string =>
  text.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Serializes progress as suspend data, compressed if need be. Undefined if it still does not fit. */
function fitted(progress: Progress): string | undefined {
  const plain = progressToText(progress);
  if (plain.length > LONGEST_TEXT) return undefined;
  const ascii = asAscii(plain);
  if (ascii.length <= ROOM) return ascii;
  const text = JSON.stringify({ version: 3, deflated: seal(JSON.parse(plain)) });
  return text.length <= ROOM ? text : undefined;
}

/**
 * The progress without the reader's work on questions. If even that does not fit, the marks of
 * steps that the lesson no longer has are dropped. The marks of its current steps always fit.
 */
function marksAlone(progress: Progress, keys: ReadonlySet<string>): Progress {
  const all = { ...progress, work: new Map() };
  if (fitted(all)) return all;
  return {
    ...all,
    seen: new Set([...progress.seen].filter((id) => keys.has(`#${id}`))),
    marks: new Map([...progress.marks].filter(([key]) => keys.has(key))),
  };
}

export interface SuspendData {
  text: string;
  /** The steps whose work in progress did not fit. */
  leftOut: readonly Step[];
}

/**
 * Serializes progress for SCORM. If it is too large, keeps the marks and as much work as fits,
 * newest first.
 */
export function toSuspendData(progress: Progress, { steps }: Lesson): SuspendData {
  const whole = fitted(progress);
  if (whole) return { text: whole, leftOut: [] };
  const keys = new Set(steps.map(keyOf));
  let kept = marksAlone(progress, keys);
  const lost = new Set<string>();
  for (const [key, attempt] of [...progress.work].reverse()) {
    if (!keys.has(key)) continue;
    const more = { ...kept, work: new Map([[key, attempt], ...kept.work]) };
    if (fitted(more)) kept = more;
    else lost.add(key);
  }
  return { text: fitted(kept) ?? "", leftOut: steps.filter((step) => lost.has(keyOf(step))) };
}

/** Parses SCORM's suspend data. Undefined if the text is damaged, or from a later release. */
export function fromSuspendData(text: string, lesson: Lesson): Progress | undefined {
  try {
    const { version, deflated } = JSON.parse(text);
    const plain = version === 3 ? unseal("1", deflated, (json) => JSON.stringify(json)) : text;
    return progressFromText(plain, lesson);
  } catch {
    return undefined;
  }
}
