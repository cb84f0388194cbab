// LaTeX's font styles. They pass through the Markdown parser as placeholders, because Markdown's
// "*" does not work next to punctuation.
import type { Parent, PhrasingContent, Root, RootContent } from "mdast";
import { nodesOf } from "./markdown-tree.js";
import { markOf, marksOf } from "./stretches.js";

export type Style = "em" | "strong" | "code" | "u" | "sup" | "sub" | "caps" | "upright" | "plain";

export interface Styled extends Parent {
  type: "styled";
  style: Style;
  children: PhrasingContent[];
}

declare module "mdast" {
  interface PhrasingContentMap {
    styled: Styled;
  }
  interface RootContentMap {
    styled: Styled;
  }
  interface ListItemData {
    /** Whether the list item starts with a label of its own, and so gets no bullet. */
    isLabeled?: boolean;
  }
}

export const LABELED = markOf("style", "label");
/** An invisible paragraph, which keeps Markdown from merging two adjacent lists. */
export const DIVIDER = `\n\n${markOf("style", "plain")}${markOf("style", "")}\n\n`;

/**
 * Wraps Markdown in a style's placeholders. Each line is wrapped separately, after any bullet, so
 * that the parser still recognizes lists and other blocks.
 */
export const styled = (style: Style, markdown: string): string =>
  markdown.replace(
    /^((?:[ >]|[-#] |\d+\. )*)(.*?)(\\?)$/gm,
    (line, lead: string, words: string, lineBreak: string, at: number) => {
      if (/^(```|\|)/.test(words) || line === "") return line;
      const [open, close] = [markOf("style", style), markOf("style", "")];
      if (/(^|[^\\])(\\\\)*\\$/.test(words)) return `${lead}${open}${words}${lineBreak}${close}`;
      return at === 0
        ? open + lead + words + close + lineBreak
        : lead + open + words + close + lineBreak;
    },
  );

/** Wraps a node in the styles that are open. As in LaTeX, emphasis inside emphasis is upright. */
function wrapped(node: PhrasingContent, open: readonly Style[]): PhrasingContent {
  const isUpright = open.filter((style) => style === "em").length % 2 === 0;
  return [...new Set(open)]
    .filter((style) => style !== "plain" && !(style === "em" && isUpright))
    .reduceRight<PhrasingContent>(
      (inner, style) => ({ type: "styled", style, children: [inner] }),
      node,
    );
}

/** Replaces the style placeholders in the tree's text with "styled" nodes, in place. */
export function applyStyles(root: Root): void {
  const open: Style[] = [];
  const pieces = new Map<RootContent, PhrasingContent[]>();
  const nodes = nodesOf(root);
  let item: RootContent | undefined;
  for (const node of nodes) {
    if (node.type === "listItem") item = node;
    if (node.type !== "text") continue;
    const parts = node.value.split(marksOf("style")).flatMap((value, at) => {
      if (at % 2 === 0) return value ? [wrapped({ type: "text", value }, open)] : [];
      if (value === "label" && item?.type === "listItem") item.data = { isLabeled: true };
      else if (value) open.push(value as Style);
      else open.pop();
      return [];
    });
    pieces.set(node, parts);
  }
  for (const node of nodes.reverse())
    if ("children" in node)
      (node as Parent).children = (node as Parent).children
        .flatMap((child): RootContent[] => pieces.get(child) ?? [child])
        .filter((child) => child.type !== "paragraph" || child.children.length > 0);
}
