// How each form of answer is graded, and how it is reported to a course system.
import type { Answers, Form } from "./posed.js";

const GUESSABLE: readonly Form[] = ["number", "vertex", "edge", "rows", "piles", "choice", "play"];

/**
 * Whether this form of answer could be found by guessing repeatedly. If so, wrong tries cost
 * credit.
 */
export const isGuessable = (form: Form): boolean => GUESSABLE.includes(form);

function inWords(form: Form, given: Answers[Form]): string {
  if (form === "choice") return String.fromCharCode(97 + Number(given));
  if (form === "rows") return (given as Answers["rows"]).map((row) => row + 1).join(",");
  if (form === "construction") return (given as Answers["construction"])[0]?.expression ?? "";
  if (given instanceof Map) return Array.from(given, (pair) => pair.join("=")).join(",");
  return typeof given === "object" ? JSON.stringify(given).replaceAll('"', "") : String(given);
}

/** Formats an answer as a SCORM interaction. If the reader gave up, the response is empty. */
export function asResponse(form: Form, given?: Answers[Form]) {
  const type = form === "number" ? "numeric" : form === "choice" ? form : "fill-in";
  return { type, response: given === undefined ? "" : inWords(form, given) } as const;
}
