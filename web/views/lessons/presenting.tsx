// A lesson on a projector: large type, no editing controls, and a clicker's keys.
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Session } from "../../app/session.js";
import { Button } from "../widgets/controls.js";
import { useListener } from "../widgets/hooks.js";
import { useStepKeys } from "../widgets/step-keys.js";

/** Less than a whole page, so that a line which was cut shows whole. */
const PAGE_SHARE = 0.8;

/** A clicker cannot scroll. Turns the step's page if `part` goes on beyond it, and says if it did. */
function turnPage(change: number, part = ":scope > *"): boolean {
  const page = document.querySelector("#lesson .page");
  if (!page) return false;
  const { top, bottom, height } = page.getBoundingClientRect();
  const boxes = Array.from(page.querySelectorAll(part), (each) => each.getBoundingClientRect());
  const before = page.scrollTop;
  if (boxes.some((box) => (change > 0 ? box.bottom > bottom + 1 : box.top < top - 1)))
    page.scrollTop += change * PAGE_SHARE * height;
  return Math.abs(page.scrollTop - before) >= 1;
}

/** On first settles an open question, so that the audience can think before it sees. */
function stepBy(session: Session, change: number): boolean {
  const { turn, lesson, at } = session;
  if (turnPage(change)) return true;
  if (change > 0 && turn?.outcome === "open") session.giveUp();
  else if (lesson.steps[at + change]) session.go(at + change);
  return true;
}

export function Presenting({ session, stop }: { session: Session; stop(): void }) {
  useLayoutEffect(() => {
    const root = document.documentElement;
    root.dataset.presenting = "";
    // A frame or a phone may refuse, and the window will do.
    root.requestFullscreen?.().catch(() => {});
    return () => {
      delete root.dataset.presenting;
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, []);
  const talk = useRef(document.body);
  // The step's words come first, then a view's player, which passes the keys on at its ends.
  useStepKeys(talk, (change) => change > 0 && turnPage(change, ".words"), document.documentElement);
  useStepKeys(talk, (change) => stepBy(session, change), window);
  useListener(
    window,
    "keydown",
    ({ key, defaultPrevented }: KeyboardEvent) => key === "Escape" && !defaultPrevented && stop(),
  );
  useListener(document, "fullscreenchange", () => document.fullscreenElement || stop());
  return (
    <>
      {session.turn?.outcome === "open" && <Button onClick={() => session.giveUp()}>Reveal</Button>}
      <Button class="quiet" title="End the presentation (Esc)" onClick={stop}>
        End
      </Button>
    </>
  );
}
