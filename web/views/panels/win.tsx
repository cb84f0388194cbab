// What is shown when a puzzle is won: the celebration, and buttons for what to do next.
import { useLayoutEffect } from "preact/hooks";
import { announce, showView } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import { levelShown, openLevel, recordWin } from "../../app/play.js";
import { STRICT_PROBLEMS } from "../../solver/problems.js";
import { Button, Buttons } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";
import { Challenge } from "./challenge.js";
import { Confetti } from "./confetti.js";
import { Why } from "./why/view.js";

/**
 * Whether to offer a next puzzle. An embed, a lesson or the writer decides for itself what follows.
 */
export const mayLeadOn = ({ offers, activity }: App): boolean => offers.exploring && !activity;

/**
 * Opens the next Play level. After a puzzle that is not a level, it resumes at the
 * level last reached.
 */
export function NextPuzzle() {
  const app = useApp();
  const level = levelShown(app);
  const isRevealed = !app.scene.puzzle;
  function open(): void {
    openLevel(app, level && level + (isRevealed ? 0 : 1));
    announce(app, `${app.scene.title}.`);
    document.getElementById("surface")?.focus({ preventScroll: true });
  }
  return (
    <Button class="primary" onClick={open}>
      {isRevealed ? "Try another" : "Next puzzle"}
    </Button>
  );
}

export function WhyButton() {
  const app = useApp();
  if (!STRICT_PROBLEMS.includes(app.scene.problem)) return null;
  return <Button onClick={() => showView(app, "why")}>Why not more?</Button>;
}

export function Celebration({ isFresh }: { isFresh: boolean }) {
  const app = useApp();
  useLayoutEffect(() => recordWin(app), [app]);
  return isFresh ? <Confetti /> : null;
}

/** The Why view. If it was opened from a puzzle, the "Next puzzle" buttons are shown above it. */
export function WhyAfterPuzzle() {
  const app = useApp();
  return (
    <>
      {(app.scene.puzzle || app.isLevel) && mayLeadOn(app) && (
        <Buttons>
          <NextPuzzle />
          {app.scene.puzzle && <Challenge />}
        </Buttons>
      )}
      <Why />
    </>
  );
}
