// For each value that a package writes, a different one that does little harm if the server keeps it.
import { rankOf, STATUS } from "./run-time.js";

/** Moodle compares these as numbers, so "50.0" would be no change from "50". */
const NUMERIC = ["raw", "min", "max", "weighting"];

/** `confirmed` is the last value that the server is known to have got. */
export function standInFor(name: string, value: string, confirmed: string): string {
  if (name === STATUS) {
    if (rankOf(confirmed) > rankOf("not attempted")) return confirmed;
    // A package may not set "not attempted".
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
