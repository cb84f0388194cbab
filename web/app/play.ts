// Play, a game that is a series of puzzles. Each level is a document with a link such as "#play/7",
// and is not listed among the saved work.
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
    // Storage is blocked, so no seed can be saved. Take one from the clock, so that a puzzle whose
    // answer was revealed does not come up again.
    return { level: 1, seed: Date.now() };
  }
}

function writeRecord(app: App, change: Partial<PlayRecord>): void {
  try {
    app.host.storages.local().setItem(PLAY_KEY, recordToText({ ...readRecord(app), ...change }));
  } catch {
    // A failed save does no harm for now: the URL still names the level.
  }
}

/** The number of the level that is shown, if any. */
export function levelShown(app: App): number | undefined {
  const address = app.isLevel ? readAddress(app.store.current.link) : undefined;
  return address?.kind === "play" ? address.level : undefined;
}

/**
 * Creates the document for a level. All players get the same puzzles, until they reveal an answer
 * and so change their seed.
 */
export function createLevel(app: App, level = readRecord(app).level, id?: string): Work {
  const scene = puzzleAt(app.happy, level, readRecord(app).seed);
  return app.store.create(scene, { id, link: linkToLevel(level) });
}

/** Opens a level. One that was already started in this tab resumes where it was left. */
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

/** Leaves Play, and returns to the document that was open before it. */
export function leavePlay(app: App): void {
  if (!app.isLevel) return;
  const { store } = app;
  store.show(store.works.findLast(({ isLevel }) => !isLevel) ?? store.create(OPENING_SCENE));
}

/** If the shown level is won, records that the player has reached the next one. */
export function recordWin(app: App): void {
  const level = levelShown(app);
  if (level && app.isWon && level >= readRecord(app).level) writeRecord(app, { level: level + 1 });
}

/**
 * Reveals the level's optimum. So that the player cannot win by copying it, this clears the undo
 * history and changes the seed, which gives the level a new puzzle.
 */
export function revealLevel(app: App): void {
  if (!app.isLevel || !app.scene.puzzle) return;
  app.store.current.restart({ ...app.scene, puzzle: null });
  writeRecord(app, { seed: readRecord(app).seed + 1 });
}
