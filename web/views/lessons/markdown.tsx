// Renders a lesson's Markdown. Elements are built from the syntax tree and never from HTML strings,
// so raw HTML shows as text, and nothing can run or be fetched.
import type { Definition, Nodes, Table } from "mdast";
import { type ComponentChildren, h } from "preact";
import { useContext, useMemo, useRef } from "preact/hooks";
import type { Style } from "../../lesson/text/styles.js";
import { isAllowedAddress, type Prose, proseOf } from "../../lesson/text/tree.js";
import { CARRIED, HOME } from "../sharing/carried.js";
import { reveal, useOnChange, useStateFor } from "../widgets/hooks.js";
import { Fit, Formula, MacrosContext, Title } from "./formula.js";
import { LanguageContext } from "./language.js";

/** Deeper quotes and lists are read as plain text, so that no text can overflow the stack. */
const DEEPEST = 20;

const TAGS = {
  paragraph: "p",
  emphasis: "em",
  strong: "strong",
  blockquote: "blockquote",
  heading: "h3",
} as const;

/**
 * Inline CSS for text styles with no HTML element. Every other `Style` is the name of its element.
 */
const SPAN_STYLES: Partial<Record<Style, string>> = {
  caps: "font-variant: small-caps",
  upright: "font-style: normal",
};

interface Rendering extends Prose {
  definitions: ReadonlyMap<string, Definition>;
  /** The definition that is being shown for a clicked term, or "". `explain` changes it. */
  meaning: string;
  explain(meaning: string): void;
}

/** Renders a link. `[term](# "meaning")` is instead a term that shows its meaning when clicked. */
function link(
  { url = "", title }: Partial<Pick<Definition, "url" | "title">>,
  children: ComponentChildren,
  { typed, meaning, explain }: Rendering,
): ComponentChildren {
  if (url === "#" && title) {
    const isOpen = meaning === typed(title);
    const toggle = (): void => explain(isOpen ? "" : typed(title));
    return (
      // biome-ignore lint/a11y/useSemanticElements: a button cannot break across lines with its sentence.
      <span
        class="term"
        role="button"
        tabIndex={0}
        aria-expanded={isOpen}
        onClick={toggle}
        onKeyDown={(event) => {
          if (!["Enter", " ", isOpen && "Escape"].includes(event.key)) return;
          event.preventDefault();
          toggle();
        }}
      >
        {children}
      </span>
    );
  }
  if (!isAllowedAddress(url)) return children;
  const isOwn = url.startsWith("#");
  // A link to another lesson opens in place, but in a new tab from a SCORM package,
  // which must stay open.
  if (isOwn && !CARRIED.isScorm) return <a href={url}>{children}</a>;
  return (
    <a href={isOwn ? HOME + url : typed(url)} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  );
}

function table({ children: rows, align }: Table, depth: number, rendering: Rendering) {
  const [head, ...body] = rows.map((row, at) => (
    <tr>
      {row.children.map((cell, column) =>
        h(
          at === 0 ? "th" : "td",
          { style: { textAlign: align?.[column] } },
          render(cell, depth + 2, rendering),
        ),
      )}
    </tr>
  ));
  return (
    <Fit>
      <table>
        <thead>{head}</thead>
        <tbody>{body}</tbody>
      </table>
    </Fit>
  );
}

function render(node: Nodes, depth: number, rendering: Rendering): ComponentChildren {
  const { source, typed, split, definitions } = rendering;
  if (depth > DEEPEST && node.position)
    return typed(source.slice(node.position.start.offset, node.position.end.offset));
  if (node.type === "table") return table(node, depth, rendering);
  const children =
    "children" in node && node.children.map((child) => render(child, depth + 1, rendering));
  switch (node.type) {
    case "text":
      return split(node.value).map((piece) =>
        typeof piece === "string" ? piece : <Formula {...piece} />,
      );
    case "inlineCode":
      return <code translate={false}>{typed(node.value)}</code>;
    case "code":
      return <pre translate={false}>{typed(node.value)}</pre>;
    case "list":
      return node.ordered ? <ol start={node.start ?? 1}>{children}</ol> : <ul>{children}</ul>;
    case "listItem":
      return <li style={node.data?.isLabeled ? "list-style: none" : undefined}>{children}</li>;
    case "styled": {
      const style = SPAN_STYLES[node.style];
      return h(style ? "span" : node.style, { style }, children);
    }
    case "link":
      return link(node, children, rendering);
    case "linkReference":
      return link(definitions.get(node.identifier) ?? {}, children, rendering);
    case "image":
    case "imageReference":
      return typed(node.alt ?? "");
    case "break":
      return <br />;
    case "thematicBreak":
      return <hr />;
    default:
      if (node.type in TAGS) return h(TAGS[node.type as keyof typeof TAGS], null, children);
      return "value" in node ? typed(node.value) : children;
  }
}

export function Markdown({ text }: { text: string }) {
  const [meaning, explain] = useStateFor("", [text]);
  const card = useRef<HTMLParagraphElement>(null);
  useOnChange(() => reveal(card.current), [meaning]);
  const macros = useContext(MacrosContext);
  const content = useMemo(() => {
    const prose = proseOf(text, macros);
    const definitions = new Map(
      prose.root.children.flatMap((node) =>
        node.type === "definition" ? [[node.identifier, node] as const] : [],
      ),
    );
    return render(prose.root, 0, { ...prose, definitions, meaning, explain });
  }, [text, macros, meaning, explain]);
  return (
    <div class="prose" lang={useContext(LanguageContext)}>
      {content}
      {meaning && (
        <p ref={card} class="meaning" role="alert">
          <Title text={meaning} />
        </p>
      )}
    </div>
  );
}
