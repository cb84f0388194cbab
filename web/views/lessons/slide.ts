// Scrolls a lesson step during a presentation, since a clicker has only Forward and Back.

/**
 * The share of the visible height to scroll by. It is under 1, so that a cut-off line shows whole.
 */
const PAGE_SHARE = 0.8;
/** The least share of the height that a view keeps when a long answer is shown below it. */
const VIEW_SHARE = 0.3;
/** The pixels that are left free around what is scrolled to. */
const MARGIN = 8;
/** Scrolling stops at the top of one of these elements, so that it is not cut in two. */
const BLOCKS = "p, li, tbody tr, .question";
/** Matches a view that is followed by a question about it. */
const ASKED_VIEW = ".view-parts:not(:empty):has(+ .question)";

const rectsIn = (box: Element, selector: string): DOMRect[] =>
  Array.from(box.querySelectorAll(selector), (each) => each.getBoundingClientRect()).filter(
    ({ height }) => height > 0,
  );

/** The height of a table's sticky heading, which covers the top of the scrolled area. */
const headingHeightIn = (box: Element): number => rectsIn(box, ".lines thead")[0]?.height ?? 0;

/**
 * Scrolls `box` by up to one screenful if an element matching `parts` is out of view in the
 * direction of `change`. Returns whether it scrolled.
 */
function turn(box: Element, change: number, parts: string): boolean {
  const { top, bottom } = box.getBoundingClientRect();
  const isBeyond = (rect: DOMRect): boolean =>
    change > 0 ? rect.bottom > bottom + 1 : rect.top < top - 1;
  if (!rectsIn(box, parts).some(isBeyond)) return false;
  const start = top + headingHeightIn(box) + MARGIN;
  const cut = rectsIn(box, BLOCKS).find((rect) => isBeyond(rect) && rect.top > start + 1);
  const before = box.scrollTop;
  if (change > 0 && cut && cut.top < bottom + MARGIN) box.scrollTop += cut.top - start;
  else box.scrollTop += change * PAGE_SHARE * (bottom - start);
  return Math.abs(box.scrollTop - before) >= 1;
}

/**
 * Scrolls the step or its view forward or back to show more of `parts`. Returns
 * whether it scrolled.
 */
export function turnPage(page: Element, change: number, parts = ":scope > *"): boolean {
  const view = page.querySelector(ASKED_VIEW);
  const turnView = (): boolean => !!view && turn(view, change, ":scope > *");
  return change > 0
    ? turnView() || turn(page, change, parts)
    : turn(page, change, parts) || turnView();
}

/** Scrolls `box` just enough to show `element`, or the element's top if it is too tall. */
function show(box: Element, element: Element | null | undefined): void {
  if (!element) return;
  const [inner, outer] = [element.getBoundingClientRect(), box.getBoundingClientRect()];
  const below = Math.max(0, inner.bottom + MARGIN - outer.bottom);
  box.scrollTop += Math.min(below, inner.top - MARGIN - outer.top);
}

/** Scrolls to a question's next stage, giving priority to the view that it is about. */
export function showStage(page: Element): void {
  show(page, page.querySelector(".question"));
  show(page, page.querySelector(ASKED_VIEW));
}

/**
 * Keeps the whole answer visible under the view that it is about, until the returned function is
 * called. A long view scrolls in the remaining space, starting at its selected row.
 */
export function frameAnswer(page: Element): () => void {
  const view = page.querySelector<HTMLElement>(ASKED_VIEW);
  const card = page.querySelector<HTMLElement>(".question");
  if (!card) return () => {};
  const observer = new ResizeObserver(() => {
    const gap = Number.parseFloat(getComputedStyle(page).rowGap);
    const room = page.clientHeight - card.offsetHeight - gap - 2 * MARGIN;
    if (view) {
      view.style.maxHeight = `${Math.max(room, VIEW_SHARE * page.clientHeight)}px`;
      const isCut = view.scrollHeight > view.clientHeight + 1;
      view.style.overflow = isCut ? "auto" : "";
      view.style.borderBottom = isCut ? "var(--rule)" : "";
      view.scrollTop = 0;
      show(view, view.querySelector("table"));
      show(view, view.querySelector("tr.selected"));
    }
    const after = page.querySelector<HTMLElement>(".after");
    page.scrollTop = 0;
    // Later calls to `show` override earlier ones, so the most important element comes last.
    if (after && after.offsetHeight + gap + (view?.offsetHeight ?? 0) <= room) show(page, after);
    for (const each of [view, card, card.querySelector(".feedback")]) show(page, each);
  });
  for (const each of [page, card, view?.firstElementChild]) if (each) observer.observe(each);
  return () => {
    observer.disconnect();
    view?.removeAttribute("style");
  };
}
