// Actions that choose the current tool, color or selection. None of them edits the graph.
import { batch } from "@preact/signals";
import type { Overlay } from "../../drawing/overlay.js";
import { withViewState } from "../../scene/view-state.js";
import type { App, Selection, Taps, Tool } from "../app.js";
import { amend } from "./commit.js";

export function select(app: App, selection: Selection | undefined): void {
  const { view } = app.offers;
  if (selection && !app.has(selection)) return;
  const vertex = view?.keepsVertex && selection?.length === 1 ? selection[0] : undefined;
  batch(() => {
    app.setControls({ selection: vertex === undefined ? selection : undefined, isPlacing: false });
    if (view?.keepsVertex && vertex !== app.viewState.vertex)
      amend(app, withViewState(app.scene, view.name, { vertex, choice: undefined }));
  });
}

export const moveCursor = (app: App, cursor: string | undefined, edgeTo?: string): void =>
  app.setControls({ cursor, edgeTo });

export const announce = (app: App, words: string): void =>
  app.setControls({ announcement: { words } });

/** Toggles the mode in which the next tap moves the selected vertex, an alternative to dragging. */
export const togglePlacing = (app: App): void =>
  app.setControls({
    isPlacing: app.offers.graphTools && app.selection?.length === 1 && !app.controls.isPlacing,
  });

/** Chooses a tool and a color. The paint tool with no color is the eraser. */
export function chooseTool(app: App, tool: Tool, color: string | undefined): void {
  const { tapPaints, graphTools } = app.offers;
  if (tool !== "move" && !(tool === "paint" ? tapPaints : graphTools)) return;
  app.setControls({ tool, color });
  select(app, undefined);
}

/**
 * The Edit button: toggles whether taps change the graph where they are normally locked, as when a
 * view is using the drawing.
 */
export function toggleEditing(app: App): void {
  const isUnlocked = app.offers.editButton && !app.controls.isUnlocked;
  batch(() => {
    if (isUnlocked) showTools(app);
    app.setControls({ isUnlocked });
  });
}

/** Leaves the simplified first screen, and shows the editing tools. */
export function showTools(app: App): void {
  if (app.activity) return;
  batch(() => {
    // Clear the selection, or the next tap on a vertex would draw an edge from the selected one.
    if (app.offers.firstScreen) select(app, undefined);
    app.store.current.showsTools = true;
  });
}

/** Shows a view's overlay on the drawing. Returns a function that removes it. */
export function lendOverlay(app: App, overlay: Overlay): () => void {
  app.setControls({ overlay });
  return () => app.controls.overlay === overlay && app.setControls({ overlay: {} });
}

/** Sends taps on vertices to a view's handlers. Returns a function that stops this. */
export function takeTaps(app: App, taps: Taps): () => void {
  app.setControls({ taps });
  return () => app.controls.taps === taps && app.setControls({ taps: undefined });
}

export const showPixels = (app: App, showsPixels: boolean): void =>
  app.setControls({ showsPixels });

export const remarkOnPhoto = (app: App, remark: string | undefined): void =>
  app.setControls({ remark });
