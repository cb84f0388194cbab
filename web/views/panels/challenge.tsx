// The "Challenge a friend" button, which shares the current puzzle without the user's colors.
import { useState } from "preact/hooks";
import type { App } from "../../app/app.js";
import { linkTo } from "../../formats/link.js";
import { stateOfView, withOpenViewOnly, withView } from "../../scene/view-state.js";
import { HOME } from "../sharing/carried.js";
import { Button } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";

const DARE = "I solved this puzzle. Can you?";

/**
 * A link to the puzzle with no moves made. For a Play level, its note also states
 * the score to reach.
 */
function linkToUnsolved({ scene, isLevel, solving }: App): string {
  const goal = `I made ${solving.outcome.best?.value} vertices happy. Can you? ${scene.note}`;
  const unsolved = { ...withView(scene, "puzzle"), puzzle: new Map() };
  return linkTo(HOME, withOpenViewOnly(isLevel ? { ...unsolved, note: goal } : unsolved));
}

/**
 * Opens the device's share sheet. Returns true if the user shared the link or dismissed the sheet.
 */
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
  // Hide the button for a locked puzzle, since this link would not be locked. Use the Share dialog.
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
