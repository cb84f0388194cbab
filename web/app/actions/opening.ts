// Putting another document on the stage. The one that was there stays as it is.

import { batch } from "@preact/signals";
import { decodeScene } from "../../formats/link.js";
import { sceneToJson } from "../../formats/scene-file.js";
import { MOST_DRAWN } from "../../scene/extent.js";
import { digestOf } from "../../scene/ids.js";
import type { Scene } from "../../scene/scene.js";
import { messageOf } from "../../solver/request.js";
import type { App } from "../app.js";
import type { SavedRow } from "../saving/saved-list.js";
import { freshStamp, type Origin, type Stamp, type Work } from "../saving/work.js";
import { commitOrThrow } from "./commit.js";

function show(app: App, work: Work): void {
  const { id } = app.store.current;
  batch(() => {
    app.activity?.makeWayFor(work.scene);
    if (work.id !== id) work.openedFrom = id;
    app.store.show(work);
    app.setControls({ showsWays: false });
  });
}

/** Throws, and leaves the page as it was, if the scene cannot be shown. */
const open = (app: App, scene: Scene, origin?: Origin): void =>
  show(app, app.store.create(scene, origin));

/** A file's content names its revision, so opening it again adds no row. */
function stampOfFile(scene: Scene): Stamp {
  const { graph } = scene;
  const isHuge = graph.form === "edges" && graph.edges.length > MOST_DRAWN.edges;
  return freshStamp(isHuge ? undefined : digestOf(JSON.stringify(sceneToJson(scene))));
}

/** An example, a generated graph or an empty one. It becomes saved work with its first edit. */
export function openExample(app: App, scene: Scene): void {
  if (app.offers.opening) open(app, scene);
}

/** Opens the level that the person has reached. The code of Play loads only now. */
export const startPlay = (app: App): Promise<void> =>
  app.host
    .loadPlay()
    .then((play) => play.openLevel(app))
    .catch((error) => app.notices.fail(error));

/** A file is saved at once. */
export function openFile(app: App, scene: Scene, note?: string): void {
  if (app.offers.opening) open(app, scene, { stamp: stampOfFile(scene), note });
}

/** Another reading of the file that has just been opened takes the place of the first. */
export function reread(app: App, scene: Scene): void {
  if (!app.offers.opening || !app.offers.captioning) return;
  const { shown, current } = app.store;
  const isUntouched = shown === current && current.past.length === 0;
  batch(() => {
    commitOrThrow(app, scene);
    // Undo then leads to the graph before, and not to a wrong reading.
    if (isUntouched) current.restart(app.scene);
    app.framings++;
  });
}

/** What an embed's address or its host names. No option of the embed forbids it, and no Undo leads back. */
export function openForHost(app: App, scene: Scene, note?: string): void {
  open(app, scene, { note });
  app.store.current.openedFrom = undefined;
  app.store.left = undefined;
}

/** The scene in a link. Throws if it is cut or damaged. */
export const readLink = (app: App, link: string) =>
  app.store.salvaging((readScene) => decodeScene(link, readScene));

function tellLoss(app: App, error: unknown): void {
  app.notices.fail(`That work could not be opened. ${messageOf(error)}`, "restore");
}

export async function openSaved(app: App, { keys, unsavedId }: SavedRow): Promise<void> {
  const { store } = app;
  try {
    const work = (unsavedId && store.atHand(unsavedId)) || (await store.findInSlot(keys[0] ?? ""));
    if (app.offers.opening) show(app, work);
  } catch (error) {
    tellLoss(app, error);
  }
}

/** Shows a document that this tab has shown before. */
export async function returnTo(
  app: App,
  id: string,
  onFound?: (work: Work) => void,
): Promise<void> {
  const { store } = app;
  try {
    const work = store.atHand(id) ?? (await store.find(id));
    if (!work) throw new Error("It is no longer saved.");
    if (app.activity || !app.offers.opening) return;
    onFound?.(work);
    store.show(work);
  } catch (error) {
    tellLoss(app, error);
  }
}

/** The scene of the person's work that was open last, where one tap leads back to it. */
export const lastWork = ({ store, activity, offers }: App): Scene | undefined =>
  activity || !offers.opening ? undefined : store.last?.scene;

export async function returnToLast(app: App): Promise<void> {
  const { last } = app.store;
  if (last) await returnTo(app, last.id);
}

export function forgetLast(app: App): void {
  app.store.left = undefined;
}
