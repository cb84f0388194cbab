// Choosing what is in hand: a tool, a color, a vertex. None of it edits the graph.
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

/** Moving a vertex by taps, in place of a drag. */
export const togglePlacing = (app: App): void =>
  app.setControls({
    isPlacing: app.offers.graphTools && app.selection?.length === 1 && !app.controls.isPlacing,
  });

/** With the paint tool, no color means the eraser. */
export function chooseTool(app: App, tool: Tool, color: string | undefined): void {
  const { tapPaints, graphTools } = app.offers;
  if (tool !== "move" && !(tool === "paint" ? tapPaints : graphTools)) return;
  app.setControls({ tool, color });
  select(app, undefined);
}

/** Edit: lets taps change the graph, though a view has the stage. */
export function toggleEditing(app: App): void {
  const isUnlocked = app.offers.editButton && !app.controls.isUnlocked;
  batch(() => {
    if (isUnlocked) showTools(app);
    app.setControls({ isUnlocked });
  });
}

/** Leaves the first screen for the editor. */
export function showTools(app: App): void {
  if (app.activity) return;
  batch(() => {
    // A vertex that was only looked at must not become the first end of an edge.
    if (app.offers.firstScreen) select(app, undefined);
    app.store.current.showsTools = true;
  });
}

/** Lays an overlay over the drawing. Returns a way to take it off. */
export function lendOverlay(app: App, overlay: Overlay): () => void {
  app.setControls({ overlay });
  return () => app.controls.overlay === overlay && app.setControls({ overlay: {} });
}

/** Sends the taps on vertices to a view. Returns a way to stop. */
export function takeTaps(app: App, taps: Taps): () => void {
  app.setControls({ taps });
  return () => app.controls.taps === taps && app.setControls({ taps: undefined });
}

export const showPixels = (app: App, showsPixels: boolean): void =>
  app.setControls({ showsPixels });

export const remarkOnPhoto = (app: App, remark: string | undefined): void =>
  app.setControls({ remark });
