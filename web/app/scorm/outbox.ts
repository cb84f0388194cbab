// Delivers SCORM values to the course system's server, even when commits get lost. Moodle's
// run-time sends only the values that changed since its last commit, even if that commit failed. So
// after a failure we commit a slightly different stand-in for each unconfirmed value, and then set
// the true value again, which the next commit sees as changed.
import type { RunTime } from "./run-time.js";
import { standInFor } from "./stand-ins.js";

/**
 * The result of a commit. "behind" means that the server may lack some values, and "closed" that
 * the SCORM session has ended.
 */
export type Delivery = "recorded" | "behind" | "closed";

/** The optional data elements of SCORM 1.2, which a course system may refuse. */
const OPTIONAL = /^cmi\.(interactions\.|core\.score\.m(in|ax)$)/;

export class Outbox {
  /** The values written in this launch, in the order in which each was first written. */
  private readonly written = new Map<string, string>();
  /** What the server is known to hold. */
  private readonly confirmed = new Map<string, string>();
  private readonly unconfirmed = new Set<string>();
  /**
   * Whether the last commit was sent as the page was left, so that its reported success means
   * nothing.
   */
  private isInDoubt = false;

  /** `names` are the data elements whose initial values are read from the course system. */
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

  /**
   * Sets a value, and passes it to the run-time at once, since the course system may commit by
   * itself.
   */
  set(name: string, value: string): void {
    if (this.get(name) === value) return;
    this.written.set(name, value);
    this.unconfirmed.add(name);
    this.runTime.set(name, value);
  }

  /**
   * Commits the unconfirmed values. While the page is being left, a commit is sent as a beacon and
   * reports success without a reply, so the values stay unconfirmed.
   */
  send(isLeaving: boolean): Delivery {
    const isOpen = this.runTime.isOpen() || this.reopen();
    if (this.isInDoubt && !this.isEmpty) this.commitStandIns();
    this.isInDoubt = false;
    // If the commit fails but the stand-in values then get through, the server is reachable again,
    // so try the true values a second time.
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

  /**
   * Tries to restart a session that the course system has ended. Moodle allows this, and others do
   * not.
   */
  private reopen(): boolean {
    if (!this.runTime.initialize()) return false;
    this.setAgain(this.written.keys());
    return true;
  }

  /**
   * Passes these values to the run-time again. Returns the names of the required ones that it
   * refused.
   */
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
