// Ties autosave to the document.
import { signal } from "@preact/signals";
import type { App } from "../../app/app.js";
import { Autosave, type SavedWork } from "../../app/autosave.js";
import { LESSONS } from "../../app/gallery.js";
import { decodeScene } from "../../formats/link.js";
import { sceneFromJson } from "../../formats/scene-file.js";
import { savedScene } from "../../formats/write/saved-scene.js";
import { PHOTO_EXAMPLES } from "../../photo/examples.js";
import type { Scene } from "../../scene/scene.js";
import { messageOf } from "../../solver/request.js";
import { downloadAs } from "../sharing/download.js";
import { CARRIED } from "../sharing/offline-page.js";
import { dismiss, notify } from "../widgets/notices.js";

const SAVE_DELAY_MS = 300;
const TROUBLE = {
  blocked: "This browser does not let the page save, so your work will be gone when you leave.",
  full: "The browser's storage is full, so your latest work is not saved. Delete old work under Open, or download this.",
};

export class Saving {
  /** The fragment that keeps a link's scene until it is edited, or "". */
  readonly link = signal("");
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
    if (!this.openLink(location.hash)) this.resume();
    this.app.store.subscribe((change) => this.onChange(change));
    addEventListener("pagehide", () => this.flush());
    document.addEventListener("visibilitychange", () => this.flush());
    addEventListener("beforeunload", (event) => {
      this.flush();
      if (this.failed && this.edited) event.preventDefault();
    });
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

  openLink(fragment: string): boolean {
    if (!fragment.startsWith("#v")) return false;
    this.link.value = fragment;
    if (!this.restore("", () => decodeScene(fragment))) return false;
    if (this.autosave.list().some((work) => work.edited))
      notify("restore", "This is a shared scene. Your own work is kept under Open.");
    return true;
  }

  private resume(): boolean {
    const own = this.autosave.resume();
    const carried = CARRIED.scene;
    const work = own ?? (carried ? undefined : this.autosave.list()[0]);
    if (
      work &&
      this.restore("Your saved work could not be opened, and was left as it is.", work.open)
    ) {
      this.edited = own?.edited ?? false;
      return true;
    }
    this.autosave.branch();
    return !!carried && this.restore("", () => sceneFromJson(JSON.parse(carried)));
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
    const link = this.link.peek();
    if (link && (this.restoring || (change === "amend" && !this.edited))) return;
    this.unsaved = scene;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.flush(), link ? 0 : SAVE_DELAY_MS);
  }

  private flush(): void {
    if (!this.unsaved) return;
    const trouble = this.autosave.save(this.unsaved, this.edited);
    this.unsaved = undefined;
    if (!trouble) {
      dismiss("autosave");
      this.link.value = "";
    } else if (!this.failed && this.edited) {
      notify("autosave", TROUBLE[trouble], {
        error: true,
        action: ["Download", () => downloadAs(this.app, savedScene)],
      });
    }
    this.failed = !!trouble && (this.edited || this.failed);
  }

  /** The work that has been edited, the latest first. */
  list(): SavedWork[] {
    this.flush();
    return this.autosave.list().filter((work) => work.edited);
  }

  reopen(work: SavedWork): void {
    this.link.value = "";
    this.restore("That work could not be opened.", work.open);
  }

  remove(work: SavedWork): void {
    this.autosave.remove(work.key);
  }
}
