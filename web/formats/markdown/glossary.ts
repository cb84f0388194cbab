// Glossary terms, written as Markdown link definitions such as `[cut]: # "The unhappy edges."`. In
// a Markdown file, one definition serves all steps. In a `Lesson`, each text has its own copy of
// those that it uses.
import { labelOf } from "./outline.js";

/** The source text of each link definition, by its label. */
export type Glossary = ReadonlyMap<string, string>;

const DEFINITION = /^ {0,3}\[([^[\]]{1,200})\]:/gm;

const labelsBy = (pattern: RegExp, text: string): Set<string> =>
  new Set(Array.from(text.matchAll(pattern), ([, label = ""]) => labelOf(label)));

/** The link labels that a text refers to. In "[text][label]", only the second part is a label. */
export const labelsUsedIn = (text: string): Set<string> =>
  labelsBy(/\[([^[\]]{1,200})\](?!\(|\[[^\]])/g, text.replace(DEFINITION, ""));

/** Appends to a text the glossary definitions that it uses but lacks, in the order of their use. */
export function withTerms(text: string, glossary: Glossary): string {
  const own = labelsBy(DEFINITION, text);
  const used = [...labelsUsedIn(text)].filter((label) => !own.has(label));
  const lines = used.flatMap((label) => glossary.get(label) ?? []);
  return [text, lines.join("\n")].filter(Boolean).join("\n\n");
}

/**
 * The inverse of `withTerms`: moves the definitions at the end of a text into the glossary. If
 * `withTerms` would not restore the text exactly, it is left as it is.
 */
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
