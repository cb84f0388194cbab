// Reads the companion to the paper, which is an ordinary lesson in Markdown, into the article's sections.
import { readFileSync } from "node:fs";
import { figureText } from "../formats/figure/write.js";
import { importGraph } from "../formats/import.js";
import { encodeScene } from "../formats/link.js";
import { lessonFromMarkdown } from "../formats/markdown/read.js";
import type { PaperSection } from "../lesson/paper-section.js";

export function paperSections(): PaperSection[] {
  const notes: string[] = [];
  const { steps } = lessonFromMarkdown(readFileSync("examples/paper.md", "utf8"), notes);
  if (notes.length > 0) throw new Error(`The companion is not read plainly. ${notes.join(" ")}`);
  return steps.map((step) => {
    const { id, chapter, title, text, after, scene } = step;
    const { graph, view } = scene;
    const hasFigure = !!view || graph.form !== "edges" || graph.vertices.length > 0;
    if (!hasFigure) return { id, chapter, title, text, after };
    const source = figureText({ ...step, edit: "all" });
    // The figure's scene also has the step's selected row.
    const link = `#${encodeScene({ ...importGraph(source).scene, title })}`;
    return { id, chapter, title, text, after, figure: { text: source, link } };
  });
}
