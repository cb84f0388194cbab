// A real App without a page: stand-ins for the browser's storages, and a solver on this thread.
import { load } from "happy-coloring";
import { App } from "../../build/web/app/app.js";
import * as play from "../../build/web/app/play.js";

export const happy = await load();

/** Web Storage, with room for so many characters. */
export class FakeStorage {
  items = new Map();

  constructor(entries = {}, room = Infinity) {
    this.room = room;
    for (const [key, value] of Object.entries(entries)) this.items.set(key, value);
  }

  get length() {
    return this.items.size;
  }

  get used() {
    return [...this.items].reduce((sum, [key, value]) => sum + key.length + value.length, 0);
  }

  key(at) {
    return [...this.items.keys()][at] ?? null;
  }

  getItem(key) {
    return this.items.get(key) ?? null;
  }

  /** As in a browser, a value that does not grow always fits. */
  setItem(key, value) {
    const growth = value.length - (this.items.get(key)?.length ?? -key.length);
    if (growth > 0 && this.used + growth > this.room)
      throw new DOMException("The storage is full.", "QuotaExceededError");
    this.items.set(key, value);
  }

  removeItem(key) {
    this.items.delete(key);
  }
}

export class FakeBulkStorage {
  items = new Map();

  async get(key) {
    return this.items.get(key);
  }

  async set(key, text) {
    await null;
    this.items.set(key, text);
  }

  async delete(key) {
    this.items.delete(key);
  }
}

/** Answers as a worker's client would, but on this thread. */
const clientHere = () =>
  new Proxy({}, { get: (_, name) => async (request) => happy[name](await request) });

/** Settings that are no storage go to the host. */
export function appOf({
  local = new FakeStorage(),
  session = new FakeStorage(),
  bulk = new FakeBulkStorage(),
  ...host
} = {}) {
  return new App(happy, {
    permission: "all",
    isEmbedded: false,
    storages: { local: () => local, session: () => session, bulk },
    path: "/",
    createClient: clientHere,
    loadLessons: () => import("../../build/web/app/lessons.js"),
    loadPlay: async () => play,
    wantsMotion: () => false,
    tell() {},
    download() {},
    ...host,
  });
}

/** Resolves once all promises that wait only for each other have. */
export const settled = () => new Promise((resolve) => setImmediate(resolve));

/** The scene that an app opens from a slot with this text. */
export async function sceneInSlot(text, bulk) {
  const key = "happy-coloring/work/frozen";
  const app = appOf({ local: new FakeStorage({ [key]: text }), bulk });
  return (await app.store.findInSlot(key)).scene;
}
