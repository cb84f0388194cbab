// Replaces the HTML that Markdown tools generate for a `happy` code fence with <happy-coloring>.

export const TAG = "happy-coloring";
const FENCES = "pre.happy, pre.language-happy, pre > code:is(.language-happy, .happy)";

function adoptAll(): void {
  for (const found of document.querySelectorAll(FENCES)) {
    const block = found.closest("pre");
    if (!block?.isConnected) continue;
    const figure = document.createElement(TAG);
    figure.textContent = (block.querySelector("code") ?? block).textContent;
    if (block.id) figure.id = block.id;
    // Keep the "fragment" class, by which reveal.js shows a slide's elements one at a time.
    if (block.classList.contains("fragment")) figure.className = "fragment";
    block.replaceWith(figure);
  }
}

/** Runs `work` once the document is parsed, when every code block has all its text. */
export function whenParsed(work: () => void): void {
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", work, { once: true });
  else work();
}

export function adoptFences(): void {
  whenParsed(() => {
    adoptAll();
    const observer = new MutationObserver((records) => {
      const mayHoldBlock = (node: Node): boolean =>
        node instanceof Element && !!(node.closest("pre") ?? node.querySelector("pre"));
      if (records.some(({ addedNodes }) => [...addedNodes].some(mayHoldBlock))) adoptAll();
    });
    observer.observe(document, { childList: true, subtree: true });
  });
}
