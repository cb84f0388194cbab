// Moves that put another document on the stage, and those in the saved list.
import assert from "node:assert/strict";
import * as actions from "../../../../build/web/app/actions.js";
import { leavePlay, openLevel, revealLevel } from "../../../../build/web/app/play.js";
import { deleteSaved } from "../../../../build/web/app/saving/saved-list.js";
import { GRAPHS, PHOTOS, pick } from "../samples.mjs";

const isFullPage = ({ tab }) => !tab.isEmbedded;

const opening = (weight, action, scenes, isFile) => ({
  weight,
  run({ app }, a) {
    const scene = pick(scenes, a);
    action(app, scene);
    return { opens: { scene, isFile } };
  },
});

const traveling = (weight, action) => ({
  weight,
  async run({ app }) {
    await action(app);
    return { returns: true, undoes: true };
  },
});

const withRow = (weight, act) => ({
  weight,
  when: isFullPage,
  async run(world, a) {
    const row = pick(await world.tab.page.rows(), a);
    return row && typeof row.content !== "string" ? act(world, row) : undefined;
  },
});

/** A level that this tab has begun is taken up again. */
const playing = (weight, action) => ({
  weight,
  async run({ app, model, tab }, a) {
    const known = new Set(model.of(tab).byId.keys());
    await action(app, a);
    const { id, scene } = app.store.current;
    assert.equal(app.isLevel, !tab.isEmbedded);
    return known.has(id) ? { returns: true } : { opens: { scene } };
  },
});

export const OPENING_MOVES = {
  openExample: opening(5, actions.openExample, GRAPHS),
  openFile: opening(2, actions.openFile, GRAPHS, true),
  startPlay: playing(1, (app) => actions.startPlay(app)),
  openLevel: playing(1, (app, a) => openLevel(app, 1 + (a % 3))),
  leavePlay: {
    weight: 1,
    when: ({ app }) => app.isLevel,
    run({ app, model, tab }) {
      const known = new Set(model.of(tab).byId.keys());
      leavePlay(app);
      const { id, scene } = app.store.current;
      assert.equal(app.isLevel, false);
      return known.has(id) ? { returns: true } : { opens: { scene } };
    },
  },
  revealLevel: {
    weight: 2,
    when: ({ app }) => app.isLevel,
    edits: { solving: ["puzzle"] },
    run: ({ app }) => revealLevel(app),
  },
  reread: {
    weight: 1,
    edits: { settings: "all" },
    run: ({ app }, a) => actions.reread(app, pick(GRAPHS, a)),
  },
  undo: traveling(6, actions.undo),
  redo: traveling(4, actions.redo),
  returnTo: {
    weight: 1,
    async run({ app, model, tab }, a) {
      await actions.returnTo(app, pick([...model.of(tab).byId.keys(), "unknown"], a));
      return { returns: true };
    },
  },
  returnToLast: {
    weight: 2,
    async run({ app }) {
      await actions.returnToLast(app);
      return { returns: true };
    },
  },
  forgetLast: { weight: 1, run: ({ app }) => actions.forgetLast(app) },
  openSaved: withRow(4, async ({ app }, row) => {
    await actions.openSaved(app, row);
    return { opens: { scene: row.content, isRow: true } };
  }),
  deleteRow: withRow(2, ({ app, model, tab }, row) => {
    tab.page.deleted = { scene: row.content, restore: deleteSaved(app, row) };
    model.deleted(tab, row.content);
  }),
  bringBackRow: {
    weight: 6,
    when: ({ tab }) => tab.page.deleted,
    run({ model, tab }) {
      tab.page.deleted.restore();
      model.broughtIn(tab, tab.page.deleted.scene);
      tab.page.deleted = undefined;
    },
  },
  openForHost: {
    weight: 3,
    when: ({ tab }) => tab.isEmbedded,
    run({ app }, a) {
      const scene = pick([...GRAPHS, ...PHOTOS], a);
      actions.openForHost(app, scene);
      return { opens: { scene }, isImposed: true };
    },
  },
};

export const OPENING_PHOTOS = { openPhoto: opening(2, actions.openFile, PHOTOS, true) };
