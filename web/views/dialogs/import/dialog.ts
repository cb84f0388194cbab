// What the importers know of the Open dialog.
import type { BatchFile } from "../../../app/batch.js";
import type { Entry } from "../../../formats/entries.js";
import type { Shell } from "../../widgets/shell.js";

export interface OpenDialog {
  readonly shell: Shell;
  say(message: string): void;
  /** What each file holds. If that takes a while, the dialog says so and can cancel it. */
  read(files: readonly BatchFile[]): Promise<Entry[][]>;
  isOpen(): boolean;
  show(): void;
  close(): void;
  /** An error shows in the dialog, beside the options that may mend it. */
  attempt(work: () => unknown): Promise<void>;
}
