// Keys, on any keyboard.
import { isTyping } from "./hooks.js";

const BY_PLACE: Record<string, string> = { BracketLeft: "[", BracketRight: "]" };

/**
 * The key that a shortcut is known by, in lower case if it is a letter. A key that types no ASCII character,
 * as in Russian, goes by its place on a US keyboard. So does the row of digits, which needs Shift in French.
 */
export function shortcutOf(event: KeyboardEvent): string {
  const { key, code } = event;
  const digit = /^Digit(\d)$/.exec(code)?.[1];
  if (digit && !event.shiftKey && !event.altKey && !event.getModifierState("AltGraph"))
    return digit;
  if (/^[ -~]$/.test(key)) return key.toLowerCase();
  return /^Key(.)$/.exec(code)?.[1]?.toLowerCase() ?? BY_PLACE[code] ?? key;
}

/** Whether the key is meant for the browser. On Windows, AltGr comes as Ctrl and Alt. */
export const isCommand = (event: KeyboardEvent): boolean =>
  (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");

/** While a word is composed, as in Japanese, Enter and Escape are about the word. No listener gets them. */
export function leaveKeysToInputMethods(scope: EventTarget): void {
  // Safari sends the confirming Enter after the composition has ended, and marks it only by this code.
  const PROCESSED = 229;
  function onKey(event: KeyboardEvent): void {
    if (isTyping(event.target) && (event.isComposing || event.keyCode === PROCESSED))
      event.stopImmediatePropagation();
  }
  scope.addEventListener("keydown", onKey as EventListener, true);
}
