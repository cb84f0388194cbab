// Editing by anything but a tap on the drawing: text, sliders, buttons, and undo.

import { batch } from "@preact/signals";
import type { BrushStroke, Photo } from "../../photo/photo.js";
import { checkStrokeLength } from "../../photo/strokes.js";
import { FormatError } from "../../scene/errors.js";
import { type Goal, goalOf, haveSameGoal, withGoal } from "../../scene/goal.js";
import { hasWeights, type Scene, type SceneGraph } from "../../scene/scene.js";
import { withView, withViewWork } from "../../scene/view-state.js";
import { countsEdges } from "../../solver/problems.js";
import { messageOf } from "../../solver/request.js";
import type { Problem } from "../../solver/types.js";
import type { App } from "../app.js";
import { colorsOnOffer, withGraph } from "../edits.js";
import { commit, commitOrThrow } from "./commit.js";
import { returnTo } from "./opening.js";

/**
 * Replaces the graph with one that is being typed, and throws if it is not valid. Positions and
 * precolors come from `before`, the scene when typing began, so that a vertex keeps them while its
 * name is being retyped.
 */
export function typeGraph(app: App, graph: SceneGraph, before: Scene, gesture: string): void {
  const { scene, offers, photo } = app;
  if (!offers.editing || photo) return;
  const remembered = {
    ...scene,
    positions: new Map([...before.positions, ...scene.positions]),
    precoloring: before.precoloring,
    ...(before.labels && { labels: before.labels }),
  };
  commitOrThrow(app, withGraph(remembered, graph, app.extentOf(graph).vertices), gesture);
}

type Intervals = Extract<SceneGraph, { form: "intervals" }>["intervals"];

export function setIntervals(app: App, intervals: Intervals, gesture?: string): void {
  const change = (scene: Scene): Scene =>
    withGraph(scene, { form: "intervals", intervals }, intervals.keys());
  commit(app, app.offers.graphTools, change, gesture);
}

/**
 * Whether the graph may be replaced by a clique-width expression. A weighted graph may not, since
 * an expression has no weights.
 */
export const canRunExpression = ({ offers, scene }: App): boolean =>
  offers.editing && offers.detours && !hasWeights(scene.graph);

/** Replaces the scene's graph with an equivalent expression, and opens the Clique-width view. */
export function runExpression(app: App, expression: string): void {
  commit(app, canRunExpression(app), (scene) => ({
    ...withView(scene, "clique-width"),
    graph: { form: "expression", expression },
    view: { name: "clique-width", step: 0 },
  }));
}

/** Applies a change to the precolors, and ends any puzzle. Throws if they cannot be changed now. */
export function precolor(app: App, change: (scene: Scene) => Scene): void {
  if (!app.offers.labeling)
    throw new FormatError("The precolors cannot be changed here. Open a graph of your own first.");
  const scene: Scene = { ...change(app.scene), puzzle: null };
  commitOrThrow(app, scene.labels && app.isNetwork ? withView(scene, "summary") : scene);
}

export function setCaption(app: App, change: Partial<Pick<Scene, "title" | "note">>): void {
  commit(app, app.offers.captioning, (scene) => ({ ...scene, ...change }), "caption");
}

/** Sets the problem and ρ. Calls with the same `gesture`, such as one slider drag, undo together. */
export function setGoal(app: App, goal: Goal, gesture?: string): void {
  const { problemSwitch, rhoSlider } = app.offers;
  const isOffered = problemSwitch || (rhoSlider && goal.problem === "soft");
  if (!haveSameGoal(app.scene, goal))
    commit(app, isOffered, (scene) => withGoal(scene, goal), gesture);
}

/**
 * Switches between happy edges and happy vertices. Switching back to vertices restores the latest
 * vertex problem in the undo history, with its ρ if it has one.
 */
export function switchProblem(app: App, problem: Problem): void {
  if (countsEdges(problem) === countsEdges(app.scene.problem)) return;
  const before = app.store.shown.past.findLast((scene) => !countsEdges(scene.problem));
  setGoal(app, !countsEdges(problem) && before ? goalOf(before) : { problem });
}

export function chooseAlgorithm(app: App, algorithm: Scene["algorithm"]): void {
  if (algorithm !== app.scene.algorithm)
    commit(app, app.offers.solverMenu, (scene) => ({ ...scene, algorithm }));
}

/** Sets the Reduction view's formula, and discards the user's coloring of the old formula's graph. */
export function setFormula(app: App, formula: string): void {
  const change = (scene: Scene): Scene => withViewWork({ ...scene, formula }, { play: undefined });
  commit(app, app.offers.formula, change, "formula");
}

function editPhoto(app: App, isOffered: boolean, change: Partial<Photo>, gesture?: string): void {
  const { photo } = app;
  if (photo)
    commit(app, isOffered, (scene) => ({ ...scene, graph: { ...photo, ...change } }), gesture);
}

/** Adds brush strokes to the photo. A stroke's color counts from 1 in `colorsOnOffer`. */
export function addStrokes(app: App, added: readonly BrushStroke[]): void {
  const { photo } = app;
  if (!photo || added.length === 0) return;
  const strokes = [...photo.strokes, ...added];
  commit(app, app.offers.tapPaints, (scene) => {
    try {
      checkStrokeLength(strokes);
    } catch (error) {
      throw new FormatError(`${messageOf(error)} Undo some, or clear them.`);
    }
    return { ...scene, colors: colorsOnOffer(scene), graph: { ...photo, strokes } };
  });
}

export const clearStrokes = (app: App): void =>
  editPhoto(app, app.offers.tapEdits, { strokes: [] });

export const setContrast = (app: App, contrast: number): void =>
  editPhoto(app, app.offers.tapEdits, { contrast }, "contrast");

/** Starts a puzzle, or starts it over. */
export function startPuzzle(app: App): void {
  commit(app, app.offers.puzzles, (scene) => ({ ...withView(scene, "puzzle"), puzzle: new Map() }));
}

/** Leaves puzzle mode. This counts as an edit, so that Undo brings the student's colors back. */
export function leavePuzzle(app: App): void {
  const { puzzle } = app.scene;
  const isLeft = commit(app, app.offers.puzzles && !!puzzle, (scene) => ({
    ...scene,
    puzzle: null,
  }));
  if (isLeft && puzzle?.size)
    app.notices.tell("edit", "You have left the puzzle. Undo brings your colors back.");
}

export const endGesture = (app: App): void => app.store.shown.endGesture();

const UNSEEN_FIELDS = ["graph", "positions", "precoloring", "puzzle", "problem", "rho"] as const;

/**
 * What Undo ("past") or Redo ("future") would restore: a scene of this document's history, or the
 * id of another document. Undefined if neither is available.
 */
function targetOf(app: App, side: "past" | "future"): Scene | string | undefined {
  const { shown, current } = app.store;
  const mayLeave = !app.activity && app.offers.opening;
  const { undoneOpening, openedFrom, past, future } = current;
  if (side === "future" && mayLeave && undoneOpening?.past === past) return undoneOpening.id;
  if (side === "past" && mayLeave && past.length + future.length === 0) return openedFrom;
  const scene = shown[side].at(-1);
  const isInSight =
    app.offers.undoesGraph || UNSEEN_FIELDS.every((field) => scene?.[field] === app.scene[field]);
  return isInSight ? scene : undefined;
}

/**
 * The lesson writer's `Desk`, if one of its steps is being edited. Undo and Redo then use the
 * history of the whole lesson.
 */
const writingDesk = ({ desk, activity }: App) =>
  activity === desk && desk?.selected && !desk.session ? desk : undefined;

function canTravel(app: App, side: "past" | "future"): boolean {
  const desk = writingDesk(app);
  return desk ? desk.present[side].length > 0 : targetOf(app, side) !== undefined;
}

export const canUndo = (app: App): boolean => canTravel(app, "past");
export const canRedo = (app: App): boolean => canTravel(app, "future");

function travel(app: App, step: "undo" | "redo"): void {
  batch(() => {
    app.store.shown[step]();
    app.undoings++;
    app.notices.dismiss("open", "edit", "step");
  });
}

/** Undoes the last edit. In a document with no edits, it returns to the one that was open before. */
export async function undo(app: App): Promise<void> {
  const [target, { id }, desk] = [targetOf(app, "past"), app.store.current, writingDesk(app)];
  if (desk) desk.travel("past");
  else if (typeof target === "object") travel(app, "undo");
  else if (target)
    await returnTo(app, target, (work) => {
      work.undoneOpening = { id, past: work.past };
    });
}

export async function redo(app: App): Promise<void> {
  const [target, desk] = [targetOf(app, "future"), writingDesk(app)];
  if (desk) desk.travel("future");
  else if (typeof target === "object") travel(app, "redo");
  else if (target) await returnTo(app, target);
}
