// Supports the browser's Back and Forward. Each history entry names a document and what was open
// with it, such as a view or a lesson.

import { batch, effect } from "@preact/signals";
import { type Address, readAddress } from "../formats/address.js";
import { withView } from "../scene/view-state.js";
import { messageOf } from "../solver/request.js";
import { quoted } from "../wording/phrases.js";
import { readLink, showWays } from "./actions.js";
import type { Activity } from "./activity.js";
import type { App } from "./app.js";
import { type Carried, resumeWork } from "./saving/resuming.js";
import type { Work } from "./saving/work.js";
import { viewNamed } from "./view-catalog.js";

export interface Entry {
  /** The id of the user's document, even if a lesson's step is shown in its place. */
  document: string;
  /**
   * What was open: "page" (nothing), "ways" (the list of views), a view's name, or an activity's
   * `place`. It is "" for a URL that failed to open.
   */
  place: string;
  /** The entry's position in the history. Comparing positions tells Back from Forward. */
  index: number;
}

export interface Browser {
  /** The current history entry. Null for a URL that was just opened and has no entry of ours yet. */
  readonly entry: Entry | null;
  /** The address's fragment, with its "#", or "". */
  readonly hash: string;
  write(how: "push" | "replace", entry: Entry, hash: string): void;
  forward(): void;
  /** Closes a dialog or a sheet that covers the page. Returns whether there was one. */
  uncover(): boolean;
}

export class History {
  private index = 0;
  /** The last activity seen at each `place`, so that Back and Forward can resume it. */
  private readonly visited = new Map<string, Activity>();
  /** A token for the navigation in progress, if any. No history entry is written while it is set. */
  private trip: object | undefined;
  /**
   * The page's `position` when a URL failed to open. That URL stays in the address bar until the
   * position changes.
   */
  private stranded: string | undefined;
  private stopRecording = (): void => {};

  constructor(
    private readonly app: App,
    private readonly browser: Browser,
  ) {}

  /** Opens what the URL names, and starts recording history. Resolves once that is on screen. */
  async start(carried: Carried = {}): Promise<void> {
    await this.travel(carried);
    // Record in a microtask: one action may change the place several times, and only the last
    // counts.
    this.stopRecording = effect(() => {
      void [this.position, this.address];
      queueMicrotask(() => this.trip || this.record("push"));
    });
  }

  stop(): void {
    this.stopRecording();
    this.trip = {};
  }

  /** Called when the browser has moved to another history entry, or opened a new URL fragment. */
  async arrive(): Promise<void> {
    const { entry } = this.browser;
    // If a dialog is open, Back only closes it, so go forward again to undo the navigation.
    if (this.browser.uncover() && entry?.index === this.index - 1 && !this.trip) {
      this.trip = {};
      this.browser.forward();
    } else await this.travel();
  }

  private get place(): string {
    const { activity, offers, scene } = this.app;
    const own = offers.column === "ways" ? "ways" : viewNamed(scene.view?.name)?.name;
    return activity?.place ?? own ?? "page";
  }

  private get address(): string {
    const { activity, store } = this.app;
    return activity?.address ?? store.current.link;
  }

  private get position(): string {
    const { id, stamp } = this.app.store.current;
    return JSON.stringify([id, stamp?.revision, this.place, this.app.activity?.address]);
  }

  private record(change: "push" | "replace"): void {
    const { place, address, browser, app } = this;
    if (app.activity) this.visited.set(place, app.activity);
    if (this.stranded === this.position) return;
    const document = app.store.current.id;
    const isSame = browser.entry?.place === place && browser.entry.document === document;
    const how = isSame && !this.stranded ? "replace" : change;
    this.stranded = undefined;
    if (isSame && how === "replace" && address === browser.hash) return;
    if (how === "push") this.index++;
    browser.write(how, { document, place, index: this.index }, address);
  }

  /**
   * Makes the page show what the browser's current entry names. `carried` is set only at page load.
   */
  private async travel(carried?: Carried): Promise<void> {
    const { app, browser } = this;
    const [trip, { hash }] = [{}, browser];
    const entry = browser.entry?.place ? browser.entry : null;
    this.trip = trip;
    this.stranded = undefined;
    this.index = browser.entry?.index ?? this.index + 1;
    const isCurrent = (): boolean => this.trip === trip;
    const address = readAddress(hash);
    let failure: unknown;
    const note = (error: unknown): undefined => {
      failure ??= error;
      return undefined;
    };
    const named = await this.documentAt(entry, address, !!carried).catch(note);
    const resumed = carried && (await resumeWork(app, named, carried));
    if (!isCurrent()) return;
    const work = named ?? resumed?.work;
    if (work && (carried || work !== app.store.current)) {
      batch(() => {
        app.activity?.end();
        app.store.show(work);
      });
    }
    if (!failure) await this.goTo(entry, address, carried, isCurrent).catch(note);
    if (!isCurrent()) return;
    if (resumed?.notice) app.notices.tell("restore", ...resumed.notice);
    if (failure) app.notices.fail(failure, "restore");
    if (failure && address) {
      this.stranded = this.position;
      if (!entry) browser.write("replace", { document: "", place: "", index: this.index }, hash);
    }
    this.trip = undefined;
    this.record("replace");
  }

  /** The document that a history entry or a URL names. Undefined if neither names one. */
  private async documentAt(
    entry: Entry | null,
    address: Address | undefined,
    isFirst: boolean,
  ): Promise<Work | undefined> {
    const { app } = this;
    // Earlier releases stored a number as `document`, which means nothing after a reload.
    const id = typeof entry?.document === "string" ? entry.document : undefined;
    const known = await (id ? app.store.find(id) : Promise.resolve(undefined)).catch((error) => {
      throw new Error(`That work could not be opened. ${messageOf(error)}`);
    });
    if (known) return known;
    if (address?.kind === "play")
      return (await app.host.loadPlay()).createLevel(app, address.level, id);
    if (address?.kind === "scene") {
      const { value: scene, note } = await readLink(app, address.fragment);
      const work = app.store.create(scene, { id, note, link: `#${address.fragment}` });
      if (!isFirst && !entry) work.openedFrom = app.store.current.id;
      return work;
    }
    if (id && !address && !isFirst)
      throw new Error("The graph that was open here is no longer saved.");
    return undefined;
  }

  private async goTo(
    entry: Entry | null,
    address: Address | undefined,
    carried: Carried | undefined,
    isCurrent: () => boolean,
  ): Promise<void> {
    const { app } = this;
    const place = entry?.place;
    const visited = place && this.visited.get(place);
    if (place && place === app.activity?.place) return;
    if (visited) return visited.resume(place);
    if (address?.kind === "unknown" && !carried?.openLesson)
      throw new Error(`This link is damaged: ${quoted(address.text)} names no graph or lesson.`);
    const isWriter = place === "writer" || place === "trial";
    // After a reload the activity object is gone, so rebuild it from the URL or the place's name.
    if (address?.kind === "lesson" || isWriter || carried?.openLesson) {
      const lessons = await app.host.loadLessons();
      if (!isCurrent()) return;
      if (address?.kind === "lesson") lessons.openLink(app, address);
      else if (isWriter) lessons.write(app);
      else carried?.openLesson?.();
      return;
    }
    if (!entry && !address && !carried) return;
    app.activity?.end();
    const { current } = app.store;
    const view = viewNamed(place);
    if (entry && viewNamed(current.scene.view?.name) !== view)
      current.amend(withView(current.scene, view?.name));
    if (place === "ways") showWays(app);
    else app.setControls({ showsWays: false });
  }
}
