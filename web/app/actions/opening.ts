// Actions that open another document. The document that was open is kept unchanged.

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

/** Opens a scene as a new document. Throws, and changes nothing, if the scene cannot be shown. */
const open = (app: App, scene: Scene, origin?: Origin): void =>
  show(app, app.store.create(scene, origin));

/**
 * Derives a file's revision id from its content, so that opening it twice does not add a second
 * entry to the saved work. A huge graph gets a random id instead.
 */
function stampOfFile(scene: Scene): Stamp {
  const { graph } = scene;
  const isHuge = graph.form === "edges" && graph.edges.length > MOST_DRAWN.edges;
  return freshStamp(isHuge ? undefined : digestOf(JSON.stringify(sceneToJson(scene))));
}

/** Opens an example, a generated graph or an empty one. It becomes saved work at its first edit. */
export function openExample(app: App, scene: Scene): void {
  if (app.offers.opening) open(app, scene);
}

/** Starts Play, the puzzle game, at the level that the user has reached. Its code loads on demand. */
export const startPlay = (app: App): Promise<void> =>
  app.host
    .loadPlay()
    .then((play) => play.openLevel(app))
    .catch((error) => app.notices.fail(error));

/** Opens a scene that was read from a file. Unlike an example, it is saved at once. */
export function openFile(app: App, scene: Scene, note?: string): void {
  if (app.offers.opening) open(app, scene, { stamp: stampOfFile(scene), note });
}

/** Replaces the scene of a file that was just opened with another interpretation of that file. */
export function reread(app: App, scene: Scene): void {
  if (!app.offers.opening || !app.offers.captioning) return;
  const { shown, current } = app.store;
  const isUntouched = shown === current && current.past.length === 0;
  batch(() => {
    commitOrThrow(app, scene);
    // Clear the undo history, so Undo leads to the previous document, not to the misread graph.
    if (isUntouched) current.restart(app.scene);
    app.framings++;
  });
}

/**
 * Opens a scene that an embed's URL or its host page asks for. This works whatever the embed's
 * permissions are, and cannot be undone.
 */
export function openForHost(app: App, scene: Scene, note?: string): void {
  open(app, scene, { note });
  app.store.current.openedFrom = undefined;
  app.store.left = undefined;
}

/** Decodes the scene in a link. Throws if the link is truncated or damaged. */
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

/** The scene of the user's previously open work, if the page should offer a shortcut back to it. */
export const lastWork = ({ store, activity, offers }: App): Scene | undefined =>
  activity || !offers.opening ? undefined : store.last?.scene;

export async function returnToLast(app: App): Promise<void> {
  const { last } = app.store;
  if (last) await returnTo(app, last.id);
}

export function forgetLast(app: App): void {
  app.store.left = undefined;
}
