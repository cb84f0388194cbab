// The methods of the Open dialog that the import code uses.
import type { BatchFile } from "../../../app/batch.js";
import type { Entry } from "../../../formats/entries.js";
import type { Shell } from "../../widgets/shell.js";

export interface OpenDialog {
  readonly shell: Shell;
  say(message: string): void;
  /** Reads each file's entries. If that is slow, the dialog shows progress and a Cancel button. */
  read(files: readonly BatchFile[]): Promise<Entry[][]>;
  isOpen(): boolean;
  show(): void;
  close(): void;
  /** Runs `work`, and shows any error in the dialog, next to the options that may fix it. */
  attempt(work: () => unknown): Promise<void>;
}
