// What each form of answer means for a grade.
import type { Answers, Form } from "./posed.js";

const GUESSABLE: readonly Form[] = ["number", "vertex", "edge", "rows", "piles", "choice", "play"];

/** Whether trying one answer after another would find the right one. A coloring must be found. */
export const isGuessable = (form: Form): boolean => GUESSABLE.includes(form);

function inWords(form: Form, given: Answers[Form]): string {
  if (form === "choice") return String.fromCharCode(97 + Number(given));
  if (form === "rows") return (given as Answers["rows"]).map((row) => row + 1).join(",");
  if (form === "construction") return (given as Answers["construction"])[0]?.expression ?? "";
  if (given instanceof Map) return Array.from(given, (pair) => pair.join("=")).join(",");
  return typeof given === "object" ? JSON.stringify(given).replaceAll('"', "") : String(given);
}

/** An answer as a course system lists it. One that was revealed has no response. */
export function asResponse(form: Form, given?: Answers[Form]) {
  const type = form === "number" ? "numeric" : form === "choice" ? form : "fill-in";
  return { type, response: given === undefined ? "" : inWords(form, given) } as const;
}
