// A lesson on a projector: large type, no editing controls, and a clicker's keys.
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Session } from "../../app/session.js";
import { Button } from "../widgets/controls.js";
import { useListener } from "../widgets/hooks.js";
import { useStepKeys } from "../widgets/step-keys.js";
import { frameAnswer, showStage, turnPage } from "./slide.js";
import { isViewLast } from "./step-page.js";

const stepPage = (): Element => document.querySelector("#lesson .page") as Element;

/** A presenter need not draw: the question is put on the graph that is there, if it fits. */
function askOnSketch(session: Session): boolean {
  try {
    session.askOnSketch();
    return true;
  } catch {
    return false;
  }
}

/** Forward shows the rest of the page, then reveals an open question, and only then moves on. */
function stepBy(session: Session, change: number): boolean {
  const { turn, lesson, at } = session;
  if (turnPage(stepPage(), change)) return true;
  if (change > 0 && session.isSketching && askOnSketch(session)) return true;
  if (change > 0 && turn?.outcome === "open") session.giveUp();
  else if (lesson.steps[at + change]) session.go(at + change);
  return true;
}

/** Takes a key before a view's player can, and says if it did. */
function stepBeforePlayer(session: Session, change: number): boolean {
  const { turn, isSketching } = session;
  // A question and its answer stay with the table that they are about.
  if (isSketching || (turn && (turn.outcome === "open" || !isViewLast(session))))
    return stepBy(session, change);
  const earlier = change > 0 ? ":scope > :has(~ .view-parts), .stepper" : ".stepper";
  return turnPage(stepPage(), change, earlier);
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
  const { turn, app } = session;
  const isAnswered = !!turn && (turn.outcome !== "open" || turn.showsStage);
  const stage = turn?.stage ?? 0;
  useLayoutEffect(() => {
    if (isAnswered) return frameAnswer(stepPage());
    if (stage > 0) showStage(stepPage());
    return undefined;
  }, [isAnswered, stage, app.documentId]);
  const talk = useRef(document.body);
  // A view's player listens between these two, and passes the keys on at its ends.
  useStepKeys(talk, (change) => stepBeforePlayer(session, change), document.documentElement);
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
