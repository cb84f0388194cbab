// Back and Forward between the page, its views, lessons and the writer, and the address of each.
import { effect } from "@preact/signals";
import { isLessonFragment } from "../formats/link.js";
import type { Scene } from "../scene/scene.js";
import type { Saving } from "../views/dialogs/saving.js";
import { type Activity, activity, printed, withLessons } from "../views/lessons/doors.js";
import { closeDialog } from "../views/widgets/dialog.js";
import { showView, showWays } from "./actions.js";
import type { App } from "./app.js";
import { VIEWS } from "./view-catalog.js";

interface Entry {
  /** "page", "ways", a view's name, or an activity's place. */
  place: string;
  /** The last scene link that had been followed, or "". */
  link: string;
  /** The document that was open. A view may have opened an example in its place. */
  document: number;
}

export class History {
  private link = "";
  private document = Math.random();
  /** The latest scene of each document. */
  private readonly scenes = new Map<number, Scene>();
  /** The activities that have been in each place, to come back to. */
  private readonly visited = new Map<string, Activity>();
  /** While the page catches up with the browser, the entry must stay as it is. */
  private isTraveling = false;

  constructor(
    private readonly app: App,
    private readonly saving: Saving,
  ) {}

  /** Resolves once what the address holds is on screen. */
  async start(): Promise<void> {
    const { app } = this;
    this.link = this.saving.link.peek();
    this.scenes.set(this.document, app.scene);
    app.store.subscribe((change) => {
      if (app.store.isBorrowed) return;
      if (change === "load") this.document = Math.random();
      this.scenes.set(this.document, app.scene);
    });
    if (history.state?.place === "ways") showWays(app);
    // An entry that we recorded has a state. One without is an address that was just followed.
    addEventListener("hashchange", () => history.state || this.travel(() => this.openAddress()));
    addEventListener("popstate", ({ state }) => state && this.travel(() => this.goTo(state)));
    await this.travel(() => this.openActivity(history.state?.place));
    // One action may pass through several places, and only the last is an entry.
    effect(() => {
      void [this.place, this.address, app.scene];
      queueMicrotask(() => this.isTraveling || this.record(true));
    });
  }

  private get place(): string {
    const { column, view } = this.app.offers;
    return activity.value?.place() ?? (column === "ways" ? column : (view?.name ?? "page"));
  }

  private get address(): string {
    return activity.value?.address() ?? this.saving.link.value;
  }

  private record(mayAdd: boolean): void {
    const { place, link, document } = this;
    const current = activity.peek();
    if (current) this.visited.set(place, current);
    const { state } = history;
    // A frame's entries would get in the way of its host's Back button.
    const adds = mayAdd && top === self && state && state.place !== place;
    const address = location.href.replace(/#.*/s, "") + this.address;
    if (address === location.href && state?.place === place && state.document === document) return;
    try {
      history[adds ? "pushState" : "replaceState"](
        { place, link, document } satisfies Entry,
        "",
        address,
      );
    } catch {
      // A sandbox may refuse, and so may a browser that is asked too often.
    }
  }

  private async travel(go: () => Promise<void>): Promise<void> {
    this.isTraveling = true;
    await go();
    this.isTraveling = false;
    this.record(false);
  }

  private async openAddress(): Promise<void> {
    if (this.saving.openLink(location.hash)) this.link = location.hash;
    else await this.openActivity();
  }

  /** After a reload, only the address and the place's name are left of an activity. */
  private async openActivity(place?: string): Promise<void> {
    const { app } = this;
    const { hash } = location;
    if (isLessonFragment(hash) && activity.peek()?.address() !== hash)
      await withLessons((lessons) => lessons.openLink(app, hash));
    else if (place === "writer" || place === "trial") await withLessons(({ write }) => write(app));
  }

  private async goTo({ place, link, document }: Entry): Promise<void> {
    const { app } = this;
    closeDialog();
    printed.value = undefined;
    const scene = this.scenes.get(document);
    // The writer would take another document into its step.
    if (document !== this.document && app.controls.writer) activity.peek()?.end();
    if (scene && document !== this.document) app.load(scene);
    else if (!scene && link !== this.link) this.saving.openLink(link);
    [this.link, this.document] = [link, document];
    const visited = this.visited.get(place);
    if (visited) return visited.resume(place);
    activity.peek()?.end();
    const view = VIEWS.find(({ name }) => name === place);
    if (place === "ways") showWays(app);
    else if (view || place === "page") showView(app, view?.name);
    else await this.openActivity(place);
  }
}
