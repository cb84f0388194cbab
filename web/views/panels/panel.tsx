// The frame around the views: their tabs, and loading, opening and closing them.
import { leavePuzzle, showView } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import { Channel } from "../../app/channel.js";
import { VIEWS, type View } from "../../app/view-catalog.js";
import { messageOf } from "../../solver/request.js";
import { button, byId, fill, h, whenChanged } from "../dom.js";
import { iconButton } from "../icons.js";
import { problemText, type ViewContext, workingText } from "./view.js";

function mountTabs(app: App): (view: View | undefined) => void {
  const explore = byId("explore");
  const tabs = VIEWS.map(({ name, label }) => button(label, () => showView(app, name), "tab"));
  const close = iconButton("close", "Close the panel", () => {
    showView(app, undefined);
    explore.focus();
  });
  const strip = h("nav", { "aria-label": "Views" }, ...tabs);
  fill(byId("panel-head"), strip, close);
  explore.addEventListener("click", () => {
    const first = app.scene.puzzle ? "puzzle" : "gallery";
    showView(app, app.scene.view ? undefined : first);
  });
  return (view) => {
    explore.setAttribute("aria-expanded", String(!!view));
    for (const [at, tab] of tabs.entries()) {
      tab.setAttribute("aria-pressed", String(VIEWS[at] === view));
      // On a phone the tabs are one row that scrolls.
      if (VIEWS[at] === view) strip.scrollLeft = tab.offsetLeft - strip.clientWidth / 3;
    }
    // Where the panel lies below the fold, opening it must show.
    if (view && [explore, byId("summary")].some((door) => door === document.activeElement))
      byId("panel").scrollIntoView({ block: "start" });
  };
}

function showPuzzleGuard({ app, root }: ViewContext, { label }: View): void {
  fill(
    root,
    h("h2", {}, label),
    h("p", {}, "A puzzle is in progress, and this view could give its answer away."),
    h(
      "div",
      { class: "buttons" },
      button("Back to the puzzle", () => showView(app, "puzzle"), "primary"),
      button("Leave the puzzle", () => leavePuzzle(app)),
    ),
  );
}

function showPhotoGuard({ app, root }: ViewContext, { label }: View): void {
  fill(
    root,
    h("h2", {}, label),
    h("p", {}, "This view is for graphs, and a picture is open."),
    h(
      "div",
      { class: "buttons" },
      button("Choose a graph from the gallery", () => showView(app, "gallery")),
    ),
  );
}

/** Resolves to what updates the view. */
async function loadView(context: ViewContext, view: View): Promise<(() => void) | undefined> {
  fill(context.root, workingText("Loading…"));
  try {
    const { OPENERS } = await import("./all-views.js");
    return context.closed.aborted ? undefined : OPENERS[view.name](context);
  } catch (error) {
    fill(context.root, problemText(messageOf(error)));
    return undefined;
  }
}

export function mountPanel(app: App): void {
  const channel = new Channel();
  const showTab = mountTabs(app);
  const switching = whenChanged();
  let update: (() => void) | undefined;
  let lifetime = new AbortController();

  async function switchTo(view: View | undefined): Promise<void> {
    lifetime.abort();
    lifetime = new AbortController();
    channel.cancel();
    update = undefined;
    // Until its first step has come, a view of steps must not flash the answer.
    app.set({ overlay: app.view?.showsSteps ? { coloring: new Map() } : {}, isUnlocked: false });
    const root = h("div", { class: "view", "data-view": view?.name });
    const context = { app, root, channel, closed: lifetime.signal };
    fill(byId("panel-body"), root);
    fill(byId("figure"));
    fill(byId("primer"));
    byId("panel-body").scrollTop = 0;
    byId("panel").hidden = !view;
    const main = byId("panel").closest("main");
    main?.setAttribute("data-layout", app.view?.takesStage ? "stage" : view ? "side" : "plain");
    main?.setAttribute("data-showing", app.view?.name ?? "");
    showTab(view);
    if (!view) return;
    if (view !== app.view) return (app.photo ? showPhotoGuard : showPuzzleGuard)(context, view);
    const opened = await loadView(context, view);
    if (context.closed.aborted) return;
    update = opened;
    update?.();
  }

  app.subscribe(() => {
    const view = VIEWS.find(({ name }) => name === app.scene.view?.name);
    // The last input changes when one guard must give way to the other.
    switching(
      [view, app.view, app.lesson?.visit, !app.view && !app.photo],
      () => void switchTo(view),
    );
    update?.();
  });
}
