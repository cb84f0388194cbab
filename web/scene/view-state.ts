// What the user has done inside the views. It is part of the scene, so it survives in links, the
// browser's history and reloads.
import type { BuildMove } from "../solver/structure-types.js";
import type { Scene } from "./scene.js";

/**
 * The user's coloring of the free vertices in the SAT reduction's graph. They form a clique, with a
 * vertex for each clause and `copies` vertices for each variable.
 */
export interface Play {
  /** The color of each clause vertex. */
  clauses: readonly string[];
  /**
   * For each variable: the color of its copies, and how many of the copies (`dissenters`) have the
   * color of the opposite literal instead.
   */
  variables: readonly { color: string; dissenters: number }[];
  copies: number;
}

/** The user's choices in one view. The view ignores a choice that the graph no longer has. */
export interface ViewState {
  /** The step at which the view was closed. The open view's step is in `Scene.view` instead. */
  readonly step?: number;
  readonly vertex?: string;
  /** The selected entry of the view's list, such as a color. */
  readonly choice?: string;
  /**
   * The selected row of a table, from 0. A candidate that the algorithm discarded at this step has
   * no row number, so it is selected by `line`, its index among all candidates.
   */
  readonly row?: number;
  readonly line?: number;
  /** The index of the case that is selected at each case split of a proof. */
  readonly cases?: readonly number[];
  /** How many labels the user may use in the Build view. */
  readonly labels?: number;
  /**
   * Whether the Reduction view lets the user try to cheat, by giving a vertex another literal's
   * color or coloring a variable's copies differently.
   */
  readonly cheats?: boolean;
  /** Whether the puzzle is shared as locked, so that it reveals neither the answer nor hints. */
  readonly locked?: boolean;
}

const NO_STATE: ViewState = {};

export const stateOfView = ({ viewStates }: Scene, name: string | undefined): ViewState =>
  viewStates?.get(name ?? "") ?? NO_STATE;

/**
 * Sets the scene's moves, play, view states or notation. A field that is undefined or empty is omitted, so
 * that the scene is equal to itself after being saved and read back.
 */
export function withViewWork(
  scene: Scene,
  change: Pick<Scene, "moves" | "play" | "viewStates" | "notation">,
): Scene {
  const { moves, play, viewStates, notation, ...rest } = { ...scene, ...change };
  return {
    ...rest,
    ...(moves?.length && { moves }),
    ...(play && { play }),
    ...(viewStates?.size && { viewStates }),
    ...(notation && { notation }),
  };
}

/**
 * Merges `change` into one view's state; undefined or false clears a field. Returns the same scene
 * if nothing changes.
 */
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

/** Opens the named view at the step where it was left. With no name, closes the open view. */
export function withView(scene: Scene, name: string | undefined): Scene {
  const { view } = scene;
  if (name === view?.name) return scene;
  const left = view ? withViewState(scene, view.name, { step: view.step || undefined }) : scene;
  if (name === undefined) return { ...left, view: null };
  const { step = 0 } = stateOfView(left, name);
  return { ...withViewState(left, name, { step: undefined }), view: { name, step } };
}

/**
 * Clears the selected rows and cases of every view. They are stored as indices, which would point
 * to something else once the problem instance has changed.
 */
export function withoutNumberedChoices(scene: Scene): Scene {
  const cleared = { row: undefined, line: undefined, cases: undefined };
  return [...(scene.viewStates?.keys() ?? [])].reduce(
    (next, name) => withViewState(next, name, cleared),
    scene,
  );
}

/** The scene without the saved state of any view but the open one. */
export function withOpenViewOnly(scene: Scene): Scene {
  const open = scene.view?.name;
  return withViewWork(scene, {
    moves: open === "build" ? scene.moves : undefined,
    play: open === "reduction" ? scene.play : undefined,
    viewStates: new Map([...(scene.viewStates ?? [])].filter(([name]) => name === open)),
  });
}

/** Renames a vertex in the Build view's moves and in every view that has it selected. */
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
