// The SCORM 1.2 run-time API, with calls that answer in booleans and never throw.

/** Each call answers "true" or "false", but for LMSGetValue. */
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

/** A higher status has a higher rank. */
export const rankOf = (status: string): number => STATUSES.indexOf(status);

/** Moodle's commit throws when the network is down, and so may any call into a closed window. */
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

  /** Whether the session is open. This also asks to be resumed, or the suspend data may be dropped. */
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
