// A model of a browser's page translation, and a check that it has left nothing stale.

/** Runs in the page. Swaps each text node for nested font elements, and puts its words in « ». */
export function startTranslator() {
  const LEFT_ALONE = "font,svg,math,script,style,textarea,option,noscript,[translate=no]";
  function translate() {
    if (!document.body) return;
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes) {
      if (!node.data.trim() || node.parentElement.closest(LEFT_ALONE)) continue;
      const outer = document.createElement("font");
      outer.appendChild(document.createElement("font")).textContent = `«${node.data}»`;
      node.replaceWith(outer);
    }
  }
  setInterval(translate, 150);

  // Preact keeps what it last rendered: `__k` is a node's children, and `__e` its element.
  const childrenOf = (node) => (node.__k ?? []).filter(Boolean);
  const meantIn = (node) =>
    childrenOf(node)
      .map((child) => {
        if (child.type === null) return child.props;
        return typeof child.type === "string" ? "□" : meantIn(child);
      })
      .join("");
  const shownIn = (element) =>
    Array.from(element.childNodes, (child) =>
      child.localName === "font" ? child.textContent.slice(1, -1) : (child.data ?? "□"),
    ).join("");
  function staleIn(node) {
    const meant = typeof node.type === "string" ? meantIn(node) : "";
    // An element with no children of Preact's may be filled by D3.
    const isStale = meant !== "" && shownIn(node.__e) !== meant;
    const own = isStale ? [`“${shownIn(node.__e)}” in place of “${meant}”`] : [];
    return [...own, ...childrenOf(node).flatMap(staleIn)];
  }
  /** Lists the elements that say something else than the components mean, and then translates. */
  window.findStale = () => {
    const stale = staleIn(document.getElementById("page").__k);
    translate();
    return stale;
  };
}
