import { CallError } from "../solver/request.js";
import { describeTime } from "../wording/summary.js";

/**
 * Replaces control characters other than newline with spaces, so that a name from a file cannot
 * send escape sequences to the terminal.
 */
export const plain = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, " ");

export function print(...lines: string[]): void {
  process.stdout.write(`${plain(lines.join("\n"))}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Prints an error as a failed JSON reply, so that the output still has one line for each input. */
export function printFailure(error: unknown, message: string): void {
  const code = error instanceof CallError ? error.code : "invalid_request";
  printJson({ ok: false, error: { code, message } });
}

export function warn(message: string): void {
  process.stderr.write(`${plain(message)}\n`);
}

/** Runs a call with its progress shown on one line, if there is a terminal to show it on. */
export function withProgress<Progress extends { timeMs: number }, Reply>(
  describe: (progress: Progress) => string,
  run: (options: { onProgress?: (progress: Progress) => void }) => Reply,
): Reply {
  if (!process.stderr.isTTY) return run({});
  const CLEAR_LINE = "\r\x1b[K";
  const reply = run({
    onProgress: (progress) =>
      void process.stderr.write(
        `${CLEAR_LINE}${describe(progress)}, ${describeTime(progress.timeMs)}`,
      ),
  });
  process.stderr.write(CLEAR_LINE);
  return reply;
}
