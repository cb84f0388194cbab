// Opening views, and what is done inside them.
import { batch } from "@preact/signals";
import type { Notation, Scene } from "../../scene/scene.js";
import {
  type Play,
  type ViewState,
  withView,
  withViewState,
  withViewWork,
} from "../../scene/view-state.js";
import type { BuildMove } from "../../solver/structure-types.js";
import type { App } from "../app.js";
import { paint } from "../edits.js";
import type { ViewName } from "../view-catalog.js";
import { amend, commit } from "./commit.js";
import { select } from "./controls.js";
import { startPuzzle } from "./editing.js";

/**
 * Opens a view, or closes the open one if `name` is undefined. Opening "puzzle" starts a puzzle,
 * but switching views never ends one, so that a stray click cannot reveal the optimum.
 */
export function showView(app: App, name: ViewName | undefined): void {
  const { scene, selection, offers } = app;
  if (!offers.detours) return;
  batch(() => {
    if (name === "puzzle" && !scene.puzzle && offers.puzzles) startPuzzle(app);
    else amend(app, withView(scene, name));
    // A view that is about one vertex starts with the vertex that was selected.
    if (app.offers.view?.keepsVertex && selection?.length === 1) select(app, selection);
    app.setControls({ showsWays: false });
    if (app.desk && app.activity === app.desk) app.desk.showsViews = !!name;
  });
}

/** Shows the list of all views in the side column. */
export function showWays(app: App): void {
  if (!app.offers.detours) return;
  showView(app, undefined);
  app.setControls({ showsWays: true });
  if (app.desk && app.activity === app.desk) app.desk.showsViews = true;
}

/** Records a choice made in the open view, such as a selected row, without adding an undo step. */
export function chooseInView(app: App, change: ViewState): void {
  const { view } = app.offers;
  if (view) amend(app, withViewState(app.scene, view.name, change));
}

/** Sets the notation of all views, without adding an undo step. A lesson or figure sets its own. */
export function chooseNotation(app: App, notation: Notation): void {
  if (app.offers.detours) amend(app, withViewWork(app.scene, { notation }));
}

/** Goes to a step of the open view, and optionally selects a row of that step's table. */
export function showStep(app: App, step: number, row?: number): void {
  const [{ scene }, { view }] = [app, app.offers];
  if (!view || (scene.view?.step === step && row === undefined)) return;
  const atStep = { ...scene, view: { name: view.name, step } };
  amend(app, withViewState(atStep, view.name, { row, line: undefined }));
}

/**
 * Stores the Build view's moves or the Reduction view's coloring. While a lesson asks a question
 * they are the answer, and go to the lesson's session; otherwise they go into the scene.
 */
function keepInView(app: App, name: ViewName, made: Pick<Scene, "moves" | "play">): void {
  const isOffered = app.offers.view?.name === name;
  if (isOffered && app.session?.isAsking) app.session.keep(made);
  else commit(app, isOffered, (scene) => withViewWork(scene, made));
}

export const build = (app: App, moves: readonly BuildMove[]): void =>
  keepInView(app, "build", { moves });

export const playReduction = (app: App, play: Play): void => keepInView(app, "reduction", { play });

/**
 * Clears what the user did in the open view, to recover when that state makes the view fail. Undo
 * restores the Build view's moves and the Reduction view's coloring.
 */
export function resetView(app: App): void {
  const { view } = app.offers;
  if (!view) return;
  const viewStates = new Map(app.scene.viewStates);
  viewStates.delete(view.name);
  if (view.name === "build" && app.scene.moves) build(app, []);
  if (view.name === "reduction" && app.scene.play)
    commit(app, true, (scene) => withViewWork(scene, { play: undefined }));
  amend(app, withViewWork({ ...app.scene, view: { name: view.name, step: 0 } }, { viewStates }));
}

/** Colors one vertex of a puzzle as the solver's hint suggests, and selects it. */
export function colorAsHint(app: App, vertex: string, color: string): void {
  const isOffered = app.offers.hints && !!app.scene.puzzle && app.has([vertex]);
  if (commit(app, isOffered, (scene) => paint(scene, vertex, color))) select(app, [vertex]);
}

/** Sets whether the Share dialog shares the puzzle as locked, with no hints and no answer. */
export function lockPuzzle(app: App, locked: boolean): void {
  if (app.offers.puzzles) amend(app, withViewState(app.scene, "puzzle", { locked }));
}
