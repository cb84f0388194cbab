import { compactRequestOf } from "../photo/instance.js";
import type { Photo } from "../photo/photo.js";
import { pixelGraphOf } from "../photo/pixel-graph.js";
import { smallerCopyOf } from "../photo/smaller-copy.js";
import type { PixelColors } from "../photo/strokes.js";
import { haveSameGoal } from "../scene/goal.js";
import { coloringOf, solveRequest } from "../scene/request.js";
import { photoOf, type Scene } from "../scene/scene.js";
import type { Client } from "../solver/client.js";
import { unwrap } from "../solver/request.js";
import type { CompactSolution, Failure, Progress, Solution } from "../solver/types.js";
import { Channel } from "./channel.js";
import { makeReactive } from "./reactive.js";

const FIRST_TIME_LIMIT_MS = 10_000;
const QUICK_TIME_LIMIT_MS = 150;

/** A photo's answer is the compact one. */
export type Answer = Solution | CompactSolution;

type SolveCall = (
  client: Client,
  options: { signal: AbortSignal; onProgress(report: Progress<Answer>): void },
) => Promise<Answer | Failure>;

export interface Outcome {
  phase: "solving" | "finished" | "stopped" | "failed";
  /** The best answer so far, always for the present instance. */
  best?: Answer;
  coloring?: ReadonlyMap<string, string>;
  /** A photo's coloring. While there is no `best`, it is the quick answer. */
  regions?: PixelColors;
  error?: string;
  timeLimitMs: number;
}

/** Whether two scenes pose the same question. */
function isSameInstance(a: Scene | undefined, b: Scene): boolean {
  return a?.graph === b.graph && a.precoloring === b.precoloring && haveSameGoal(a, b);
}

/** The better coloring and the tighter bound of two answers to one question. */
function combined(earlier: Answer | undefined, later: Answer): Answer {
  if (!earlier) return later;
  const upperBound = Math.min(earlier.upperBound, later.upperBound);
  const best = later.value >= earlier.value ? later : earlier;
  return {
    ...best,
    stats: later.stats,
    upperBound,
    status: best.value === upperBound ? "optimal" : "feasible",
  };
}

const colorsOf = (answer: Answer): object => ("colors" in answer ? answer.colors : answer.coloring);

/** Keeps an answer to the scene's question coming. */
export class Solving {
  outcome: Outcome = { phase: "solving", timeLimitMs: FIRST_TIME_LIMIT_MS };
  private scene: Scene | undefined;
  private readonly channel = new Channel();
  /** A worker of its own, which need not wait for a long solve to be ended. */
  private readonly quickChannel = new Channel();

  constructor() {
    makeReactive<Solving>(this, ["outcome"]);
  }

  follow(given: Scene): void {
    // A puzzle is scored against the optimum, whatever the menu says.
    const scene: Scene = given.puzzle ? { ...given, algorithm: "auto" } : given;
    if (isSameInstance(this.scene, scene) && this.scene?.algorithm === scene.algorithm) return;
    this.scene = scene;
    this.start({ phase: "solving", timeLimitMs: FIRST_TIME_LIMIT_MS });
  }

  stop(): void {
    this.cancel();
    this.update({ phase: "stopped" });
  }

  get nextTimeLimitMs(): number {
    const { phase, timeLimitMs } = this.outcome;
    return phase === "stopped" ? timeLimitMs : 6 * timeLimitMs;
  }

  /** Starts over with a longer limit. The best answer so far stays. */
  tryLonger(): void {
    this.start({
      ...this.outcome,
      phase: "solving",
      error: undefined,
      timeLimitMs: this.nextTimeLimitMs,
    });
  }

  private update(change: Partial<Outcome>): void {
    this.outcome = { ...this.outcome, ...change };
  }

  private cancel(): void {
    this.channel.cancel();
    this.quickChannel.cancel();
  }

  private take(reply: Answer, phase: Outcome["phase"]): void {
    const earlier = this.outcome.best;
    const best = combined(earlier, reply);
    if (earlier && colorsOf(earlier) === colorsOf(best)) this.update({ phase, best });
    else if ("colors" in best) this.update({ phase, best, regions: new Uint16Array(best.colors) });
    else this.update({ phase, best, coloring: coloringOf(best) });
  }

  private onProgress({ best = this.outcome.best, upperBound, timeMs }: Progress<Answer>): void {
    if (best) this.take({ ...best, upperBound, stats: { ...best.stats, timeMs } }, "solving");
  }

  private start(outcome: Outcome): void {
    const { scene } = this;
    if (!scene) return;
    const { timeLimitMs } = outcome;
    const photo = photoOf(scene);
    this.cancel();
    this.outcome = outcome;
    if (photo) this.startPhoto(photo, timeLimitMs);
    else
      this.run((client, options) => client.solve({ ...solveRequest(scene), timeLimitMs }, options));
  }

  /** The quick answer goes first, so that it never replaces the regions of the full one. */
  private startPhoto(photo: Photo, timeLimitMs: number): void {
    const graph = pixelGraphOf(photo);
    const solveFully = (): void =>
      this.run((client, options) =>
        client.solveCompact({ ...compactRequestOf(graph), timeLimitMs }, options),
      );
    const copy = this.outcome.regions ? undefined : smallerCopyOf(graph);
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

  private run(call: SolveCall): void {
    void this.channel.run(
      async ({ client, signal, isCurrent }) =>
        unwrap(
          await call(client, {
            signal,
            onProgress: (report) => isCurrent() && this.onProgress(report),
          }),
        ),
      (reply) => this.take(reply, "finished"),
      (error) => this.update({ phase: "failed", error }),
    );
  }
}
