// A stand-in browser: storages that its tabs share, and for each tab a history of entries.
import { mock } from "node:test";
import { FakeStorage, settled } from "../apps.mjs";
import { Page } from "./page.mjs";

/** Enough for a few calls of the solver, a transfer of pixels, and the saves that follow. */
const PAUSES_MS = [20, 20, 20, 150, 400, 200, 400];

const later = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export class Computer {
  local = new FakeStorage();
  bulk = new Map();
  tabs = [];
  /** The tab that the person uses. */
  front;
  isBlocked = false;
  bulkFails = false;
  lessonsFail = false;
  /** The solver runs out of time before it has a proof. */
  isHasty = false;

  get isTroubled() {
    return this.isBlocked || this.local.room < Infinity;
  }

  async openTab(settings) {
    this.front = new Tab(this, settings);
    this.tabs.push(this.front);
    await this.front.load();
  }

  closeTab(tab) {
    tab.unload();
    this.tabs = this.tabs.filter((each) => each !== tab);
  }

  /** Lets time pass. The test runner's timers must be mocked. */
  async wait(meanwhile = () => {}) {
    await settled();
    for (const ms of PAUSES_MS) {
      mock.timers.tick(ms);
      await settled();
      this.deliver();
      meanwhile();
    }
  }

  deliver() {
    for (const tab of this.tabs) if (tab.hears === "at once") tab.hear();
  }

  /** What one page may use. Once it is gone, it reaches nothing. */
  storagesFor(tab, isLive) {
    const writing =
      (method) =>
      (key, ...rest) => {
        const before = this.local.getItem(key);
        this.local[method](key, ...rest);
        if (this.local.getItem(key) !== before)
          for (const other of this.tabs) other.hasNews ||= other !== tab;
      };
    const { local } = this;
    const shared = {
      get length() {
        return local.length;
      },
      key: (at) => local.key(at),
      getItem: (key) => local.getItem(key),
      setItem: writing("setItem"),
      removeItem: writing("removeItem"),
    };
    const reach = (storage, isBlocked) => {
      if (isBlocked || !isLive()) throw new DOMException("Access is denied.", "SecurityError");
      return storage;
    };
    // A database takes requests in turn, so a read waits for the writes before it.
    const inBulk = (act, takesTime) => async (key, text) => {
      if (this.bulkFails || !isLive()) throw new Error("There is no database.");
      const result = act(key, text);
      if (takesTime) await later(150);
      return isLive() ? result : new Promise(() => {});
    };
    return {
      local: () => reach(shared, this.isBlocked),
      session: () => reach(tab.session),
      bulk: {
        get: inBulk((key) => this.bulk.get(key)),
        set: inBulk((key, text) => void this.bulk.set(key, text), true),
        delete: inBulk((key) => void this.bulk.delete(key)),
      },
    };
  }
}

/** It is also the `Browser` that a page's history writes to. */
class Tab {
  session = new FakeStorage();
  at = 0;
  hasNews = false;
  hasDialog = false;
  /** Storage events come "at once", "late" (after its next move), or "never". */
  hears = "at once";
  permission = "all";
  isEmbedded = false;
  /** The trips that have been asked for. A browser makes each in a later task. */
  trips = [];

  constructor(computer, { hash = "", ...settings } = {}) {
    this.computer = computer;
    this.entries = [{ state: null, hash }];
    Object.assign(this, settings);
  }

  get here() {
    return this.entries[this.at];
  }

  get entry() {
    return this.here.state;
  }

  get hash() {
    return this.here.hash;
  }

  write(how, state, hash) {
    if (how === "push") this.entries.splice(++this.at, Infinity, {});
    Object.assign(this.here, { state: { ...state }, hash });
  }

  forward() {
    this.trips.push(1);
  }

  uncover() {
    const { hasDialog } = this;
    this.hasDialog = false;
    return hasDialog;
  }

  async load() {
    [this.hasNews, this.hasDialog] = [false, false];
    this.page = new Page(this);
    await this.page.start();
  }

  unload() {
    this.askedToStay = this.page.close();
  }

  async reload() {
    this.unload();
    await this.load();
  }

  async go(change) {
    for (this.trips.push(change); this.trips.length > 0; ) {
      const to = this.at + this.trips.shift();
      if (!this.entries[to]) continue;
      this.at = to;
      await this.page.arrive();
    }
  }

  async follow(hash) {
    this.entries.splice(++this.at, Infinity, { state: null, hash });
    await this.page.arrive();
  }

  hear() {
    const { hasNews } = this;
    this.hasNews = false;
    if (hasNews) this.page.catchUp();
  }

  /** What a duplicate starts with. */
  get copy() {
    return {
      session: new FakeStorage(Object.fromEntries(this.session.items)),
      entries: this.entries.map((entry) => ({ ...entry })),
      at: this.at,
    };
  }
}
