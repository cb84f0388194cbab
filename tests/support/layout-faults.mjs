/** Runs in the page. Lists text that cannot be read, and controls that cannot be used. */
export function findLayoutFaults() {
  const LEAST_TARGET = 24;
  const isSmall = matchMedia("(max-height: 24.9em), (max-width: 19.9em)").matches;
  const root = document.querySelector("dialog[open]") ?? document.body;
  const faults = [];
  const styles = new Map();
  const styleOf = (element) =>
    styles.get(element) ?? styles.set(element, getComputedStyle(element)).get(element);
  const lineage = (element) =>
    element ? [element, ...(element.matches("dialog") ? [] : lineage(element.parentElement))] : [];
  const isForEyes = (element) =>
    element.checkVisibility() &&
    lineage(element).every((each) => styleOf(each).clipPath === "none");
  const meet = (a, b) => ({
    left: Math.max(a.left, b.left),
    right: Math.min(a.right, b.right),
    top: Math.max(a.top, b.top),
    bottom: Math.min(a.bottom, b.bottom),
  });
  const WINDOW = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };

  const pageScrolls =
    !!root.querySelector("#sheet:not([hidden])") || (isSmall && root === document.body);
  if (document.documentElement.scrollWidth > innerWidth) faults.push("the page scrolls sideways");

  /** The part of a line that is in sight, and whether the rest is out of a reader's reach. */
  function sightOf(line, element) {
    let seen = line;
    let isCut = false;
    const boxes = lineage(element).filter((each) => styleOf(each).overflow !== "visible");
    for (const box of [...boxes, undefined]) {
      const next = meet(seen, box?.getBoundingClientRect() ?? WINDOW);
      const scrollsDown = box ? styleOf(box).overflowY === "auto" : pageScrolls;
      const scrollsAcross = box?.matches(".scroller, .swatches, pre, .math");
      const opens = box && (box.title || styleOf(box).webkitLineClamp !== "none");
      isCut ||= !opens && !scrollsAcross && next.right - next.left < seen.right - seen.left - 1.5;
      isCut ||= !opens && !scrollsDown && next.bottom - next.top < seen.bottom - seen.top - 3;
      seen = next;
      if (seen.right <= seen.left || seen.bottom <= seen.top) break;
    }
    return { seen, isCut };
  }

  const lines = [];
  const range = document.createRange();
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const { parentElement: element, data } = node;
    if (!data.trim() || element.closest("svg, math, select, textarea") || !isForEyes(element))
      continue;
    const text = `“${data.trim().slice(0, 30)}”`;
    range.selectNodeContents(node);
    const rects = [...range.getClientRects()].filter(({ width }) => width > 0);
    // A sticky or floating box has a background, and may pass over what scrolls.
    const plane = lineage(element).find(
      (each) => styleOf(each).position === "sticky" || each.matches(".notice"),
    );
    for (const rect of rects) {
      const { seen, isCut } = sightOf(rect, element);
      if (isCut) faults.push(`clipped: ${text}`);
      if (seen.right > seen.left && seen.bottom > seen.top) lines.push({ seen, node, text, plane });
    }
    for (const word of rects.length > 1 ? data.matchAll(/\p{L}{2,20}/gu) : []) {
      range.setStart(node, word.index);
      range.setEnd(node, word.index + word[0].length);
      if ([...range.getClientRects()].filter(({ width }) => width > 0).length > 1)
        faults.push(`broken: “${word[0]}”`);
    }
  }
  for (const [at, a] of lines.entries()) {
    for (const b of lines.slice(0, at)) {
      const { left, right, top, bottom } = meet(a.seen, b.seen);
      if (a.node !== b.node && a.plane === b.plane && right - left > 2 && bottom - top > 5)
        faults.push(`overlapped: ${a.text} and ${b.text}`);
    }
  }

  const scrolled = [...root.querySelectorAll("*"), root, document.documentElement].map((each) => [
    each,
    each.scrollLeft,
    each.scrollTop,
  ]);
  for (const control of root.querySelectorAll("button, select, input, textarea, summary, a")) {
    // WCAG 2.5.8 excuses a link in a sentence.
    if (!isForEyes(control) || control.disabled || control.matches("p a, p .link")) continue;
    const target =
      (control.matches("[type=checkbox], [type=radio]") && control.closest("label")) || control;
    const name = `“${(control.ariaLabel ?? target.textContent).slice(0, 30)}” (${control.localName})`;
    target.scrollIntoView({ block: "center", inline: "nearest" });
    const box = target.getBoundingClientRect();
    const { seen } = sightOf(box, target.parentElement);
    const [x, y] = [(seen.left + seen.right) / 2, (seen.top + seen.bottom) / 2];
    if (Math.min(box.width, box.height) < LEAST_TARGET - 0.5) faults.push(`too small: ${name}`);
    else if (Math.min(seen.right - seen.left, seen.bottom - seen.top) < LEAST_TARGET - 1)
      faults.push(`collapsed: ${name}`);
    else if (!target.contains(document.elementFromPoint(x, y))) faults.push(`covered: ${name}`);
  }
  for (const [each, left, top] of scrolled)
    if (each.scrollLeft !== left || each.scrollTop !== top) each.scrollTo(left, top);
  return [...new Set(faults)];
}
