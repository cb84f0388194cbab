import type { Nodes, Root } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { gfmTable } from "micromark-extension-gfm-table";

/** Markdown with tables. In LaTeX an indent means nothing, so there it makes no code. */
export const parseMarkdown = (text: string, isLatex: boolean): Root =>
  fromMarkdown(text, {
    extensions: [gfmTable(), { disable: { null: isLatex ? ["codeIndented"] : [] } }],
    mdastExtensions: [gfmTableFromMarkdown()],
  });

/** In the order of the text. */
export function nodesOf(root: Root): Nodes[] {
  const [all, waiting]: [Nodes[], Nodes[]] = [[], [root]];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    all.push(node);
    if ("children" in node) waiting.push(...node.children.toReversed());
  }
  return all;
}
