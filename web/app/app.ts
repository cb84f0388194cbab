// The state of the page. Data flows one way: edit → scene → request → reply → picture.

import { batch, computed } from "@preact/signals";
import type { Overlay } from "../drawing/overlay.js";
import { type Picture, pictureUnder, withoutMoods } from "../drawing/picture.js";
import type { Attempt } from "../lesson/attempt.js";
import type { Veil } from "../lesson/questions/posed.js";
import type { Photo } from "../photo/photo.js";
import { FormatError } from "../scene/errors.js";
import { type Extent, extentOf } from "../scene/extent.js";
import { EMPTY_SCENE, type Listing, photoOf, type Scene, type SceneGraph } from "../scene/scene.js";
import { markUnreached } from "../scoring/evidence.js";
import type { Solver } from "../solver/load.js";
import { quoted } from "../wording/phrases.js";
import { colorsOnOffer, joins } from "./edits.js";
import { layOutByColor } from "./layout/by-color.js";
import { place } from "./layout/placing.js";
import { type Offers, offersIn, type Situation } from "./offers.js";
import { makeReactive } from "./reactive.js";
import { Solving } from "./solving.js";
import { Store } from "./store.js";
import { VIEWS } from "./view-catalog.js";

/** Past these the page shows the result without a drawing. */
export const MOST_DRAWN = { vertices: 20_000, edges: 100_000 } as const;

/** A graph with more vertices counts as a network: see `isNetwork`. */
const MOST_SKETCHED = 100;

export type Tool = "move" | "draw" | "paint" | "erase";
/** One vertex, or the two ends of an edge. */
export type Selection = readonly [string] | readonly [string, string];

/** What a view does with the drawing's vertices, in place of selecting them. */
export interface Taps {
  tap(vertex: string): void;
  /** A drag has come to this vertex. It is told of the first too. */
  pass?(vertex: string): void;
  /** A drag has ended on another vertex. */
  drop?(from: string, to: string): void;
}

export interface Controls {
  tool: Tool;
  /** The paint tool's color; undefined clears. */
  color: string | undefined;
  selection: Selection | undefined;
  /** The vertex that the keyboard is at. */
  cursor: string | undefined;
  overlay: Overlay;
  taps: Taps | undefined;
  /** Editing is on, though a view has the stage. */
  isUnlocked: boolean;
  /** The column lists the views. */
  showsWays: boolean;
  /** Set while a lesson is being written: what the column shows of it. */
  writer: "write" | "explore" | undefined;
  isPresenting: boolean;
  /** A photo is zoomed in on so far that its pixels are drawn as a graph. */
  showsPixels: boolean;
  /** On a photo, words about what was last pointed at, in place of the tool's. */
  remark: string | undefined;
  /** Set while a lesson's question is open. */
  veil: Veil | undefined;
  /** The reader's work on the open question. A view starts from it, and keeps it up to date. */
  attempt: Attempt | undefined;
}

/** How the page was opened. */
export type Hosting = Pick<Situation, "permission" | "isEmbedded">;

const NO_COLORS: ReadonlyMap<string, string> = new Map();
const DRAWN_FIELDS = [
  "graph",
  "positions",
  "precoloring",
  "colors",
  "problem",
  "rho",
  "title",
] as const;

/** Every field and getter here is reactive: a component that reads one follows it. */
export class App {
  readonly store: Store;
  readonly solving = new Solving();
  readonly controls: Readonly<Controls>;
  /** Counts the times that the whole picture should be brought into view. */
  framings = 0;
  /** Counts the steps of lessons that have been shown. A view starts afresh with each. */
  visits = 0;
  /** Set while a lesson's scenes stand in for the person's own. */
  lesson: { locked: boolean; end(): void } | undefined;
  layout: { cancel(): void; graph: SceneGraph; positions: Scene["positions"] } | undefined;
  private readonly extents = new WeakMap<SceneGraph, Extent>();
  private readonly derived = this.derive();

  constructor(
    readonly happy: Solver,
    scene: Scene,
    readonly hosting: Hosting,
    private readonly wantsMotion: () => boolean,
  ) {
    makeReactive<App>(this, ["framings", "visits", "lesson", "layout"]);
    this.store = new Store(scene);
    this.controls = makeReactive<Controls>({
      tool: "draw",
      color: colorsOnOffer(scene)[0],
      selection: undefined,
      cursor: undefined,
      overlay: {},
      taps: undefined,
      isUnlocked: false,
      showsWays: false,
      writer: undefined,
      isPresenting: false,
      showsPixels: false,
      remark: undefined,
      veil: undefined,
      attempt: undefined,
    });
    this.store.subscribe((change) => {
      if (change === "load") {
        this.set({
          selection: undefined,
          cursor: undefined,
          showsWays: false,
          // On a network a stray tap should select, and not add a vertex.
          ...(this.isNetwork && { tool: "move" }),
          ...(this.photo && { tool: "paint", color: this.scene.colors[0] }),
        });
        this.framings++;
      }
      this.follow();
    });
    this.follow();
  }

  get scene(): Scene {
    return this.store.scene;
  }

  get photo(): Photo | undefined {
    return photoOf(this.scene);
  }

  /** The graph, if it is small enough to draw. A photo is drawn in a way of its own. */
  get listing(): Listing | undefined {
    return this.derived.listing.value;
  }

  /** Whether the graph is one to read about in the summary, more than to draw on. */
  get isNetwork(): boolean {
    return !this.photo && this.extentOf(this.scene.graph).vertices.length > MOST_SKETCHED;
  }

  get offers(): Offers {
    return this.derived.offers.value;
  }

  /** What is on screen: the answer, a view's step, or in a puzzle the student's colors. */
  get picture(): Picture | undefined {
    const { picture } = this.controls.overlay;
    return picture || this.offers.view?.standsAlone ? picture : this.derived.picture.value;
  }

  /** What a tap on the drawing does. */
  get tool(): Tool {
    return this.offers.tapsOnlySelect ? "move" : this.controls.tool;
  }

  get taps(): Taps | undefined {
    return this.offers.tapsOnlySelect ? this.controls.taps : undefined;
  }

  /** Throws if the graph is an expression that is not valid. */
  extentOf(graph: SceneGraph): Extent {
    const extent = this.extents.get(graph) ?? extentOf(this.happy, graph, MOST_DRAWN.edges);
    this.extents.set(graph, extent);
    return extent;
  }

  /** Opens another document, or throws and leaves the present one alone. */
  load(scene: Scene): void {
    this.check(scene);
    this.lesson?.end();
    this.store.load(scene);
  }

  /** Puts another version of the document in its place, with no step to undo. */
  replace(scene: Scene): void {
    this.check(scene);
    this.framings++;
    this.store.amend(scene);
  }

  /** Throws if the scene cannot be shown. */
  check(scene: Scene): void {
    if (photoOf(scene)) return;
    const vertices = new Set(this.extentOf(scene.graph).vertices);
    const stranger = [...scene.precoloring.keys()].find((name) => !vertices.has(name));
    if (stranger !== undefined)
      throw new FormatError(`${quoted(stranger)} is precolored, but is not a vertex.`);
  }

  set(change: Partial<Controls>): void {
    batch(() => Object.assign(this.controls, change));
  }

  /** Lays the whole graph out anew, as one step to undo. */
  arrange(): void {
    this.store.edit({ ...this.scene });
    this.startLayout(new Map());
  }

  /** Gives each color of the answer a place of its own, as one step to undo. */
  groupByColor(): void {
    const { listing, scene } = this;
    const { coloring } = this.solving.outcome;
    if (!listing || !coloring) return;
    this.framings++;
    this.store.edit({ ...scene, positions: layOutByColor(listing, coloring) });
  }

  private get situation(): Situation {
    const { scene, lesson, controls } = this;
    return {
      ...this.hosting,
      subject: this.photo ? "photo" : this.isNetwork ? "network" : "graph",
      problem: scene.problem,
      hasLabels: !!scene.labels,
      isPuzzle: !!scene.puzzle,
      view: VIEWS.find(({ name }) => name === scene.view?.name),
      showsWays: controls.showsWays,
      lesson: lesson && (lesson.locked ? "locked" : "open"),
      isWriting: !!controls.writer,
      isPresenting: controls.isPresenting,
      isVeiled: !!controls.veil,
      isSketching: !!controls.veil?.isSketch,
      isUnlocked: controls.isUnlocked,
    };
  }

  /** A large picture is slow to make, so it depends on just what it shows. */
  private derive() {
    const graph = computed(() => this.scene.graph);
    const listing = computed((): Listing | undefined => {
      if (graph.value.form === "picture") return undefined;
      const { vertices, edges, edgeCount } = this.extentOf(graph.value);
      return edges && vertices.length <= MOST_DRAWN.vertices && edgeCount <= MOST_DRAWN.edges
        ? { vertices, edges }
        : undefined;
    });
    let drawn: Scene | undefined;
    const scene = computed((): Scene => {
      const now = this.scene;
      if (!drawn || DRAWN_FIELDS.some((field) => now[field] !== drawn?.[field])) drawn = now;
      return drawn;
    });
    const supposed = computed(() => this.controls.overlay.supposed);
    const coloring = computed(() => {
      const { overlay, veil } = this.controls;
      // Until its first step has come, a view of steps must not flash the answer.
      if (overlay.coloring || this.offers.view?.showsSteps) return overlay.coloring ?? NO_COLORS;
      const solved = veil?.hides === "coloring" ? undefined : this.solving.outcome.coloring;
      return this.scene.puzzle ?? solved;
    });
    const picture = computed(() => {
      const whole =
        listing.value &&
        markUnreached(
          pictureUnder({ supposed: supposed.value }, scene.value, listing.value, coloring.value),
        );
      return whole && this.controls.veil?.hides === "moods" ? withoutMoods(whole) : whole;
    });
    return { listing, picture, offers: computed(() => offersIn(this.situation)) };
  }

  private follow(): void {
    const { scene, listing, layout } = this;
    if (layout && (layout.graph !== scene.graph || layout.positions !== scene.positions)) {
      layout.cancel();
      this.layout = undefined;
    }
    this.settleControls();
    this.solving.follow(scene);
    if (!this.layout && listing?.vertices.some((name) => !scene.positions.has(name)))
      this.startLayout(scene.positions);
  }

  /** Keeps the tool, color and selection to what the scene has and allows. */
  private settleControls(): void {
    const { tool, color, selection, cursor } = this.controls;
    const { vertices, edges } = this.extentOf(this.photo ? EMPTY_SCENE.graph : this.scene.graph);
    const offered = colorsOnOffer(this.scene);
    const [u = "", v] = selection ?? [];
    const exists =
      v === undefined ? vertices.includes(u) : edges?.some((edge) => joins(edge, u, v));
    const { painting, editing } = this.offers;
    const allowed = tool === "move" || (tool === "paint" ? painting : editing && !this.photo);
    this.set({
      tool: allowed ? tool : painting ? "paint" : "move",
      color: color === undefined || offered.includes(color) ? color : offered[0],
      selection: selection && exists ? selection : undefined,
      cursor: cursor !== undefined && vertices.includes(cursor) ? cursor : undefined,
    });
  }

  private startLayout(pinned: Scene["positions"]): void {
    const { listing, scene } = this;
    if (!listing) return;
    this.layout?.cancel();
    const layout = { cancel: (): void => {}, graph: scene.graph, positions: scene.positions };
    this.layout = layout;
    let shown = false;
    layout.cancel = place(listing, pinned, (positions, done) => {
      if (!done && shown && !this.wantsMotion()) return;
      if (done) this.layout = undefined;
      if (pinned.size === 0) this.framings++;
      shown = true;
      layout.positions = positions;
      this.store.amend({ ...this.scene, positions });
    });
  }
}
