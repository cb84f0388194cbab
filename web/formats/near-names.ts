// Finds names that are probably one name typed in two ways. They are kept separate, with a note to
// the user.
import { quoted } from "../wording/phrases.js";

/**
 * Normalizes a name for comparison, ignoring case, accents, full-width forms, leading zeros,
 * doubled spaces and a final period or comma.
 */
export function plainOf(name: string): string {
  // Short names keep their case: "a" and "A" are different, as are "v1" and "V1".
  if (/^.?\d*$/.test(name)) return name.replace(/^0+(?=\d)/, "");
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[.,]$/g, "")
    .replace(/\s+/g, " ");
}

/**
 * A note about the first two names that differ only in spelling, if any. `asTwo` says what they
 * were read as, such as "two colors".
 */
export function notesOnNearNames(distinctNames: Iterable<string>, asTwo: string): string[] {
  const firsts = new Map<string, string>();
  for (const name of distinctNames) {
    // For speed, skip plain numbers: most large graphs use them, and normalizing does not change
    // them.
    if (/^[1-9]\d*$/.test(name)) continue;
    const plain = plainOf(name);
    const first = firsts.get(plain);
    if (first !== undefined)
      return [
        `${quoted(first)} and ${quoted(name)} were read as ${asTwo}. If they are one, spell them alike.`,
      ];
    firsts.set(plain, name);
  }
  return [];
}
