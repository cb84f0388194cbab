// Names that are probably one name, typed in two ways. They stay apart, but not in silence.
import { quoted } from "../wording/phrases.js";

/** Without case, wide forms, doubled spaces and a last period or comma. */
const plainOf = (name: string): string =>
  name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").replace(/[.,]$/, "");

/** A note on the first such pair, if there is one. `asTwo` is what they became, as in "two colors". */
export function notesOnNearNames(distinctNames: Iterable<string>, asTwo: string): string[] {
  const firsts = new Map<string, string>();
  for (const name of distinctNames) {
    // Numbers have rules of their own. "a" and "A" are two symbols, as are "v1" and "V1".
    if (/^.?\d*$/.test(name)) continue;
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
