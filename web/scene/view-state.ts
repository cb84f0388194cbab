// What a person has done inside the views. It is part of the scene, so links, Back and reloads keep it.
import type { BuildMove } from "../solver/structure-types.js";
import type { Scene } from "./scene.js";

/** A coloring of the reduction's clique. */
export interface Play {
  /** The color of each clause vertex. */
  clauses: readonly string[];
  /** The color of each variable's copies, and how many of them have the opposite one. */
  variables: readonly { color: string; dissenters: number }[];
  copies: number;
}

/** What has been chosen in one view. A view passes over a choice that the graph no longer has. */
export interface ViewState {
  /** The player's step, while the view is closed. The open view has its own in `Scene.view`. */
  readonly step?: number;
  readonly vertex?: string;
  /** An entry of the view's list, such as a color. */
  readonly choice?: string;
  /** A table's row, from 0. For a line that the step removed, `line` is its place among all lines. */
  readonly row?: number;
  readonly line?: number;
  /** The case taken at each split of an argument. */
  readonly cases?: readonly number[];
  /** The builder's budget. */
  readonly labels?: number;
  /** The reduction allows cheating. */
  readonly cheats?: boolean;
  /** The puzzle is shared locked. */
  readonly locked?: boolean;
}

const NO_STATE: ViewState = {};

export const stateOfView = ({ viewStates }: Scene, name: string | undefined): ViewState =>
  viewStates?.get(name ?? "") ?? NO_STATE;

/** A field that is undefined or empty is left out, so that a scene reads back equal. */
export function withViewWork(
  scene: Scene,
  change: Pick<Scene, "moves" | "play" | "viewStates">,
): Scene {
  const { moves, play, viewStates, ...rest } = { ...scene, ...change };
  return {
    ...rest,
    ...(moves?.length && { moves }),
    ...(play && { play }),
    ...(viewStates?.size && { viewStates }),
  };
}

/** Undefined or false clears a field. Gives the same scene if nothing changes. */
export function withViewState(scene: Scene, name: string, change: ViewState): Scene {
  const before = stateOfView(scene, name);
  const fields = Object.entries({ ...before, ...change }).filter(
    ([, value]) => value !== undefined && value !== false,
  );
  const state: ViewState = Object.fromEntries(fields);
  if (JSON.stringify(state) === JSON.stringify(before)) return scene;
  const viewStates = new Map(scene.viewStates).set(name, state);
  if (fields.length === 0) viewStates.delete(name);
  return withViewWork(scene, { viewStates });
}

/** Opens a view at the step where it was left, or closes the open one. */
export function withView(scene: Scene, name: string | undefined): Scene {
  const { view } = scene;
  if (name === view?.name) return scene;
  const left = view ? withViewState(scene, view.name, { step: view.step || undefined }) : scene;
  if (name === undefined) return { ...left, view: null };
  const { step = 0 } = stateOfView(left, name);
  return { ...withViewState(left, name, { step: undefined }), view: { name, step } };
}

/** Rows and cases are numbered, so after a change of the question they would name other ones. */
export function withoutNumberedChoices(scene: Scene): Scene {
  const cleared = { row: undefined, line: undefined, cases: undefined };
  return [...(scene.viewStates?.keys() ?? [])].reduce(
    (next, name) => withViewState(next, name, cleared),
    scene,
  );
}

/** The scene with nothing of the views that are closed. */
export function withOpenViewOnly(scene: Scene): Scene {
  const open = scene.view?.name;
  return withViewWork(scene, {
    moves: open === "build" ? scene.moves : undefined,
    play: open === "reduction" ? scene.play : undefined,
    viewStates: new Map([...(scene.viewStates ?? [])].filter(([name]) => name === open)),
  });
}

/** Renames a vertex in Build's moves and wherever it is chosen. */
export function withVertexRenamed(scene: Scene, from: string, to: string): Scene {
  const renamed = (name: string): string => (name === from ? to : name);
  const moves = scene.moves?.map(
    (move): BuildMove => ({
      ...move,
      vertex: renamed(move.vertex),
      ...("other" in move && { other: renamed(move.other) }),
    }),
  );
  return [...(scene.viewStates ?? [])].reduce(
    (next, [name, { vertex }]) =>
      vertex === from ? withViewState(next, name, { vertex: to }) : next,
    withViewWork(scene, { moves }),
  );
}
