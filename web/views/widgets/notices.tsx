// Messages over the drawing.
import { useLayoutEffect } from "preact/hooks";
import type { Notice } from "../../app/notices.js";
import { Button, classes, IconButton } from "./controls.js";
import { useApp } from "./hooks.js";

const PASSING_MS = 8000;

function NoticeCard({ notice }: { notice: Notice }) {
  const { notices } = useApp();
  const { topic, message, error, action } = notice;
  useLayoutEffect(() => {
    if (notice.error || notice.stays) return undefined;
    const timer = setTimeout(() => notices.dismiss(notice.topic), PASSING_MS);
    return () => clearTimeout(timer);
  }, [notices, notice]);
  const act = (): void => {
    notices.dismiss(topic);
    action?.[1]();
  };
  return (
    <div
      class={classes("notice", error && "error")}
      data-topic={topic}
      role={error ? "alert" : undefined}
    >
      <p>{message}</p>
      {action && <Button onClick={act}>{action[0]}</Button>}
      <IconButton icon="close" label="Dismiss" onClick={() => notices.dismiss(topic)} />
    </div>
  );
}

export const Notices = () => (
  <div id="notices" aria-live="polite">
    {useApp().notices.shown.map((notice) => (
      <NoticeCard key={notice.topic} notice={notice} />
    ))}
  </div>
);
