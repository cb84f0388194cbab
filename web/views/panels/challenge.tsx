// Hands a friend the puzzle on the stage, without the person's colors.
import { useState } from "preact/hooks";
import type { App } from "../../app/app.js";
import { linkTo } from "../../formats/link.js";
import { stateOfView, withOpenViewOnly, withView } from "../../scene/view-state.js";
import { HOME } from "../sharing/carried.js";
import { Button } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";

const DARE = "I solved this puzzle. Can you?";

/** A level has told its goal, so the friend is told it too. Any other puzzle keeps its author's note. */
function linkToUnsolved({ scene, isLevel, solving }: App): string {
  const goal = `I made ${solving.outcome.best?.value} vertices happy. Can you? ${scene.note}`;
  const unsolved = { ...withView(scene, "puzzle"), puzzle: new Map() };
  return linkTo(HOME, withOpenViewOnly(isLevel ? { ...unsolved, note: goal } : unsolved));
}

/** Whether the device's share sheet has dealt with it. Closing the sheet counts. */
async function offerInSheet(url: string): Promise<boolean> {
  try {
    await navigator.share({ text: DARE, url });
    return true;
  } catch (error) {
    return (error as Error).name === "AbortError";
  }
}

export function Challenge() {
  const app = useApp();
  const [outcome, setOutcome] = useState<"copied" | "refused">();
  async function send(): Promise<void> {
    const link = linkToUnsolved(app);
    if (await offerInSheet(link)) return;
    try {
      await navigator.clipboard.writeText(link);
      setOutcome("copied");
    } catch {
      setOutcome("refused");
    }
  }
  // This link would not be locked. Share makes the one that is.
  if (stateOfView(app.scene, "puzzle").locked) return null;
  if (outcome === "refused")
    return (
      <input
        ref={(field) => field?.select()}
        readOnly
        aria-label="Copy this link for a friend"
        value={linkToUnsolved(app)}
      />
    );
  return (
    <Button aria-live="polite" onClick={send}>
      {outcome ? "Link copied" : "Challenge a friend"}
    </Button>
  );
}
