// The activity of reading the companion to the paper. The user's own document stays as it is behind it.
import { batch } from "@preact/signals";
import type { Activity } from "./activity.js";
import type { App } from "./app.js";

export class PaperReading implements Activity {
  readonly staged = undefined;
  readonly session = undefined;
  readonly title = "The paper, live";
  readonly fillsPage = true;
  readonly address: string;
  readonly place: string;
  /**
   * The section in which the reader last followed a link, and how many pixels below the window's top
   * it then began. Back returns there.
   */
  leftAt: { elementId: string; top: number } | undefined;

  constructor(
    private readonly app: App,
    readonly sectionId: string | undefined,
  ) {
    this.address = sectionId ? `#paper/${sectionId}` : "#paper";
    this.place = this.address;
  }

  makeWayFor(): void {
    this.end();
  }

  resume(): void {
    batch(() => {
      this.app.activity?.end();
      this.app.activity = this;
    });
  }

  end(): void {
    if (this.app.activity === this) this.app.activity = undefined;
  }
}
