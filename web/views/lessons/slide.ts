// A clicker cannot scroll, so this scrolls a step's page for it.

/** Less than a whole page, so that a line which was cut shows whole. */
const PAGE_SHARE = 0.8;
/** The least of the page that a view keeps above a long answer. */
const VIEW_SHARE = 0.3;
/** The pixels that are left free around what is scrolled to. */
const MARGIN = 8;
/** A page is turned before one of these, and not inside it. */
const BLOCKS = "p, li, tbody tr, .question";
/** A view that the question below it is about. */
const ASKED_VIEW = ".view-parts:not(:empty):has(+ .question)";

const rectsIn = (box: Element, selector: string): DOMRect[] =>
  Array.from(box.querySelectorAll(selector), (each) => each.getBoundingClientRect()).filter(
    ({ height }) => height > 0,
  );

/** A table's headings stay at the top, over its rows. */
const headingHeightIn = (box: Element): number => rectsIn(box, ".lines thead")[0]?.height ?? 0;

/** Scrolls a box by up to a page if one of its `parts` goes on beyond it, and says if it did. */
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

/** Shows more of the `parts` of a page, onward or back. It says whether there was more. */
export function turnPage(page: Element, change: number, parts = ":scope > *"): boolean {
  const view = page.querySelector(ASKED_VIEW);
  const turnView = (): boolean => !!view && turn(view, change, ":scope > *");
  return change > 0
    ? turnView() || turn(page, change, parts)
    : turn(page, change, parts) || turnView();
}

/** Scrolls as little as it can. Of an element that is too tall, it shows the top. */
function show(box: Element, element: Element | null | undefined): void {
  if (!element) return;
  const [inner, outer] = [element.getBoundingClientRect(), box.getBoundingClientRect()];
  const below = Math.max(0, inner.bottom + MARGIN - outer.bottom);
  box.scrollTop += Math.min(below, inner.top - MARGIN - outer.top);
}

/** A question's next stage starts from its view. */
export function showStage(page: Element): void {
  show(page, page.querySelector(".question"));
  show(page, page.querySelector(ASKED_VIEW));
}

/**
 * Shows the answer whole, under the view that it is about. A long view scrolls in the room that is
 * left, and starts with the selected row in sight. That lasts until the returned function is called.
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
    // What is shown later wins.
    if (after && after.offsetHeight + gap + (view?.offsetHeight ?? 0) <= room) show(page, after);
    for (const each of [view, card, card.querySelector(".feedback")]) show(page, each);
  });
  for (const each of [page, card, view?.firstElementChild]) if (each) observer.observe(each);
  return () => {
    observer.disconnect();
    view?.removeAttribute("style");
  };
}
