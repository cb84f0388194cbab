// Names that are probably one name, typed in two ways. They stay apart, but not in silence.
import { quoted } from "../wording/phrases.js";

/** Without case, accents, wide forms, leading zeros, doubled spaces and a last period or comma. */
export function plainOf(name: string): string {
  // "a" and "A" are two symbols, as are "v1" and "V1".
  if (/^.?\d*$/.test(name)) return name.replace(/^0+(?=\d)/, "");
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[.,]$/g, "")
    .replace(/\s+/g, " ");
}

/** A note on the first such pair, if there is one. `asTwo` is what they became, as in "two colors". */
export function notesOnNearNames(distinctNames: Iterable<string>, asTwo: string): string[] {
  const firsts = new Map<string, string>();
  for (const name of distinctNames) {
    // Most large graphs have these names, and each is its own plain form.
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
