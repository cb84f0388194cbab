// Ties autosave and the address bar to the document.

import type { App } from "../app/app.js";
import { Autosave, type SavedWork } from "../app/autosave.js";
import { LESSONS } from "../app/gallery.js";
import { INLINED_SCENE } from "../formats/inlined.js";
import { decodeScene } from "../formats/link.js";
import { savedScene } from "../formats/write/saved-scene.js";
import { PHOTO_EXAMPLES } from "../photo/examples.js";
import type { Scene } from "../scene/scene.js";
import { messageOf } from "../solver/request.js";
import { counted } from "../wording/phrases.js";
import { button, byId, fill, h } from "./dom.js";
import { downloadAs } from "./download.js";
import { iconButton } from "./icons.js";
import { dismiss, notify } from "./notices.js";
import { embeddedScene } from "./offline-page.js";

const SAVE_DELAY_MS = 300;
const TROUBLE = {
  blocked: "This browser does not let the page save, so your work will be gone when you leave.",
  full: "The browser's storage is full, so your latest work is not saved. Delete old work under Open, or download this.",
};

function describeWork(work: SavedWork): string {
  try {
    const { title, graph } = work.open();
    const name =
      title ||
      (graph.form === "edges"
        ? counted(graph.vertices.length, "vertex", "vertices")
        : graph.form === "picture"
          ? "A picture"
          : `A graph as ${graph.form}`);
    return `${name} · ${new Date(work.savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}`;
  } catch {
    return "Damaged work";
  }
}

export class Saving {
  private readonly autosave = new Autosave(
    { local: () => localStorage, session: () => sessionStorage },
    location.pathname,
  );
  /** Whether the document holds work that exists nowhere else. */
  private edited = false;
  private unsaved: Scene | undefined;
  private failed = false;
  private timer = 0;
  /** Set while this class itself opens something. */
  private restoring = false;

  constructor(private readonly app: App) {}

  /** A link wins over saved work, which stays saved. */
  start(): void {
    if (!this.openLink()) this.resume();
    this.app.store.subscribe((change) => this.onChange(change));
    addEventListener("hashchange", () => this.openLink());
    addEventListener("pagehide", () => this.flush());
    document.addEventListener("visibilitychange", () => this.flush());
    addEventListener("beforeunload", (event) => {
      this.flush();
      if (this.failed && this.edited) event.preventDefault();
    });
    byId("open").addEventListener("click", () => this.showList());
  }

  private restore(what: string, open: () => Scene): boolean {
    this.restoring = true;
    try {
      this.app.load(open());
      return true;
    } catch (error) {
      notify("restore", `${what} ${messageOf(error)}`.trim(), { error: true });
      return false;
    } finally {
      this.restoring = false;
    }
  }

  private openLink(): boolean {
    if (!/^#v/.test(location.hash) || !this.restore("", () => decodeScene(location.hash)))
      return false;
    if (this.autosave.list().some((work) => work.edited))
      notify("restore", "This is a shared scene. Your own work is kept under Open.");
    return true;
  }

  private resume(): boolean {
    const own = this.autosave.resume();
    const isOffline = byId(INLINED_SCENE) !== null;
    const work = own ?? (isOffline ? undefined : this.autosave.list()[0]);
    if (
      work &&
      this.restore("Your saved work could not be opened, and was left as it is.", work.open)
    ) {
      this.edited = own?.edited ?? false;
      return true;
    }
    this.autosave.branch();
    return isOffline && this.restore("", () => embeddedScene() as Scene);
  }

  private onChange(change: string): void {
    const { scene, store } = this.app;
    if (store.isBorrowed) return;
    if (change === "load") {
      this.flush();
      this.autosave.branch();
      this.edited =
        !this.restoring &&
        ![...LESSONS, ...Object.values(PHOTO_EXAMPLES)].some(
          (lesson) => lesson.graph === scene.graph,
        ) &&
        this.app.extentOf(scene.graph).vertices.length > 0;
    } else if (change !== "amend") {
      this.edited = true;
    }
    // Until it is edited, a link's scene is kept by the address itself.
    if (location.hash.startsWith("#v") && (this.restoring || (change === "amend" && !this.edited)))
      return;
    this.unsaved = scene;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.flush(), location.hash ? 0 : SAVE_DELAY_MS);
  }

  private flush(): void {
    if (!this.unsaved) return;
    const trouble = this.autosave.save(this.unsaved, this.edited);
    this.unsaved = undefined;
    if (!trouble) {
      dismiss("autosave");
      if (location.hash.startsWith("#v"))
        history.replaceState(null, "", location.pathname + location.search);
    } else if (!this.failed && this.edited) {
      notify("autosave", TROUBLE[trouble], {
        error: true,
        action: ["Download", () => downloadAs(this.app, savedScene)],
      });
    }
    this.failed = !!trouble && (this.edited || this.failed);
  }

  private showList(): void {
    this.flush();
    const works = this.autosave.list().filter((work) => work.edited);
    const rows = works.map((work) => {
      const label = describeWork(work);
      const open = (): void => {
        this.restore("That work could not be opened.", work.open);
        byId<HTMLDialogElement>("open-dialog").close();
      };
      const remove = (): void => {
        this.autosave.remove(work.key);
        this.showList();
      };
      return h(
        "li",
        {},
        button(label, open, "quiet"),
        iconButton("erase", `Delete ${label}`, remove),
      );
    });
    fill(
      byId("saved-work"),
      rows.length > 0 && h("h3", {}, "Saved in this browser"),
      rows.length > 0 && h("ul", { class: "saved" }, ...rows),
    );
  }
}
