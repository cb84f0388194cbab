// Gives each vertex on the stage a place.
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
  /** The layout under way, with the positions that it last gave. */
  run: Run | undefined;

  constructor(
    private readonly wantsMotion: () => boolean,
    /** The whole graph has moved. */
    private readonly onMoved: () => void,
  ) {
    makeReactive<Arranger>(this, ["run"]);
  }

  /** A layout ends when anything else changes the graph or its positions. */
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
