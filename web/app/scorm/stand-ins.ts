// Stand-in values, which make Moodle resend a value after a lost commit (see outbox.ts). Each
// differs from the true value, but does little harm if the server keeps it.
import { rankOf, STATUS } from "./run-time.js";

/** Moodle compares these fields as numbers, so "50.0" would not count as a change from "50". */
const NUMERIC = ["raw", "min", "max", "weighting"];

/**
 * A harmless value that differs from `value`. `confirmed` is the last value known to have reached
 * the server.
 */
export function standInFor(name: string, value: string, confirmed: string): string {
  if (name === STATUS) {
    if (rankOf(confirmed) > rankOf("not attempted")) return confirmed;
    // SCORM does not allow a package to set the status "not attempted".
    return value === "incomplete" ? "browsed" : "incomplete";
  }
  const field = name.slice(name.lastIndexOf(".") + 1);
  if (NUMERIC.includes(field)) return Math.abs(Number(value) - 0.001).toFixed(3);
  switch (field) {
    case "exit":
      return "";
    case "id":
      return `${value}_`;
    case "type":
      return "performance";
    case "result":
      return "neutral";
    case "time":
      return `${value}.1`;
    case "student_response":
      return value.slice(0, -1);
    default:
      return `${value} `;
  }
}
