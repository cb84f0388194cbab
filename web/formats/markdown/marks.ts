// Telling a lesson in Markdown from other text, without parsing it.

const FENCE = String.raw`(?:\x60{3,}|~{3,})[ \t]*\{?\.?happy\b`;
export const STARTS_FIGURE = new RegExp(String.raw`^\s*${FENCE}`);
const HAS_FIGURE = new RegExp(String.raw`^[ \t]*${FENCE}`, "m");

/** A README with a Mermaid diagram is a graph, and a list of edges may have "##" before a comment. */
export function isMarkdownLesson(text: string, fileName = ""): boolean {
  if (HAS_FIGURE.test(text)) return true;
  const hasStep = /^[ \t]*## +\S/m.test(text);
  return hasStep && /\.(md|markdown|qmd)$/i.test(fileName) && !/^[ \t]*```mermaid/m.test(text);
}
