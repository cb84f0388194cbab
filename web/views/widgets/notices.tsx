// Messages over the drawing.
import { signal } from "@preact/signals";
import { messageOf } from "../../solver/request.js";
import { Button, classes, IconButton } from "./controls.js";

export interface NoticeOptions {
  /** An error stays until it is dismissed, and so does a notice with `stays`. */
  error?: boolean;
  stays?: boolean;
  action?: readonly [label: string, act: () => unknown];
}

type Notice = NoticeOptions & { topic: string; message: string };

const shown = signal<readonly Notice[]>([]);

export function dismiss(topic: string): void {
  const others = shown.peek().filter((notice) => notice.topic !== topic);
  if (others.length < shown.peek().length) shown.value = others;
}

/** Shows a message in place of the last one on its topic. */
export function notify(topic: string, message: string, options: NoticeOptions = {}): void {
  const notice = { ...options, topic, message };
  dismiss(topic);
  shown.value = [...shown.peek(), notice];
  if (!options.error && !options.stays)
    setTimeout(() => shown.peek().includes(notice) && dismiss(topic), 8000);
}

export const notifyFailure = (error: unknown): void =>
  notify("failure", messageOf(error), { error: true });

function NoticeCard({ topic, message, error, action }: Notice) {
  const act = (): void => {
    dismiss(topic);
    action?.[1]();
  };
  return (
    <div class={classes("notice", error && "error")} role={error ? "alert" : undefined}>
      <p>{message}</p>
      {action && <Button onClick={act}>{action[0]}</Button>}
      <IconButton icon="close" label="Dismiss" onClick={() => dismiss(topic)} />
    </div>
  );
}

export const Notices = () => (
  <div id="notices" aria-live="polite">
    {shown.value.map((notice) => (
      <NoticeCard key={notice.topic} {...notice} />
    ))}
  </div>
);
