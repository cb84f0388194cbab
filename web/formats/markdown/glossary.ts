// Link definitions, such as `[cut]: # "The unhappy edges."`. In a file, one serves all steps. In a lesson,
// each text carries those that it uses.
import { labelOf } from "./outline.js";

/** Each definition's own lines, by its label. */
export type Glossary = ReadonlyMap<string, string>;

/** The text, and after it the definitions that it uses and lacks, in the order of their use. */
export function withTerms(text: string, glossary: Glossary): string {
  const labelsBy = (pattern: RegExp): Set<string> =>
    new Set(Array.from(text.matchAll(pattern), ([, label = ""]) => labelOf(label)));
  const own = labelsBy(/^ {0,3}\[([^[\]]{1,200})\]:/gm);
  // Of "[its words][its label]" only the second counts.
  const used = [...labelsBy(/\[([^[\]]{1,200})\](?!\(|\[[^\]])/g)].filter(
    (label) => !own.has(label),
  );
  const lines = used.flatMap((label) => glossary.get(label) ?? []);
  return [text, lines.join("\n")].filter(Boolean).join("\n\n");
}

/** Undoes `withTerms`, and adds what it takes off to the glossary. A text that it would not restore stays whole. */
export function withoutTerms(text: string, glossary: Map<string, string>): string {
  const at = text.lastIndexOf("\n\n");
  const terms = text
    .slice(at + 2)
    .split("\n")
    .map((line) => [/^\[([^[\]]+)\]: /.exec(line)?.[1], line] as const);
  if (at < 0 || terms.some(([label]) => label === undefined)) return text;
  const extended = new Map([
    ...terms.map(([label = "", line]) => [labelOf(label), line] as const),
    ...glossary,
  ]);
  if (withTerms(text.slice(0, at), extended) !== text) return text;
  for (const [label, line] of extended) glossary.set(label, line);
  return text.slice(0, at);
}
