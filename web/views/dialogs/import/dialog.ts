// What the importers know of the Open dialog.
import type { Shell } from "../../widgets/shell.js";

export interface OpenDialog {
  readonly shell: Shell;
  say(message: string): void;
  isOpen(): boolean;
  show(): void;
  close(): void;
  /** An error shows in the dialog, beside the options that may mend it. */
  attempt(work: () => unknown): Promise<void>;
}

/** A message may name the command's flags in brackets, where the page has menus. */
export const withoutFlags = (message: string): string => message.replace(/ \(--[^()]*\)/g, "");
