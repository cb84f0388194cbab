// Keeps the page up to date while the browser translates it, without any help from components.
//
// A translator replaces a text node with its own elements. Preact would keep updating the removed
// node, and the user would see stale text. So the node is put back, empty, beside its translation.
// When the parent's children next change, the original text is restored and is translated again.
import { type ComponentChildren, options } from "preact";

const isTranslation = (node: Node): boolean => node.nodeName === "FONT";
const isText = (node: Node): node is Text => node instanceof Text;

/** For each translated element, the text nodes that were emptied, each with its original text. */
type Emptied = WeakMap<Node, Map<Text, string>>;

/**
 * Reinserts, empty, the text nodes that a translator removed. It goes through the records backward,
 * so that each node's next sibling is already in place.
 */
function putBack(emptied: Emptied, parent: Node, records: readonly MutationRecord[]): void {
  const texts = emptied.get(parent) ?? new Map<Text, string>();
  emptied.set(parent, texts);
  for (const { removedNodes, nextSibling } of records.toReversed()) {
    for (const text of [...removedNodes].filter(isText)) {
      if (text.parentNode) continue;
      if (!texts.has(text)) texts.set(text, text.data);
      text.data = "";
      parent.insertBefore(text, nextSibling?.parentNode === parent ? nextSibling : null);
    }
  }
}

function untranslate(emptied: Emptied, parent: Node, records: readonly MutationRecord[]): void {
  const texts = emptied.get(parent);
  if (!texts) return;
  emptied.delete(parent);
  const rewritten = new Set(records.map(({ target }) => target));
  for (const [text, words] of texts) if (!rewritten.has(text)) text.data = words;
  for (const node of [...parent.childNodes].filter(isTranslation)) node.remove();
  // The browser's "Show original" may replace a translation with a copy of the text.
  // Remove the copy.
  for (const { removedNodes, addedNodes } of records)
    if (removedNodes.length === 1 && [...removedNodes].every(isTranslation))
      for (const copy of [...addedNodes].filter(isText)) if (!texts.has(copy)) copy.remove();
}

export function watchTranslator(root: Element): void {
  const emptied: Emptied = new WeakMap();
  const observer = new MutationObserver((all) => {
    const byParent = new Map<Node | null, MutationRecord[]>();
    for (const record of all) {
      const parent = isText(record.target) ? record.target.parentNode : record.target;
      if (!byParent.get(parent)?.push(record)) byParent.set(parent, [record]);
    }
    for (const [parent, records] of byParent) {
      if (!parent || isTranslation(parent)) continue;
      const isTranslated = records.some(({ addedNodes }) => [...addedNodes].some(isTranslation));
      (isTranslated ? putBack : untranslate)(emptied, parent, records);
    }
    observer.takeRecords();
  });
  observer.observe(root, { subtree: true, childList: true, characterData: true });
}

const isWords = (child: unknown): boolean =>
  child !== "" && (typeof child === "string" || typeof child === "number");

/**
 * Merges adjacent text children, such as "Row ", 3 and ".", so that they are translated as one
 * sentence. Merged children become null, which keeps the others' indices.
 */
function joined(children: readonly ComponentChildren[]): ComponentChildren[] {
  // Replace "" with null: Preact rewrites empty text on each render, which makes live
  // regions speak again.
  const result = children.map((child) => (child === "" ? null : child));
  let start = -1;
  for (const [at, child] of children.entries()) {
    if (!isWords(child)) start = child ? -1 : start;
    else if (start < 0) start = at;
    else [result[start], result[at]] = [`${result[start]}${child}`, null];
  }
  return result;
}

export function joinAdjacentTexts(): void {
  const next = options.vnode;
  options.vnode = (vnode) => {
    const { children } = vnode.props;
    if (typeof vnode.type === "string" && Array.isArray(children))
      vnode.props.children = joined(children);
    next?.(vnode);
  };
}
