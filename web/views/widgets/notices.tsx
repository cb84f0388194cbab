import type { App } from "../app/app.js";
import { messageOf } from "../solver/request.js";
import { button, byId, h, whenChanged } from "./dom.js";
import { iconButton } from "./icons.js";

export interface NoticeOptions {
  /** An error stays until it is dismissed, and so does a notice with `stays`. */
  error?: boolean;
  stays?: boolean;
  action?: readonly [label: string, act: () => unknown];
}

const shown = new Map<string, HTMLElement>();

export function dismiss(topic: string): void {
  shown.get(topic)?.remove();
  shown.delete(topic);
}

/** Shows a message over the page, in place of the last one on its topic. */
export function notify(
  topic: string,
  message: string,
  { error, stays, action }: NoticeOptions = {},
): void {
  dismiss(topic);
  const act = (): void => {
    dismiss(topic);
    action?.[1]();
  };
  const notice = h(
    "div",
    { class: error ? "notice error" : "notice", role: error ? "alert" : undefined },
    h("p", {}, message),
    action && button(action[0], act),
    iconButton("close", "Dismiss", () => dismiss(topic)),
  );
  shown.set(topic, notice);
  byId("notices").append(notice);
  if (!error && !stays) setTimeout(() => shown.get(topic) === notice && dismiss(topic), 8000);
}

export const notifyFailure = (error: unknown): void =>
  notify("failure", messageOf(error), { error: true });

/** A notice goes when its subject does, and lies over the drawing, clear of the caption and the panel. */
export function mountNotices(app: App): void {
  let { title } = app.scene;
  app.store.subscribe((change) => {
    const isAnotherDocument = change === "load" || (change === "undo" && title !== app.scene.title);
    title = app.scene.title;
    if (isAnotherDocument) for (const topic of ["restore", "host", "failure"]) dismiss(topic);
    if (change === "load" || change === "undo") dismiss("open");
    if (change !== "amend") dismiss("edit");
  });
  const viewing = whenChanged();
  app.subscribe(() => viewing([app.view], () => app.view?.takesStage && dismiss("open")));
  const board = byId("board");
  new ResizeObserver(() => {
    byId("notices").style.setProperty("--board-top", `${board.offsetTop}px`);
    byId("notices").style.setProperty("--board-width", `${board.offsetWidth}px`);
  }).observe(board);
}
