// Implements the app's `Host` and `Browser` interfaces with the browser's APIs.
import type { App } from "../../app/app.js";
import type { Browser, History } from "../../app/history.js";
import type { BulkStorage, Host } from "../../app/host.js";
import { sceneToJson } from "../../formats/scene-file.js";
import { createClient } from "../../solver/client.js";
import { loadLessonViews } from "../lessons/doors.js";
import { download } from "../sharing/download.js";
import { tellHost } from "../sharing/host.js";
import type { Shell } from "../widgets/shell.js";

function indexedStorage(): BulkStorage {
  let opened: Promise<BulkStorage> | undefined;
  async function open(): Promise<BulkStorage> {
    const { createStore, get, set, del } = await import("idb-keyval");
    const table = createStore("happy-coloring", "pixels");
    return {
      get: (key) => get(key, table),
      set: (key, text) => set(key, text, table),
      delete: (key) => del(key, table),
    };
  }
  function use(): Promise<BulkStorage> {
    opened ??= open();
    // If the storage library failed to load, let the next call try again.
    opened.catch(() => {
      opened = undefined;
    });
    return opened;
  }
  return {
    get: async (key) => (await use()).get(key),
    set: async (key, text) => (await use()).set(key, text),
    delete: async (key) => (await use()).delete(key),
  };
}

export function hostOf(shell: Shell, hosting: Pick<Host, "permission" | "isEmbedded">): Host {
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  return {
    ...hosting,
    storages: { local: () => localStorage, session: () => sessionStorage, bulk: indexedStorage() },
    path: location.pathname,
    createClient,
    loadLessons: async () => (await shell.load(loadLessonViews)).lessons,
    loadPlay: async () => (await import("../panels/all-views.js")).play,
    wantsMotion: () => !reducedMotion.matches,
    tell: tellHost,
    download(work) {
      if ("steps" in work) void loadLessonViews().then((part) => part.downloadLessonFile(work));
      else {
        const text = `${JSON.stringify(sceneToJson(work))}\n`;
        download(work.title, ".json", new Blob([text], { type: "application/json" }));
      }
    },
  };
}

export const browserOf = (shell: Shell): Browser => ({
  get entry() {
    return history.state;
  },
  get hash() {
    return location.hash;
  },
  write(how, entry, hash) {
    // In an iframe, replace instead of pushing: new entries would hijack the host
    // page's Back button.
    const adds = how === "push" && top === self;
    try {
      const address = location.href.replace(/#.*/s, "") + hash;
      history[adds ? "pushState" : "replaceState"](entry, "", address);
    } catch {
      // Ignore a failure: browsers refuse history changes in some sandboxes, or when they
      // are too frequent.
    }
  },
  forward: () => history.forward(),
  uncover: () => shell.uncover(),
});

/** Saves before the tab is hidden or closed, and picks up what other tabs have saved. */
export function listenToBrowser(app: App, visits: History | undefined): void {
  addEventListener("pagehide", () => app.flush());
  addEventListener("beforeunload", (event) => app.flush() && event.preventDefault());
  addEventListener("storage", () => app.catchUp());
  // A frozen or back/forward-cached page misses storage events, so catch up when it is shown again.
  document.addEventListener("visibilitychange", () =>
    document.hidden ? app.flush() : app.catchUp(),
  );
  // popstate also fires when a link to a #fragment of this page is followed.
  addEventListener("popstate", () => visits?.arrive());
}
