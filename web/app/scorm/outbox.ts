// Gets values to the course system's server, though commits may be lost.
//
// Moodle's run-time sends only the values that have changed since its last commit, even if that commit
// failed. So after a failure we commit a stand-in for each unconfirmed value, and set the true value
// again. The next commit then sees it as changed.
import type { RunTime } from "./run-time.js";
import { standInFor } from "./stand-ins.js";

/** "behind" has values that the server may lack. "closed" has no session to send them in. */
export type Delivery = "recorded" | "behind" | "closed";

/** SCORM 1.2 lets a course system refuse these. */
const OPTIONAL = /^cmi\.(interactions\.|core\.score\.m(in|ax)$)/;

export class Outbox {
  /** What has been written in this launch, in the order of first writing. */
  private readonly written = new Map<string, string>();
  /** What the server is known to hold. */
  private readonly confirmed = new Map<string, string>();
  private readonly unconfirmed = new Set<string>();
  /** The last commit claimed success, but could not know. */
  private isInDoubt = false;

  /** It starts from what the course system holds under these names. */
  constructor(
    private readonly runTime: RunTime,
    names: readonly string[],
  ) {
    for (const name of names) this.confirmed.set(name, runTime.get(name));
  }

  get isEmpty(): boolean {
    return this.unconfirmed.size === 0;
  }

  /** What the server holds, or will hold once all is sent. */
  get(name: string): string {
    return this.written.get(name) ?? this.confirmed.get(name) ?? "";
  }

  /** The run-time gets it at once, since the course system may commit by itself. */
  set(name: string, value: string): void {
    if (this.get(name) === value) return;
    this.written.set(name, value);
    this.unconfirmed.add(name);
    this.runTime.set(name, value);
  }

  /** While the page is being left, a commit goes as a beacon, and claims success without a reply. */
  send(isLeaving: boolean): Delivery {
    const isOpen = this.runTime.isOpen() || this.reopen();
    if (this.isInDoubt && !this.isEmpty) this.commitStandIns();
    this.isInDoubt = false;
    // If the stand-ins get through, the server is back, and a second try is worth making at once.
    for (let tries = 0; tries < 2; tries++) {
      const refused = this.setAgain(this.unconfirmed);
      if (this.runTime.commit()) {
        if (isLeaving) this.isInDoubt = true;
        else this.confirmAllBut(refused);
        if (refused.length === 0 && isOpen) return "recorded";
        break;
      }
      if (!this.commitStandIns()) break;
    }
    return isOpen ? "behind" : "closed";
  }

  /** A course system may end the session by itself. Moodle lets it start again, and others do not. */
  private reopen(): boolean {
    if (!this.runTime.initialize()) return false;
    this.setAgain(this.written.keys());
    return true;
  }

  /** Returns the names that were refused, and that we cannot do without. */
  private setAgain(names: Iterable<string>): string[] {
    return [...names].filter(
      (name) => !this.runTime.set(name, this.get(name)) && !OPTIONAL.test(name),
    );
  }

  private commitStandIns(): boolean {
    for (const name of this.unconfirmed)
      this.runTime.set(name, standInFor(name, this.get(name), this.confirmed.get(name) ?? ""));
    const hasArrived = this.runTime.commit();
    this.setAgain(this.unconfirmed);
    return hasArrived;
  }

  private confirmAllBut(refused: readonly string[]): void {
    for (const name of this.unconfirmed) {
      if (refused.includes(name)) continue;
      this.confirmed.set(name, this.get(name));
      this.unconfirmed.delete(name);
    }
  }
}
