// Runs the solver for the scene that is shown, and holds its best coloring and tightest bound.
import type { SavedColoring } from "../formats/work-file.js";
import { compactRequestOf } from "../photo/instance.js";
import type { Photo } from "../photo/photo.js";
import { pixelGraphOf } from "../photo/pixel-graph.js";
import { smallerCopyOf } from "../photo/smaller-copy.js";
import type { PixelColors } from "../photo/strokes.js";
import { coloringOf, solveRequest } from "../scene/request.js";
import { photoOf, type Scene } from "../scene/scene.js";
import { isSameInstance } from "../scene/subject.js";
import { isBaseline } from "../solver/algorithm-names.js";
import type { Client } from "../solver/client.js";
import { unwrap } from "../solver/request.js";
import type { Failure, Progress, Solution } from "../solver/types.js";
import type { Channel } from "./channel.js";
import type { SceneDocument } from "./document.js";
import { type Answer, algorithmOf, foundFor, haveSameAnswer, pixelColorsOf } from "./found.js";
import { makeReactive } from "./reactive.js";

const FIRST_TIME_LIMIT_MS = 10_000;
const QUICK_TIME_LIMIT_MS = 150;
/** An optimum that is found faster than this is not cached, but solved again when needed. */
const WORTH_KEEPING_MS = 1000;
/** How many answers each document caches, so that moving the ρ slider by accident loses none. */
const MOST_KEPT = 8;

interface Options {
  signal: AbortSignal;
  onProgress?(report: Progress<Answer>): void;
}

/** The two solver calls that can produce an answer for a scene. */
interface Calls {
  solve(client: Client, options: Options, algorithm: Scene["algorithm"]): Promise<Answer | Failure>;
  /** Solves with the saved coloring as the precolors, which recomputes that coloring's value. */
  recount(client: Client, options: Options, saved: SavedColoring): Promise<Answer | Failure>;
}

export interface Outcome {
  phase: "solving" | "finished" | "stopped" | "failed";
  /** The best answer so far. It always belongs to the instance that is shown. */
  best?: Answer;
  coloring?: ReadonlyMap<string, string>;
  /** A photo's coloring. Until `best` is set, it is the quick preview from a coarser grid. */
  regions?: PixelColors;
  error?: string;
  /** After a failure: whether retrying is pointless, because the same request would fail again. */
  isHopeless?: boolean;
  /** The algorithm chosen in the scene does not apply to this instance, so `auto` was run instead. */
  isPassedOver?: boolean;
  timeLimitMs: number;
}

/** Combines two answers for the same instance, taking the better coloring and the tighter bound. */
function combined(earlier: Answer | undefined, later: Answer): Answer {
  const upperBound = Math.min(earlier?.upperBound ?? Infinity, later.upperBound);
  const best = earlier && earlier.value > later.value ? earlier : later;
  return {
    ...best,
    stats: later.stats,
    upperBound,
    status: best.value === upperBound ? "optimal" : "feasible",
  };
}

const colorsOf = (answer: Answer): object => ("colors" in answer ? answer.colors : answer.coloring);

function graphCalls(scene: Scene, timeLimitMs: number): Calls {
  const request = (change: Partial<Scene>) => ({
    ...solveRequest({ ...scene, ...change }),
    timeLimitMs,
  });
  return {
    solve: (client, options, algorithm) => client.solve(request({ algorithm }), options),
    recount(client, options, { coloring = [] }) {
      const precoloring = new Map([...coloring, ...scene.precoloring]);
      return client.solve(request({ precoloring, algorithm: "auto" }), options);
    },
  };
}

function photoCalls(photo: Photo, timeLimitMs: number): Calls {
  const graph = pixelGraphOf(photo);
  const request = () => ({ ...compactRequestOf(graph), timeLimitMs });
  return {
    solve: (client, options) => client.solveCompact(request(), options),
    recount: (client, options, saved) =>
      client.solveCompact({ ...request(), precolors: pixelColorsOf(saved, graph.marks) }, options),
  };
}

export class Solving {
  outcome: Outcome = { phase: "solving", timeLimitMs: FIRST_TIME_LIMIT_MS };
  private scene: Scene | undefined;
  private document: SceneDocument | undefined;

  constructor(
    private readonly channel: Channel,
    /**
     * A second worker, for a photo's quick preview, so that it need not wait for a long solve to
     * end.
     */
    private readonly quickChannel: Channel,
  ) {
    makeReactive<Solving>(this, ["outcome"]);
  }

  /** Starts solving the document's scene, unless that is under way or its optimum is cached. */
  follow(document: SceneDocument): void {
    const { scene } = document;
    const known = foundFor(document.found, scene);
    const bringsNews = !!known && document !== this.document;
    this.document = document;
    if (haveSameAnswer(this.scene, scene) && !bringsNews) return;
    this.scene = scene;
    this.cancel();
    this.outcome = { phase: "solving", timeLimitMs: FIRST_TIME_LIMIT_MS };
    if (known?.answer) this.show(known.answer, "solving");
    if (known?.answer?.status === "optimal") this.update({ phase: "finished" });
    else this.start();
  }

  stop(): void {
    this.cancel();
    if (this.outcome.phase === "solving") this.update({ phase: "stopped" });
  }

  /**
   * Whether the answer comes from a baseline that the user has chosen: a heuristic that does not
   * search for the optimum.
   */
  get isByBaseline(): boolean {
    return !!this.scene && isBaseline(algorithmOf(this.scene)) && !this.outcome.isPassedOver;
  }

  get nextTimeLimitMs(): number {
    const { phase, timeLimitMs } = this.outcome;
    return phase === "stopped" ? timeLimitMs : 6 * timeLimitMs;
  }

  /** Restarts the solver with the time limit `nextTimeLimitMs`. The best answer so far is kept. */
  tryLonger(): void {
    this.cancel();
    this.update({ phase: "solving", error: undefined, timeLimitMs: this.nextTimeLimitMs });
    this.start();
  }

  /**
   * Adopts a solution that a view has found, if it is for the same instance and improves the
   * coloring or the bound.
   */
  consider(scene: Scene, found: Solution): void {
    const { best, phase } = this.outcome;
    if (!isSameInstance(this.scene, scene) || photoOf(scene) || this.isByBaseline) return;
    // Wait for the main solve's first answer, or the drawing would change twice in quick
    // succession.
    if (!best && phase !== "stopped") return;
    if (best && found.value <= best.value && found.upperBound >= best.upperBound) return;
    const { upperBound } = found;
    this.take(best && best.value >= found.value ? { ...best, upperBound } : found, phase);
    if (this.outcome.best?.status !== "optimal") return;
    this.cancel();
    this.update({ phase: "finished" });
  }

  cancel(): void {
    this.channel.cancel();
    this.quickChannel.cancel();
  }

  private update(change: Partial<Outcome>): void {
    this.outcome = { ...this.outcome, ...change };
  }

  private show(best: Answer, phase: Outcome["phase"]): void {
    const earlier = this.outcome.best;
    if (earlier && colorsOf(earlier) === colorsOf(best)) this.update({ phase, best });
    else if ("colors" in best) this.update({ phase, best, regions: new Uint16Array(best.colors) });
    else this.update({ phase, best, coloring: coloringOf(best) });
  }

  private take(reply: Answer, phase: Outcome["phase"]): void {
    const { document, scene } = this;
    const answer = combined(this.outcome.best, reply);
    if (document && scene && !this.isByBaseline) {
      const others = document.found.filter((found) => !haveSameAnswer(found.scene, scene));
      const isWorthKeeping = answer.status !== "optimal" || answer.stats.timeMs > WORTH_KEEPING_MS;
      if (isWorthKeeping) document.keep([{ scene, answer }, ...others].slice(0, MOST_KEPT));
      else if (others.length < document.found.length) document.keep(others);
    }
    this.show(answer, phase);
  }

  private onProgress({ best = this.outcome.best, upperBound, timeMs }: Progress<Answer>): void {
    if (best) this.take({ ...best, upperBound, stats: { ...best.stats, timeMs } }, "solving");
  }

  /**
   * Starts solving. For a photo, the quick preview finishes before the full solve starts, so that
   * it can never overwrite the full result.
   */
  private start(): void {
    const { scene, document, outcome } = this;
    if (!scene || !document) return;
    const photo = photoOf(scene);
    const { saved } = foundFor(document.found, scene) ?? {};
    const { timeLimitMs } = outcome;
    const calls = photo ? photoCalls(photo, timeLimitMs) : graphCalls(scene, timeLimitMs);
    const solveFully = (): void => this.run(calls, algorithmOf(scene), saved);
    const copy = photo && !outcome.regions && !saved && smallerCopyOf(pixelGraphOf(photo));
    if (!copy) {
      solveFully();
      return;
    }
    const request = { ...compactRequestOf(copy.graph), timeLimitMs: QUICK_TIME_LIMIT_MS };
    void this.quickChannel.run(
      async ({ client, signal, isCurrent }) => {
        const { colors } = unwrap(await client.solveCompact(request, { signal }));
        if (isCurrent()) this.update({ regions: copy.enlarge(colors) });
      },
      solveFully,
      solveFully,
    );
  }

  private run(calls: Calls, algorithm: Scene["algorithm"], saved: SavedColoring | undefined): void {
    const fail = (error: string, isHopeless = false): void =>
      this.update({ phase: "failed", error, isHopeless });
    void this.channel.run(
      async ({ client, signal, isCurrent }) => {
        const counted = saved && (await calls.recount(client, { signal }, saved));
        if (saved && counted?.ok && isCurrent()) {
          // The recount treated every vertex as precolored, so its upper bound does not hold for
          // the real instance. Use the trivial bound, `total`, instead.
          const unproven = { upperBound: counted.total, algorithm: saved.algorithm };
          this.take({ ...counted, ...unproven, reason: undefined }, "solving");
        }
        const onProgress: Options["onProgress"] = (report) =>
          isCurrent() && this.onProgress(report);
        const reply = await calls.solve(client, { signal, onProgress }, algorithm);
        if (reply.ok || reply.error.code !== "not_applicable" || !isCurrent()) return reply;
        this.update({ isPassedOver: true });
        return calls.solve(client, { signal, onProgress }, "auto");
      },
      (reply) =>
        reply.ok
          ? this.take(reply, "finished")
          : fail(reply.error.message, reply.error.code !== "internal_error"),
      fail,
    );
  }
}
