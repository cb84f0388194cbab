// One computer with its model: time, changing tabs, and what the saved lists must hold.
import assert from "node:assert/strict";
import { Computer } from "./computer.mjs";
import { contentOf, draftOf } from "./contents.mjs";
import { Model } from "./model.mjs";
import { readerOf } from "./page.mjs";

export class World {
  computer = new Computer();
  model = new Model(this.computer);
  reader = readerOf(this.computer);
  /** The contents of the saved list when it was last read, and the storage's at that time. */
  listed = [];
  drafted = [];
  stored = "";
  /** The pages that have told the person that they cannot save. */
  warned = { graphs: new WeakSet(), drafts: new WeakSet() };

  get tab() {
    return this.computer.front;
  }

  get app() {
    return this.tab.page.app;
  }

  /** Lets time pass. All work must then be saved, or the person warned. */
  async rest() {
    await this.computer.wait();
    await this.checkSaved();
  }

  /** Nobody changes tabs faster than the page saves. */
  async leaveTab() {
    await this.rest();
    this.tab.page.hide();
  }

  enterTab(tab) {
    this.computer.front = tab;
    if (tab.hears === "never") tab.hear();
  }

  async closeTab() {
    this.computer.closeTab(this.tab);
    await this.checkUnloaded(["graphs", "drafts"]);
  }

  /** A reload keeps graphs that the storage has refused, but no such draft. */
  async reload() {
    this.tab.unload();
    await this.checkUnloaded(["drafts"]);
    await this.tab.load();
  }

  async checkUnloaded(names) {
    const { tab, model } = this;
    await this.read();
    for (const name of names) {
      const listed = name === "graphs" ? this.listed : this.drafted;
      const lost = model[name].compare(listed).find((debt) => debt.tab === tab);
      const wasWarned = tab.askedToStay || this.warned[name].has(tab.page);
      assert.ok(!lost || wasWarned, `A ${model[name].noun} is lost with its tab: ${lost?.content}`);
      model[name].forgive(tab);
    }
  }

  noteWarnings({ page }) {
    for (const { topic } of page.look().notices) {
      if (topic === "autosave") this.warned.graphs.add(page);
      if (topic.startsWith("draft")) this.warned.drafts.add(page);
    }
  }

  async read() {
    const { local, bulk } = this.computer;
    const stored = [...local.items.values(), ...bulk.keys()].join();
    if (stored === this.stored) return;
    const scenes = await this.reader.scenes();
    for (const scene of scenes)
      assert.notEqual(typeof scene, "string", `Saved work cannot be opened. ${scene}`);
    this.listed = scenes.map(contentOf);
    this.drafted = this.reader.drafts().map(draftOf);
    this.stored = stored;
  }

  async checkSaved() {
    const { computer, model } = this;
    const { graphs, drafts } = model;
    for (const tab of computer.tabs) this.noteWarnings(tab);
    await this.read();
    const missing = graphs.compare(this.listed);
    for (const tab of new Set(missing.map((debt) => debt.tab))) {
      const own = missing.filter((debt) => debt.tab === tab).map(({ content }) => content);
      assert.ok(this.warned.graphs.has(tab.page), `A graph is not saved, with no warning: ${own}`);
      const scenes = (await tab.page.rows()).map(({ content }) => content);
      const inTab = scenes.filter((scene) => typeof scene !== "string").map(contentOf);
      for (const content of own)
        assert.ok(inTab.includes(content), `A graph is lost from its own tab: ${content}`);
    }
    for (const { tab, content } of drafts.compare(this.drafted)) {
      assert.ok(
        this.warned.drafts.has(tab.page),
        `A draft is not saved, with no warning: ${content}`,
      );
    }
    if (drafts.unsaved.length === 0) drafts.close(this.drafted);
    const rows = this.listed.length;
    assert.ok(
      rows <= graphs.pieces,
      `The list has ${rows} rows for ${graphs.pieces} pieces of work.`,
    );
    const isQuiet = computer.tabs.every(
      ({ hasNews, page }) =>
        !hasNews && !page.look().notices.some(({ topic }) => topic === "autosave"),
    );
    if (isQuiet && graphs.unsaved.length === 0 && !computer.isTroubled) graphs.close(this.listed);
  }
}
