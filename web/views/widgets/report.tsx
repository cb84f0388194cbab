// Buttons that share one status line, which shows their messages and errors.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../../solver/request.js";
import { Button } from "./controls.js";

export interface Report {
  line: VNode;
  say(message: string): void;
  /** Wraps `work` as a click handler that shows any error in the status line. */
  attempt(work: () => unknown): () => Promise<void>;
  button(label: string, work: () => unknown): VNode;
}

export function useReport(): Report {
  const [message, say] = useState("");
  const attempt: Report["attempt"] = (work) => async () => {
    try {
      say("");
      await work();
    } catch (error) {
      say(messageOf(error));
    }
  };
  return {
    line: (
      <p class="result" aria-live="polite">
        {message}
      </p>
    ),
    say,
    attempt,
    button: (label, work) => <Button onClick={attempt(work)}>{label}</Button>,
  };
}
