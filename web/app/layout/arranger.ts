// Runs the automatic layout when vertices of the shown graph have no position.
import type { Listing, Scene } from "../../scene/scene.js";
import type { SceneDocument } from "../document.js";
import { makeReactive } from "../reactive.js";
import { place } from "./placing.js";

interface Run {
  graph: Scene["graph"];
  positions: Scene["positions"];
  document: SceneDocument;
  cancel(): void;
}

export class Arranger {
  /** The layout in progress, with the positions that it last reported. */
  run: Run | undefined;

  constructor(
    private readonly wantsMotion: () => boolean,
    /** Called when the layout has moved the whole graph, which happens if no vertex is pinned. */
    private readonly onMoved: () => void,
  ) {
    makeReactive<Arranger>(this, ["run"]);
  }

  /**
   * Starts a layout if some vertex has no position. A running layout is first canceled if something
   * else has changed the graph or its positions.
   */
  follow(document: SceneDocument, listing: Listing | undefined): void {
    const [{ run }, { graph, positions }] = [this, document.scene];
    if (run?.document === document && run.graph === graph && run.positions === positions) return;
    this.cancel();
    if (listing?.vertices.some((name) => !positions.has(name)))
      this.start(document, listing, positions);
  }

  start(document: SceneDocument, listing: Listing, pinned: Scene["positions"]): void {
    this.cancel();
    const { graph, positions } = document.scene;
    const run: Run = { document, graph, positions, cancel() {} };
    this.run = run;
    let shown = false;
    run.cancel = place(listing, pinned, (placed, done) => {
      if (!done && shown && !this.wantsMotion()) return;
      if (done) this.run = undefined;
      if (pinned.size === 0) this.onMoved();
      shown = true;
      run.positions = placed;
      document.amend({ ...document.scene, positions: placed });
    });
  }

  cancel(): void {
    this.run?.cancel();
    this.run = undefined;
  }
}
