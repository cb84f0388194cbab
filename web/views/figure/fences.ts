// Turns the code blocks that Markdown tools make of a `happy` fence into elements.

export const TAG = "happy-coloring";
const FENCES = "pre.happy, pre.language-happy, pre > code:is(.language-happy, .happy)";

function adoptAll(): void {
  for (const found of document.querySelectorAll(FENCES)) {
    const block = found.closest("pre");
    if (!block?.isConnected) continue;
    const figure = document.createElement(TAG);
    figure.textContent = (block.querySelector("code") ?? block).textContent;
    if (block.id) figure.id = block.id;
    // A slide's step must stay one.
    if (block.classList.contains("fragment")) figure.className = "fragment";
    block.replaceWith(figure);
  }
}

/** Runs once the page has been parsed, when each block has all its text. */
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
