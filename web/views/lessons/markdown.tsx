// A lesson's text as elements. They are built from the syntax tree, never from markup, so raw HTML
// stays text, and nothing can run or be fetched.
import type { Nodes } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { mathFromMarkdown } from "mdast-util-math";
import { math } from "micromark-extension-math";
import { type ComponentChildren, h, type VNode } from "preact";
import { useMemo } from "preact/hooks";
import temml from "temml";
import { createElement } from "../widgets/elements.js";
import { useDrawn } from "../widgets/hooks.js";

/** Deeper quotes and lists are read as plain text, so that no text can overflow the stack. */
const DEEPEST = 20;

function typeset(tex: string, displayMode: boolean): Node | null {
  const holder = createElement("span");
  try {
    temml.render(tex, holder, {
      displayMode,
      throwOnError: true,
      trust: false,
      maxSize: [20, 200],
    });
    return holder.firstChild;
  } catch (error) {
    return createElement("code", {
      className: "problem",
      title: (error as Error).message,
      textContent: tex,
    });
  }
}

function Formula({ tex, isDisplayed }: { tex: string; isDisplayed: boolean }) {
  const holder = useDrawn<HTMLSpanElement>(
    useMemo(() => typeset(tex, isDisplayed), [tex, isDisplayed]),
  );
  return <span ref={holder} class={isDisplayed ? "math display" : "math"} />;
}

function link(address: string, children: ComponentChildren): ComponentChildren {
  if (/^#[\w./-]+$/.test(address)) return <a href={address}>{children}</a>;
  if (!/^(https?|mailto):/i.test(address)) return children;
  return (
    <a href={address} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  );
}

const TAGS = {
  paragraph: "p",
  emphasis: "em",
  strong: "strong",
  blockquote: "blockquote",
  listItem: "li",
  heading: "h3",
} as const;

function prose(text: string): VNode {
  const tree = fromMarkdown(text, { extensions: [math()], mdastExtensions: [mathFromMarkdown()] });
  const addresses = new Map(
    tree.children.flatMap((node) =>
      node.type === "definition" ? [[node.identifier, node.url]] : [],
    ),
  );

  function render(node: Nodes, depth: number): ComponentChildren {
    if (depth > DEEPEST) return text.slice(node.position?.start.offset, node.position?.end.offset);
    const children = "children" in node && node.children.map((child) => render(child, depth + 1));
    switch (node.type) {
      case "inlineMath":
      case "math":
        return <Formula tex={node.value} isDisplayed={node.type === "math"} />;
      case "inlineCode":
        return <code>{node.value}</code>;
      case "code":
        return <pre>{node.value}</pre>;
      case "list":
        return node.ordered ? <ol start={node.start ?? 1}>{children}</ol> : <ul>{children}</ul>;
      case "link":
        return link(node.url, children);
      case "linkReference":
        return link(addresses.get(node.identifier) ?? "", children);
      case "image":
      case "imageReference":
        return node.alt;
      case "break":
        return <br />;
      case "thematicBreak":
        return <hr />;
      default:
        if (node.type in TAGS) return h(TAGS[node.type as keyof typeof TAGS], null, children);
        return "value" in node ? node.value : children;
    }
  }
  return <div class="prose">{render(tree, 0)}</div>;
}

export const Markdown = ({ text }: { text: string }) => useMemo(() => prose(text), [text]);
