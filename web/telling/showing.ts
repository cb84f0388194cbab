// The input (`Stage`) and output (`Showing`) of the functions that work out a view without the DOM.

import type { Exhibit } from "../drawing/exhibit.js";
import type { Overlay } from "../drawing/overlay.js";
import type { Labels, Listing, Scene } from "../scene/scene.js";
import type { ClientCallOptions } from "../solver/client.js";
import type { Solver } from "../solver/load.js";
import type { CallName, ReplyOf, RequestOf } from "../solver/types.js";

/** Access to the solver. `client` is either a worker's asynchronous client or the solver itself. */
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
  /** The time limit for each solver call that searches. */
  timeLimitMs: number;
}

export interface Showing {
  /** The overlay for the scene's current step. */
  overlay: Overlay;
  /** The overlays for all the view's steps, if it has steps. */
  steps?: { count: number; at(step: number): Overlay | Promise<Overlay> };
  /** Tells the user why something that was asked for is not shown. */
  note?: string;
}

/** The result for a step-by-step view that cannot run: an uncolored graph, and a note on why. */
export const withoutSteps = (note: string, exhibit?: Exhibit): Showing => ({
  overlay: { coloring: new Map(), exhibit },
  note,
});
