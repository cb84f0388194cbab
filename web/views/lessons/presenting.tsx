// A lesson on a projector: large type, no editing controls, and a clicker's keys.
import { useLayoutEffect } from "preact/hooks";
import type { Session } from "../../app/session.js";
import { Button } from "../widgets/controls.js";
import { useListener } from "../widgets/hooks.js";
import { useStepKeys } from "../widgets/step-keys.js";

/** On first settles an open question, so that the audience can think before it sees. */
function stepBy(session: Session, change: number): boolean {
  const { turn, lesson, at } = session;
  if (change > 0 && turn && !turn.outcome && !lesson.locked) session.reveal();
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
  // A view's player hears the keys first, and passes them on at its ends.
  useStepKeys((change) => stepBy(session, change), window);
  useListener(
    window,
    "keydown",
    ({ key, defaultPrevented }: KeyboardEvent) => key === "Escape" && !defaultPrevented && stop(),
  );
  useListener(document, "fullscreenchange", () => document.fullscreenElement || stop());
  return (
    <Button class="quiet" title="End the presentation (Esc)" onClick={stop}>
      End
    </Button>
  );
}
