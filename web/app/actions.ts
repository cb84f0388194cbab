// What the person can do, the same for pointer and keyboard.
import { type Goal, haveSameGoal, withGoal } from "../scene/goal.js";
import { type Point, photoOf } from "../scene/scene.js";
import type { App, Selection } from "./app.js";
import { addEdge, addVertex, freshName, paint, removeEdge, removeVertex } from "./edits.js";
import type { ViewName } from "./view-catalog.js";

export function remove(app: App, [u, v]: Selection): void {
  const { scene, listing } = app;
  if (!listing || !app.offers.tapEdits) return;
  app.store.edit(
    v === undefined ? removeVertex(scene, listing, u) : removeEdge(scene, listing, u, v),
  );
}

export function createVertex(app: App, at: Point): string | undefined {
  const { scene, listing } = app;
  if (!listing || !app.offers.tapEdits) return undefined;
  const name = freshName(listing.vertices);
  app.store.edit(addVertex(scene, listing, name, at));
  return name;
}

/** Adds the edge, or selects it if it is there. */
export function connect(app: App, u: string, v: string): void {
  const { scene, listing } = app;
  if (!listing || !app.offers.tapEdits) return;
  const next = addEdge(scene, listing, u, v);
  app.store.edit(next);
  app.set({ selection: next === scene ? [u, v] : undefined });
}

/** Painting a vertex in the color that it has clears it. */
export function paintVertex(app: App, name: string, color: string | undefined): void {
  const { scene } = app;
  if (!app.offers.tapPaints) return;
  const has = (scene.puzzle ?? scene.precoloring).get(name);
  app.store.edit(paint(scene, name, has === color ? undefined : color));
}

/** A tap on a vertex, an edge, or nothing at a point. */
export function useTool(app: App, target: Selection | undefined, at: Point): void {
  const { tool } = app;
  const { color, selection } = app.controls;
  const [u, v] = target ?? [];
  const isSelected =
    selection?.length === target?.length && selection?.every((name, end) => name === target?.[end]);
  if (app.taps) {
    if (u !== undefined && v === undefined) app.taps.tap(u);
  } else if (tool === "erase" && target) {
    remove(app, target);
  } else if (tool === "paint" && u !== undefined && v === undefined) {
    paintVertex(app, u, color);
  } else if (tool === "draw" && !target && !selection) {
    createVertex(app, at);
  } else if (
    tool === "draw" &&
    u !== undefined &&
    v === undefined &&
    selection?.length === 1 &&
    !isSelected
  ) {
    connect(app, selection[0], u);
  } else {
    app.set({ selection: isSelected ? undefined : target });
  }
}

/**
 * Opens a view, or closes the panel. Starting a puzzle is an edit. Only the student ends it, so
 * that no click elsewhere shows the optimum.
 */
export function showView(app: App, name: ViewName | undefined): void {
  const { scene, store } = app;
  const view = name === undefined ? null : { name, step: 0 };
  const startsPuzzle = name === "puzzle" && !scene.puzzle && !photoOf(scene);
  if (startsPuzzle) store.edit({ ...scene, view, puzzle: new Map() });
  else if (name !== scene.view?.name) store.amend({ ...scene, view });
  app.set({ showsWays: false, writer: app.controls.writer && (name ? "explore" : "write") });
}

/** Puts the list of views in the column. */
export function showWays(app: App): void {
  showView(app, undefined);
  app.set({ showsWays: true, writer: app.controls.writer && "explore" });
}

/** Makes an expression the scene's graph, and opens the tables on it. */
export function runExpression({ scene, store }: App, expression: string): void {
  const view = { name: "clique-width", step: 0 };
  store.edit({ ...scene, graph: { form: "expression", expression }, view });
}

/** The open view's step is kept in the scene, so that a link opens on it. */
export function showStep({ scene, store }: App, step: number): void {
  if (scene.view && scene.view.step !== step)
    store.amend({ ...scene, view: { ...scene.view, step } });
}

/** An edit, so that undo brings the student's colors back. */
export function leavePuzzle({ scene, store }: App): void {
  store.edit({ ...scene, puzzle: null });
}

/** The edits of one gesture, such as a drag of the slider, undo as one. */
export function setGoal({ scene, store }: App, goal: Goal, gesture?: string): void {
  if (!haveSameGoal(scene, goal)) store.edit(withGoal(scene, goal), gesture);
}
