// What a view needs to show a scene, and what it then shows.

import type { Exhibit } from "../drawing/exhibit.js";
import type { Overlay } from "../drawing/overlay.js";
import type { Labels, Listing, Scene } from "../scene/scene.js";
import type { ClientCallOptions } from "../solver/client.js";
import type { Solver } from "../solver/load.js";
import type { CallName, ReplyOf, RequestOf } from "../solver/types.js";

/** A worker's client, or the solver itself. */
export interface Asking {
  client: {
    [Name in CallName]: (
      request: RequestOf<Name>,
      options?: ClientCallOptions<Name>,
    ) => ReplyOf<Name> | Promise<ReplyOf<Name>>;
  };
  signal?: AbortSignal;
}

export interface Stage extends Asking {
  happy: Solver;
  scene: Scene;
  listing: Listing;
  /** The best coloring that is known. */
  answer(): Labels | undefined;
  /** For each search. */
  timeLimitMs: number;
}

export interface Showing {
  /** At the scene's step. */
  overlay: Overlay;
  /** All of its steps, if it has any. */
  steps?: { count: number; at(step: number): Overlay | Promise<Overlay> };
  /** Why it shows less than was asked for. */
  note?: string;
}

/** A view of steps that has none to show. It does not show the answer in their place. */
export const withoutSteps = (note: string, exhibit?: Exhibit): Showing => ({
  overlay: { coloring: new Map(), exhibit },
  note,
});
