// Finding the word that a misspelled one was meant to be.
import { quoted } from "../../wording/phrases.js";

const LONGEST_COMPARED = 40;
const MOST_COMPARED = 5000;
const MOST_LISTED = 24;

/** The edit distance, ignoring case: the fewest letters to insert, delete, replace or transpose. */
export function editDistance(typed: string, word: string): number {
  const [a = "", b = ""] = [typed, word].map((text) =>
    text.slice(0, LONGEST_COMPARED).toLowerCase(),
  );
  let [older, last]: [number[], number[]] = [[], Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        1 +
          Math.min(row[j - 1] ?? 0, last[j] ?? 0, (isSwap ? older[j - 2] : undefined) ?? Infinity),
        (last[j - 1] ?? 0) + Number(a[i - 1] !== b[j - 1]),
      );
    }
    [older, last] = [last, row];
  }
  return last[b.length] ?? 0;
}

/** A sentence that names the nearest valid word, or lists them all if none is close. */
export function suggestion(typed: string, valid: readonly string[]): string {
  const [nearest] = valid
    .slice(0, MOST_COMPARED)
    .map((word) => ({ word, distance: editDistance(typed, word) }))
    .sort((a, b) => a.distance - b.distance);
  if (!nearest) return "";
  const isClose = 2 * nearest.distance <= Math.max(typed.length, nearest.word.length) - 1;
  return isClose || valid.length > MOST_LISTED
    ? ` Did you mean ${quoted(nearest.word)}?`
    : ` There are ${valid.join(", ")}.`;
}
