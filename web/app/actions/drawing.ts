// Actions that edit the drawn graph. The pointer and the keyboard both use them.
import { batch } from "@preact/signals";
import type { Listing, Point, Scene } from "../../scene/scene.js";
import type { App, Selection } from "../app.js";
import * as edits from "../edits.js";
import { layOutByColor } from "../layout/by-color.js";
import { commit } from "./commit.js";
import { chooseTool, select } from "./controls.js";
import { showView } from "./viewing.js";

/**
 * Edits the drawn graph, if that is allowed and all vertices and edges in `targets` exist. Returns
 * whether it did.
 */
function editGraph(
  app: App,
  targets: Selection[],
  change: (scene: Scene, listing: Listing) => Scene,
  gesture?: string,
): boolean {
  const { listing } = app;
  const isOffered = app.offers.graphTools && !!listing && targets.every((each) => app.has(each));
  return commit(app, isOffered, (scene) => change(scene, listing as Listing), gesture);
}

/** Adds a vertex at a point. Returns its name, or undefined if the edit was refused. */
export function createVertex(app: App, at: Point): string | undefined {
  const name = edits.freshName(app.listing?.vertices ?? []);
  const isMade = editGraph(app, [], (scene, listing) => edits.addVertex(scene, listing, name, at));
  return isMade ? name : undefined;
}

export function moveVertex(app: App, name: string, to: Point, gesture?: string): void {
  editGraph(app, [[name]], (scene) => edits.moveVertex(scene, name, to), gesture);
}

/** Adds the edge between u and v, or selects it if it exists already. */
export function connect(app: App, u: string, v: string): void {
  const isThere = app.has([u, v]);
  if (editGraph(app, [[u], [v]], (scene, listing) => edits.addEdge(scene, listing, u, v)))
    select(app, isThere ? [u, v] : undefined);
}

export function remove(app: App, target: Selection): void {
  const [u, v] = target;
  editGraph(app, [target], (scene, listing) =>
    v === undefined
      ? edits.removeVertex(scene, listing, u)
      : edits.removeEdge(scene, listing, u, v),
  );
  // Clear a selection of what was just deleted. Otherwise a later vertex of the same name would
  // start out selected, and a tap would join it to another.
  if (!app.selection) select(app, undefined);
}

/**
 * Renames a vertex. Like `setWeight` and `renameColor`, it returns whether the typed value was
 * accepted.
 */
export const renameVertex = (app: App, from: string, to: string): boolean =>
  editGraph(app, [[from]], (scene, listing) => edits.renameVertex(scene, listing, from, to));

export const setWeight = (app: App, u: string, v: string, weight: number): boolean =>
  editGraph(app, [[u, v]], (scene, listing) => edits.setWeight(scene, listing, u, v, weight));

export function renameColor(app: App, from: string, to: string): boolean {
  const isDone = commit(app, app.offers.tapEdits, (scene) => edits.renameColor(scene, from, to));
  if (isDone) app.setControls({ color: to });
  return isDone;
}

export function addColor(app: App): void {
  const colors = edits.withNewColor(edits.colorsOnOffer(app.scene));
  if (commit(app, app.offers.newColor, (scene) => ({ ...scene, colors })))
    chooseTool(app, "paint", colors.at(-1));
}

/** Paints a vertex, or clears its color if it has that color already. */
export function paintVertex(app: App, name: string, color: string | undefined): void {
  const hasColor = color === undefined || edits.colorsOnOffer(app.scene).includes(color);
  commit(app, app.offers.tapPaints && hasColor && app.has([name]), (scene) => {
    const has = (scene.puzzle ?? scene.precoloring).get(name);
    return edits.paint(scene, name, has === color ? undefined : color);
  });
  // A win is announced in the Puzzle view, so open that view if the side column is closed.
  if (app.isWon && app.offers.exploring && !app.offers.column) showView(app, "puzzle");
}

/** Gives a vertex the next color as its precolor. After the last color it is free again. */
export function cyclePrecolor(app: App, name: string): void {
  const colors = edits.colorsOnOffer(app.scene);
  const given = app.scene.precoloring.get(name);
  const next = 1 + colors.indexOf(given ?? app.solving.outcome.coloring?.get(name) ?? "");
  const color = colors[given === undefined ? next % colors.length : next];
  commit(app, app.offers.tapCycles && app.has([name]), (scene) => edits.paint(scene, name, color));
}

/** Handles a tap at a point of the drawing. `target` is the vertex or edge there, if any. */
export function tapAt(app: App, target: Selection | undefined, at: Point): void {
  const { tool, color, selection, taps } = app;
  const vertex = target?.length === 1 ? target[0] : undefined;
  const isSelected =
    selection?.length === target?.length && selection?.every((name, end) => name === target?.[end]);
  if (taps) {
    if (vertex !== undefined) taps.tap(vertex);
  } else if (app.controls.isPlacing && selection) {
    if (vertex === undefined) moveVertex(app, selection[0], at);
    select(app, undefined);
  } else if (app.offers.tapCycles) {
    if (vertex !== undefined) cyclePrecolor(app, vertex);
  } else if (tool === "erase" && target) {
    remove(app, target);
  } else if (tool === "paint" && vertex !== undefined) {
    paintVertex(app, vertex, color);
  } else if (tool === "draw" && !target && !selection) {
    createVertex(app, at);
  } else if (tool === "draw" && vertex !== undefined && selection?.length === 1 && !isSelected) {
    connect(app, selection[0], vertex);
  } else {
    select(app, isSelected ? undefined : target);
  }
}

/** Recomputes the layout of the whole graph, as a single undo step. */
export function arrange(app: App): void {
  const { listing } = app;
  if (listing && editGraph(app, [], (scene) => ({ ...scene })))
    app.arranger.start(app.store.shown, listing, new Map());
}

/** Rearranges the vertices into one cluster for each color of the solver's answer. */
export function groupByColor(app: App): void {
  const { coloring } = app.solving.outcome;
  if (!coloring) return;
  const grouped = (scene: Scene, listing: Listing): Scene => ({
    ...scene,
    positions: layOutByColor(listing, coloring),
  });
  batch(() => editGraph(app, [], grouped) && app.framings++);
}

export function clearDrawing(app: App): void {
  editGraph(app, [], (scene) =>
    edits.withGraph(scene, { form: "edges", vertices: [], edges: [] }, []),
  );
}
