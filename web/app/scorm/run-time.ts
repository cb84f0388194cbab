// The SCORM 1.2 run-time API, with calls that answer in booleans and never throw.

/** The raw SCORM API. Calls other than LMSGetValue report success as the string "true" or "false". */
export interface ScormApi {
  LMSInitialize(empty: ""): string;
  LMSFinish(empty: ""): string;
  LMSCommit(empty: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
}

export const STATUS = "cmi.core.lesson_status";
export const SCORE = "cmi.core.score.raw";
export const SUSPEND_DATA = "cmi.suspend_data";
export const EXIT = "cmi.core.exit";

const STATUSES = ["not attempted", "browsed", "incomplete", "failed", "completed", "passed"];

/** Orders SCORM statuses from "not attempted", the lowest, to "passed", the highest. */
export const rankOf = (status: string): number => STATUSES.indexOf(status);

/**
 * Makes a SCORM call, and returns "" if it throws. Moodle's commit throws when the network is down,
 * and any call into a closed window may.
 */
function answerOf(call: () => unknown): string {
  try {
    return String(call() ?? "");
  } catch {
    return "";
  }
}

export class RunTime {
  constructor(private readonly api: ScormApi) {}

  initialize(): boolean {
    return answerOf(() => this.api.LMSInitialize("")) === "true";
  }

  /**
   * Tests whether the session is open, by setting the exit mode to "suspend". That setting is
   * needed anyway, or the course system may discard the saved progress.
   */
  isOpen(): boolean {
    return this.set(EXIT, "suspend");
  }

  get(name: string): string {
    return answerOf(() => this.api.LMSGetValue(name));
  }

  set(name: string, value: string): boolean {
    return answerOf(() => this.api.LMSSetValue(name, value)) === "true";
  }

  commit(): boolean {
    return answerOf(() => this.api.LMSCommit("")) === "true";
  }

  finish(): void {
    answerOf(() => this.api.LMSFinish(""));
  }
}
