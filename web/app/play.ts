// Play: a run of puzzles. Each level is a document with the link "#play/7", and is no saved work.
import { batch } from "@preact/signals";
import { readAddress } from "../formats/address.js";
import { PLAY_KEY, type PlayRecord, recordFromText, recordToText } from "../formats/play-record.js";
import { puzzleAt } from "../play/levels.js";
import { withView } from "../scene/view-state.js";
import type { App } from "./app.js";
import { OPENING_SCENE } from "./opening-scene.js";
import type { Work } from "./saving/work.js";

const linkToLevel = (level: number): string => `#play/${level}`;

function readRecord({ host }: App): PlayRecord {
  try {
    return recordFromText(host.storages.local().getItem(PLAY_KEY));
  } catch {
    // With no memory of what was revealed, any puzzle but the same one will do.
    return { level: 1, seed: Date.now() };
  }
}

function writeRecord(app: App, change: Partial<PlayRecord>): void {
  try {
    app.host.storages.local().setItem(PLAY_KEY, recordToText({ ...readRecord(app), ...change }));
  } catch {
    // The address still names the level, so the run goes on.
  }
}

/** The level on the stage, if one is. */
export function levelShown(app: App): number | undefined {
  const address = app.isLevel ? readAddress(app.store.current.link) : undefined;
  return address?.kind === "play" ? address.level : undefined;
}

/** Everyone gets the same puzzle, until they reveal one. */
export function createLevel(app: App, level = readRecord(app).level, id?: string): Work {
  const scene = puzzleAt(app.happy, level, readRecord(app).seed);
  return app.store.create(scene, { id, link: linkToLevel(level) });
}

/** A level that has been begun in this tab goes on where it was left. */
export function openLevel(app: App, level = readRecord(app).level): void {
  const { store, host } = app;
  if (host.isEmbedded) return;
  const last = store.works.findLast(({ link }) => link === linkToLevel(level));
  const work = last?.isLevel && last.scene.puzzle ? last : createLevel(app, level);
  batch(() => {
    app.activity?.end();
    store.show(work);
    work.amend(withView(work.scene, "puzzle"));
    app.setControls({ showsWays: false });
  });
}

/** Returns to what was on the stage before the run. */
export function leavePlay(app: App): void {
  if (!app.isLevel) return;
  const { store } = app;
  store.show(store.works.findLast(({ isLevel }) => !isLevel) ?? store.create(OPENING_SCENE));
}

/** Remembers that the level on the stage is won, if it is. */
export function recordWin(app: App): void {
  const level = levelShown(app);
  if (level && app.isWon && level >= readRecord(app).level) writeRecord(app, { level: level + 1 });
}

/** Shows the optimum. Copying it would be no win, so no Undo leads back and the level gets a new puzzle. */
export function revealLevel(app: App): void {
  if (!app.isLevel || !app.scene.puzzle) return;
  app.store.current.restart({ ...app.scene, puzzle: null });
  writeRecord(app, { seed: readRecord(app).seed + 1 });
}
