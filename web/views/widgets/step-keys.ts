import type { RefObject } from "preact";
import { isTyping, useListener } from "./hooks.js";
import { useShell } from "./shell.js";

const STEPS = new Map([
  ["ArrowRight", 1],
  ["PageDown", 1],
  [" ", 1],
  ["ArrowLeft", -1],
  ["PageUp", -1],
]);

/** Whether the focused control has a use of its own for the key. */
function isSpokenFor({ key, target, defaultPrevented }: KeyboardEvent): boolean {
  if (defaultPrevented || !(target instanceof Element)) return true;
  // The clicker still works after the presenter has picked the audience's choice.
  if (key.startsWith("Page") && target.matches("[data-presenting] input")) return false;
  if (isTyping(target)) return true;
  return !!target.closest(
    key === " " ? "dialog, select, button, summary, input" : "dialog, select",
  );
}

/** A view stays open while it is hidden, since it decides what the stage shows. */
const isOnScreen = (view: Element | null): boolean =>
  !!view?.getClientRects().length && !document.querySelector("dialog[open]");

/**
 * A presenter's clicker sends these keys wherever the focus is, so a view takes them whenever it is
 * on screen. `stepBy` says whether it moved; if not, the key goes on to a listener further out, as
 * from a player's last step to a lesson's next.
 */
export function useStepKeys(
  view: Readonly<RefObject<Element | null>>,
  stepBy: (change: number) => boolean,
  scope?: EventTarget,
): void {
  const { root } = useShell();
  useListener(scope ?? root, "keydown", (event: KeyboardEvent) => {
    const change = STEPS.get(event.key);
    const isModified = event.ctrlKey || event.metaKey || event.altKey;
    if (change === undefined || isModified || isSpokenFor(event)) return;
    if (isOnScreen(view.current) && stepBy(change)) event.preventDefault();
  });
}
