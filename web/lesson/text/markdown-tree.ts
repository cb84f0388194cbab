import type { Nodes, Root } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { gfmTable } from "micromark-extension-gfm-table";

/** Parses Markdown with tables. In LaTeX text, indented lines are not code blocks. */
export const parseMarkdown = (text: string, isLatex: boolean): Root =>
  fromMarkdown(text, {
    extensions: [gfmTable(), { disable: { null: isLatex ? ["codeIndented"] : [] } }],
    mdastExtensions: [gfmTableFromMarkdown()],
  });

/** All nodes of a Markdown tree, in document order. */
export function nodesOf(root: Root): Nodes[] {
  const [all, waiting]: [Nodes[], Nodes[]] = [[], [root]];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    all.push(node);
    if ("children" in node) waiting.push(...node.children.toReversed());
  }
  return all;
}
