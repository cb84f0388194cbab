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
  // A clicker's Page Up and Page Down still work after the presenter has clicked an answer's input.
  if (key.startsWith("Page") && target.matches("[data-presenting] input")) return false;
  if (isTyping(target)) return true;
  return !!target.closest(
    key === " " ? "dialog, select, button, summary, input" : "dialog, select",
  );
}

/** Whether a view is visible and no dialog covers it. A view can be mounted while it is hidden. */
const isOnScreen = (view: Element | null): boolean =>
  !!view?.getClientRects().length && !document.querySelector("dialog[open]");

/**
 * Calls `stepBy` for the keys that a presenter's clicker sends, whenever `view` is on screen and
 * wherever the focus is. If `stepBy` returns false, the key goes on to outer listeners, so that a
 * lesson can advance after a player's last step.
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
