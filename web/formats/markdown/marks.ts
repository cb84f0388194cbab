// Telling a lesson in Markdown from other text, without parsing it.

const FENCE = String.raw`(?:\x60{3,}|~{3,})[ \t]*\{?\.?happy\b`;
export const STARTS_FIGURE = new RegExp(String.raw`^\s*${FENCE}`);
const HAS_FIGURE = new RegExp(String.raw`^[ \t]*${FENCE}`, "m");

/**
 * Whether a text is a lesson: it has a "happy" code fence, or is a Markdown file with "##"
 * headings. A heading alone could be an edge list's comment, and a file with a Mermaid diagram is
 * read as a graph.
 */
export function isMarkdownLesson(text: string, fileName = ""): boolean {
  if (HAS_FIGURE.test(text)) return true;
  const hasStep = /^[ \t]*## +\S/m.test(text);
  return hasStep && /\.(md|markdown|qmd)$/i.test(fileName) && !/^[ \t]*```mermaid/m.test(text);
}
