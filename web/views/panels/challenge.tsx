// Hands a friend the puzzle on the stage, without the person's colors.
import { useState } from "preact/hooks";
import { linkTo } from "../../formats/link.js";
import type { Scene } from "../../scene/scene.js";
import { stateOfView, withOpenViewOnly, withView } from "../../scene/view-state.js";
import { HOME } from "../sharing/offline-page.js";
import { Button } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";

const DARE = "I solved this puzzle. Can you?";

const linkToUnsolved = (scene: Scene): string =>
  linkTo(HOME, withOpenViewOnly({ ...withView(scene, "puzzle"), puzzle: new Map() }));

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
  const { scene } = useApp();
  const [outcome, setOutcome] = useState<"copied" | "refused">();
  async function send(): Promise<void> {
    const link = linkToUnsolved(scene);
    if (await offerInSheet(link)) return;
    try {
      await navigator.clipboard.writeText(link);
      setOutcome("copied");
    } catch {
      setOutcome("refused");
    }
  }
  // This link would not be locked. Share makes the one that is.
  if (stateOfView(scene, "puzzle").locked) return null;
  if (outcome === "refused")
    return (
      <input
        ref={(field) => field?.select()}
        readOnly
        aria-label="Copy this link for a friend"
        value={linkToUnsolved(scene)}
      />
    );
  return (
    <Button aria-live="polite" onClick={send}>
      {outcome ? "Link copied" : "Challenge a friend"}
    </Button>
  );
}
