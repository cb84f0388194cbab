// Helpers that make keyboard shortcuts work with any keyboard layout or input method.
import { isTyping } from "./hooks.js";

const BY_PLACE: Record<string, string> = { BracketLeft: "[", BracketRight: "]" };

/**
 * The name of a key for matching shortcuts, with letters in lower case. A key that types no ASCII
 * character, as in Russian, is named by its position on a US keyboard. The digit keys are named by
 * position too, since a French layout types digits only with Shift.
 */
export function shortcutOf(event: KeyboardEvent): string {
  const { key, code } = event;
  const digit = /^Digit(\d)$/.exec(code)?.[1];
  if (digit && !event.shiftKey && !event.altKey && !event.getModifierState("AltGraph"))
    return digit;
  if (/^[ -~]$/.test(key)) return key.toLowerCase();
  return /^Key(.)$/.exec(code)?.[1]?.toLowerCase() ?? BY_PLACE[code] ?? key;
}

/**
 * Whether Ctrl or Cmd is held, so that the key press should be left to the browser. AltGr, which
 * Windows reports as Ctrl and Alt, does not count.
 */
export const isCommand = (event: KeyboardEvent): boolean =>
  (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");

/**
 * Hides key presses from all listeners while an input method is composing text, as in Japanese.
 * Enter and Escape then belong to the input method.
 */
export function leaveKeysToInputMethods(scope: EventTarget): void {
  // Safari sends the confirming Enter after composition has ended, marked only by this keyCode.
  const PROCESSED = 229;
  function onKey(event: KeyboardEvent): void {
    if (isTyping(event.target) && (event.isComposing || event.keyCode === PROCESSED))
      event.stopImmediatePropagation();
  }
  scope.addEventListener("keydown", onKey as EventListener, true);
}
