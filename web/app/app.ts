// The state of the page. Data flows one way: edit → scene → request → reply → picture.

import { batch, computed, effect, untracked } from "@preact/signals";
import type { Overlay } from "../drawing/overlay.js";
import { type Picture, pictureOf, pictureUnder, withoutMoods } from "../drawing/picture.js";
import { checkScene } from "../formats/scene-file.js";
import type { Veil } from "../lesson/questions/posed.js";
import type { Photo } from "../photo/photo.js";
import { FormatError } from "../scene/errors.js";
import { type Extent, extentOf, MOST_COUNTED_EDGES, MOST_DRAWN } from "../scene/extent.js";
import {
  joins,
  type Labels,
  type Listing,
  photoOf,
  type Scene,
  type SceneGraph,
} from "../scene/scene.js";
import { stateOfView, type ViewState } from "../scene/view-state.js";
import { markUnreached } from "../scoring/evidence.js";
import { hiddenLabels } from "../scoring/recovery.js";
import { scoreOf } from "../scoring/score.js";
import type { Solver } from "../solver/load.js";
import { CallError } from "../solver/request.js";
import { quoted } from "../wording/phrases.js";
import type { Activity } from "./activity.js";
import { Channel } from "./channel.js";
import type { Desk } from "./desk.js";
import type { Check } from "./document.js";
import { colorsOnOffer } from "./edits.js";
import type { Host } from "./host.js";
import { Arranger } from "./layout/arranger.js";
import { Notices } from "./notices.js";
import { type Offers, offersIn, type Situation } from "./offers.js";
import { isSample, OPENING_SCENE } from "./opening-scene.js";
import { makeReactive } from "./reactive.js";
import type { Session } from "./session.js";
import { Solving } from "./solving.js";
import { Store } from "./store.js";
import { viewNamed } from "./view-catalog.js";

/** A graph with more vertices than this counts as a large network: see `isNetwork`. */
const MOST_SKETCHED = 100;

export type Tool = "move" | "draw" | "paint" | "erase";
/** One vertex, or the two ends of an edge. */
export type Selection = readonly [string] | readonly [string, string];

/** Handlers with which a view takes over taps and drags on vertices, which would otherwise select. */
export interface Taps {
  tap(vertex: string): void;
  /** Called when a digit key is pressed in the drawing. */
  digit?(digit: number): void;
  /** Called for each vertex that a drag reaches, including the one where it starts. */
  pass?(vertex: string): void;
  /** Called when a drag from one vertex ends on a vertex. */
  drop?(from: string, to: string): void;
}

/** Transient state of the interface, such as the tool and the selection. None of it is saved. */
export interface Controls {
  /**
   * The fields from `tool` to `isUnlocked` last only until the view or the document changes. The
   * getters of `App` give the tool, color and vertices after checking them against the scene.
   */
  tool: Tool;
  color: string | undefined;
  selection: Selection | undefined;
  cursor: string | undefined;
  /**
   * If the keyboard focus is on one of the `cursor` vertex's edges, this is that edge's other end.
   */
  edgeTo: string | undefined;
  /** The next tap says where the selected vertex goes. */
  isPlacing: boolean;
  /** The user has pressed Edit, so taps change the graph even while a view is using the drawing. */
  isUnlocked: boolean;
  /** The open view sets `overlay` and `taps`, to add marks to the drawing and to receive its taps. */
  overlay: Overlay;
  taps: Taps | undefined;
  /** Text for screen readers, about the last action that was not an edit of the drawing. */
  announcement: { words: string };
  /** Whether the side column shows the list of all views. */
  showsWays: boolean;
  /** Whether a photo is zoomed in so far that its pixels are drawn as a graph. */
  showsPixels: boolean;
  /**
   * On a photo: a message about the last tap or contrast change, shown in place of the tool's help.
   */
  remark: string | undefined;
}

/** The topics of notices that concern one document. They are dismissed when another is shown. */
const PASSING_NOTICES = ["restore", "host", "failure", "open", "edit", "fork"];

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

/**
 * The page's state. Fields and getters are backed by signals, so a component that reads one is
 * rendered again when it changes.
 */
export class App {
  readonly store: Store;
  readonly solving: Solving;
  readonly arranger: Arranger;
  readonly notices = new Notices();
  readonly controls: Readonly<Controls> = makeReactive<Controls>({
    tool: "draw",
    color: undefined,
    selection: undefined,
    cursor: undefined,
    edgeTo: undefined,
    isPlacing: false,
    isUnlocked: false,
    overlay: {},
    taps: undefined,
    announcement: { words: "" },
    showsWays: false,
    showsPixels: false,
    remark: undefined,
  });
  /** The lesson that is being taken or written. */
  activity: Activity | undefined;
  /** Returns to the lesson that the reader has temporarily left, if there is one. */
  wayBack: (() => void) | undefined;
  /**
   * The lesson writer's state. It is kept after the writer closes, so that a draft which the
   * browser could not save is not lost.
   */
  desk: Desk | undefined;
  /** Incremented to ask the drawing to zoom so that the whole graph is visible. */
  framings = 0;
  /** Incremented at each undo or redo, which may have moved the graph out of the visible area. */
  undoings = 0;
  private readonly extents = new WeakMap<SceneGraph, Extent>();
  private readonly derived = this.derive();
  private readonly stopFollowing: () => void;

  constructor(
    readonly happy: Solver,
    readonly host: Host,
    first = OPENING_SCENE,
  ) {
    makeReactive<App>(this, ["activity", "wayBack", "framings", "undoings"]);
    this.solving = new Solving(this.newChannel(), this.newChannel());
    this.arranger = new Arranger(host.wantsMotion, () => this.framings++);
    this.store = new Store(this, first);
    this.stopFollowing = this.follow();
  }

  get scene(): Scene {
    return this.store.shown.scene;
  }

  /** The id of the document that is shown. Each step of a lesson has its own. */
  get documentId(): string {
    return this.store.shown.id;
  }

  /** What has been chosen in the open view. */
  get viewState(): ViewState {
    return stateOfView(this.scene, this.scene.view?.name);
  }

  /** Set while a lesson is taken, or tried in the writer. */
  get session(): Session | undefined {
    return this.activity?.session;
  }

  /** What must be hidden from the reader while a lesson's question is unanswered. */
  get veil(): Veil | undefined {
    return this.session?.veil;
  }

  get photo(): Photo | undefined {
    return photoOf(this.scene);
  }

  /** The graph's vertices and edges. Undefined if it is too large to draw, or is a photo. */
  get listing(): Listing | undefined {
    return this.derived.listing.value;
  }

  /** Whether the graph is so large that users will mostly read its summary rather than edit it. */
  get isNetwork(): boolean {
    return !this.photo && this.extentOf(this.scene.graph).vertices.length > MOST_SKETCHED;
  }

  /** The true labels that the answer is scored on, if the scene has any. */
  get hiddenLabels(): Labels | undefined {
    return this.derived.hidden.value;
  }

  /** Whether the page shows a level of Play, the puzzle game. */
  get isLevel(): boolean {
    return !this.activity && this.store.current.isLevel;
  }

  /** The drawing of the puzzle in the user's colors, ignoring any overlay of a view. */
  get played(): Picture | undefined {
    return this.derived.played.value ?? undefined;
  }

  /** Whether the user has colored the whole puzzle, and the coloring is proven optimal. */
  get isWon(): boolean {
    return this.derived.isWon.value;
  }

  get offers(): Offers {
    return this.derived.offers.value;
  }

  /** What is on screen: the answer, a view's step, or in a puzzle the student's colors. */
  get picture(): Picture | undefined {
    const { picture } = this.controls.overlay;
    return picture || this.offers.view?.standsAlone ? picture : this.derived.picture.value;
  }

  /** The current tool, which decides what a tap on the drawing does. */
  get tool(): Tool {
    const { tool } = this.controls;
    const { tapPaints, graphTools } = this.offers;
    if (tool === "move" || !tapPaints) return "move";
    return graphTools ? tool : "paint";
  }

  /** The paint tool's color. Undefined means that the tool erases colors. */
  get color(): string | undefined {
    const [{ color }, offered] = [this.controls, colorsOnOffer(this.scene)];
    return color === undefined || offered.includes(color) ? color : offered[0];
  }

  get selection(): Selection | undefined {
    return this.derived.selection.value;
  }

  /**
   * The vertex that has the keyboard focus. If a view draws a graph of its own, the vertex belongs
   * to that graph and not to the scene's.
   */
  get cursor(): string | undefined {
    const { cursor } = this.controls;
    return cursor !== undefined && (this.offers.view?.standsAlone || this.has([cursor]))
      ? cursor
      : undefined;
  }

  get edgeTo(): string | undefined {
    const [{ cursor }, { edgeTo }] = [this, this.controls];
    if (cursor === undefined || edgeTo === undefined) return undefined;
    const isThere = this.picture?.strokes.some(({ from, to }) =>
      joins([from.name, to.name], cursor, edgeTo),
    );
    return isThere ? edgeTo : undefined;
  }

  get taps(): Taps | undefined {
    return this.offers.tapsOnlySelect ? this.controls.taps : undefined;
  }

  /**
   * Lists a graph's vertices and edges, with caching. Throws a FormatError for an invalid
   * expression.
   */
  extentOf(graph: SceneGraph): Extent {
    try {
      const extent = this.extents.get(graph) ?? extentOf(this.happy, graph, MOST_DRAWN.edges);
      this.extents.set(graph, extent);
      return extent;
    } catch (error) {
      throw error instanceof CallError ? new FormatError(error.message) : error;
    }
  }

  /** Whether the scene's graph has this vertex or edge. */
  has([u, v]: Selection): boolean {
    if (this.photo) return false;
    const { vertices, edges } = this.extentOf(this.scene.graph);
    return v === undefined ? vertices.includes(u) : !!edges?.some((edge) => joins(edge, u, v));
  }

  /**
   * Validates a scene with `checkScene`. If the graph is an expression, this also checks that every
   * precolored name is one of its vertices, which only the solver can list.
   */
  readonly check: Check = (scene, sound) => {
    checkScene(scene, sound);
    const { graph, precoloring } = scene;
    const isKnown = graph === sound?.graph && precoloring === sound.precoloring;
    if (graph.form !== "expression" || isKnown) return;
    const vertices = new Set(this.extentOf(graph).vertices);
    const stranger = [...precoloring.keys()].find((name) => !vertices.has(name));
    if (stranger !== undefined)
      throw new FormatError(`${quoted(stranger)} is precolored, but is not a vertex.`);
  };

  newChannel(): Channel {
    return new Channel(this.host.createClient());
  }

  setControls(change: Partial<Controls>): void {
    batch(() => Object.assign(this.controls, change));
  }

  /** Writes all pending saves now. Returns true if some of the user's work could not be saved. */
  flush(): boolean {
    this.store.autosave.flush();
    this.desk?.flush();
    return this.store.autosave.failed.size > 0 || !!this.desk?.hasFailed;
  }

  /** Reacts to what another browser tab has saved meanwhile. */
  catchUp(): void {
    this.store.autosave.leaveOvertakenSlot(this.store.current);
    this.session?.catchUp();
    this.desk?.catchUp();
  }

  /** Saves pending changes, and stops solving, the layout and the app's effects. */
  close(): void {
    this.flush();
    this.stopFollowing();
    this.solving.cancel();
    this.arranger.cancel();
  }

  private get arrival(): Situation["arrival"] {
    const { scene, showsTools, link, stamp } = this.store.current;
    if (showsTools || this.activity || this.host.isEmbedded) return undefined;
    if (link && !stamp) return "link";
    return isSample(scene) ? "sample" : undefined;
  }

  private get situation(): Situation {
    const { scene, session, veil, controls, host } = this;
    return {
      permission: host.permission,
      isEmbedded: host.isEmbedded,
      isFigure: host.isFigure,
      subject: this.photo ? "photo" : this.isNetwork ? "network" : "graph",
      problem: scene.problem,
      hasLabels: !!scene.labels,
      isPuzzle: !!scene.puzzle,
      isWon: this.isWon,
      isLevel: this.isLevel,
      view: viewNamed(scene.view?.name),
      showsWays: controls.showsWays,
      lesson: session && (session.isLocked ? "locked" : session.keepsAnswers ? "graded" : "open"),
      withholdsHints: !!session && !session.offersHints,
      isWriting: !!this.activity && this.activity === this.desk,
      isCovered: this.activity?.fillsPage,
      isPresenting: !!session?.isPresenting,
      isVeiled: !!veil,
      isSketching: !!veil?.isSketch,
      isUnlocked: controls.isUnlocked,
      arrival: this.arrival,
    };
  }

  /**
   * Creates the computed signals. Building the drawing of a large graph is slow, so it depends only
   * on the fields of the scene that are drawn.
   */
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
      const [{ overlay }, { veil }] = [this.controls, this];
      // A step-by-step view shows no colors until its first step arrives. Otherwise the final
      // answer would appear for a moment.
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
      return whole && this.veil?.hides === "moods" ? withoutMoods(whole) : whole;
    });
    const chosenVertex = computed(() =>
      this.offers.view?.keepsVertex ? this.viewState.vertex : undefined,
    );
    const chosen = computed((): Selection | undefined =>
      chosenVertex.value === undefined ? this.controls.selection : [chosenVertex.value],
    );
    const selection = computed(() =>
      chosen.value && this.has(chosen.value) ? chosen.value : undefined,
    );
    const [labels, precoloring] = [
      computed(() => this.scene.labels),
      computed(() => this.scene.precoloring),
    ];
    const hidden = computed(
      () =>
        labels.value &&
        hiddenLabels(
          labels.value,
          precoloring.value,
          extentOf(this.happy, graph.value, MOST_COUNTED_EDGES),
        ),
    );
    const played = computed(
      () =>
        this.scene.puzzle &&
        listing.value &&
        pictureOf(this.scene, listing.value, this.scene.puzzle),
    );
    const isWon = computed(() => {
      const [{ puzzle, precoloring }, own] = [this.scene, played.value];
      if (!puzzle?.size || !precoloring.size || !own) return false;
      const isFull = own.dots.every(({ color }) => color !== undefined);
      return isFull && scoreOf(own).value === this.solving.outcome.best?.upperBound;
    });
    return {
      played,
      isWon,
      listing,
      picture,
      selection,
      hidden,
      offers: computed(() => offersIn(this.situation)),
    };
  }

  /**
   * Keeps the controls, the solver and the layout up to date with the document that is shown.
   * Returns a function that stops this.
   */
  private follow(): () => void {
    let [shownId, shownPlace] = ["", ""];
    return effect(() => {
      const { shown } = this.store;
      const { view, puzzle, graph } = shown.scene;
      const place = JSON.stringify([shown.id, view?.name, !!puzzle, graph.form === "picture"]);
      untracked(() => {
        if (shown.id !== shownId) {
          this.notices.dismiss(...PASSING_NOTICES);
          this.store.tellNote();
          // Clear the overlay: it may have its own picture, and the zoom would fit that, not the
          // new graph.
          this.setControls({ showsWays: false, overlay: {} });
          this.framings++;
        }
        if (place !== shownPlace) this.putToolDown();
        [shownId, shownPlace] = [shown.id, place];
        this.solving.follow(shown);
        this.arranger.follow(shown, this.listing);
      });
    });
  }

  private putToolDown(): void {
    const paints = this.photo ? this.arrival !== "link" : !!this.scene.puzzle;
    this.setControls({
      // A large graph or a photo from a link starts with "move", so a stray tap changes nothing.
      tool: paints ? "paint" : this.photo || this.isNetwork ? "move" : "draw",
      // Reset the color: the one left from a lesson's previous step could give this step's answer
      // away.
      color: colorsOnOffer(this.scene)[0],
      selection: undefined,
      cursor: undefined,
      isPlacing: false,
      isUnlocked: false,
    });
  }
}
