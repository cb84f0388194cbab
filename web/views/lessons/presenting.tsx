// A lesson on a projector: large type, no editing controls, and a clicker's keys.
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Session } from "../../app/session.js";
import { Button } from "../widgets/controls.js";
import { useListener } from "../widgets/hooks.js";
import { useStepKeys } from "../widgets/step-keys.js";
import { frameAnswer, showStage, turnPage } from "./slide.js";
import { isViewLast } from "./step-page.js";

const stepPage = (): Element => document.querySelector("#lesson .page") as Element;

/**
 * Asks the step's question about the current graph, so that a presenter need not draw one. Returns
 * false if the graph does not suit the question.
 */
function askOnSketch(session: Session): boolean {
  try {
    session.askOnSketch();
    return true;
  } catch {
    return false;
  }
}

/**
 * Handles a clicker key. The Forward key scrolls the page while there is more to see, then reveals
 * the answer to an open question, and then goes to the next step.
 */
function stepBy(session: Session, change: number): boolean {
  const { turn, lesson, at } = session;
  if (turnPage(stepPage(), change)) return true;
  if (change > 0 && session.isSketching && askOnSketch(session)) return true;
  if (change > 0 && turn?.outcome === "open") session.giveUp();
  else if (lesson.steps[at + change]) session.go(at + change);
  return true;
}

/**
 * Handles a clicker key before the view's step player gets it. Returns whether the key was used.
 */
function stepBeforePlayer(session: Session, change: number): boolean {
  const { turn, isSketching } = session;
  // Keep the key from the view's player while a question is open or is about the
  // view's current step.
  if (isSketching || (turn && (turn.outcome === "open" || !isViewLast(session))))
    return stepBy(session, change);
  const earlier = change > 0 ? ":scope > :has(~ .view-parts), .stepper" : ".stepper";
  return turnPage(stepPage(), change, earlier);
}

export function Presenting({ session, stop }: { session: Session; stop(): void }) {
  useLayoutEffect(() => {
    const root = document.documentElement;
    root.dataset.presenting = "";
    // Full screen may be refused in an iframe or on a phone. Presenting then goes on in the window.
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
  // Keys bubble from the view to the root element, then to the view's player on the document, and
  // then to the window. The player lets a key through at its first and last steps.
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
