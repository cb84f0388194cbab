// Messages for the person, one for each topic.
import { untracked } from "@preact/signals";
import { messageOf } from "../solver/request.js";
import { makeReactive } from "./reactive.js";

export interface NoticeOptions {
  /** An error stays until it is dismissed, and so does a notice with `stays`. */
  error?: boolean;
  stays?: boolean;
  action?: readonly [label: string, act: () => unknown];
}

export type Notice = NoticeOptions & { topic: string; message: string };

export class Notices {
  shown: readonly Notice[] = [];

  constructor() {
    makeReactive<Notices>(this, ["shown"]);
  }

  /** Shows a message, replacing any earlier one on the same topic. */
  tell(topic: string, message: string, options: NoticeOptions = {}): void {
    this.shown = [...this.without([topic]), { ...options, topic, message }];
  }

  fail(error: unknown, topic = "failure"): void {
    this.tell(topic, messageOf(error), { error: true });
  }

  dismiss(...topics: string[]): void {
    const others = this.without(topics);
    if (others.length < untracked(() => this.shown.length)) this.shown = others;
  }

  private without(topics: readonly string[]): Notice[] {
    return untracked(() => this.shown.filter(({ topic }) => !topics.includes(topic)));
  }
}
