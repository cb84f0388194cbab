// Keeps the page true under a browser's translation, beneath all components.
//
// A translator replaces a text node with elements of its own. Preact would go on writing to the node that
// is gone, and the reader would keep an old answer. So the node is put back beside its translation, empty.
// When anything changes the children of that element, they get their own words back and are translated anew.
import { type ComponentChildren, options } from "preact";

const isTranslation = (node: Node): boolean => node.nodeName === "FONT";
const isText = (node: Node): node is Text => node instanceof Text;

/** For each translated element, its own text nodes with their words. */
type Emptied = WeakMap<Node, Map<Text, string>>;

/** Goes backwards, so that the sibling that followed a node is in place before it. */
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
  // "Show original" may put a copy of the words in a translation's place.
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

/** "Row ", 3, "." become one text, to be translated as one. Holes keep the other children in their places. */
function joined(children: readonly ComponentChildren[]): ComponentChildren[] {
  // Preact writes an empty text again at each render, and a live region would be read again.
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
