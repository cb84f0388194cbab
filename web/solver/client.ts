import { spawn } from "#spawn";
import workerSource from "#worker-source";
import { moduleBytes } from "./bytes.js";
import { methodPerCall } from "./calls.js";
import { instantiate, type RawCall } from "./module.js";
import type { FromWorker, WorkerHandle } from "./protocol.js";
import { failure, messageOf, type Packed, pack } from "./request.js";
import type { CallName, CallOptions, Limits, ReplyOf, RequestOf } from "./types.js";

export interface ClientCallOptions<Name extends CallName = "solve"> extends CallOptions<Name> {
  /**
   * Aborting rejects the call with the signal's reason. If the call is running, its worker is
   * ended.
   */
  signal?: AbortSignal;
}

export type Client = {
  [Name in CallName]: (
    request: RequestOf<Name>,
    options?: ClientCallOptions<Name>,
  ) => Promise<ReplyOf<Name>>;
} & {
  /** Ends the worker and rejects all unfinished calls. A later call starts a new worker. */
  close(): void;
};

/** If no worker can start, calls run on the caller's thread, with at most this time limit. */
const FALLBACK_TIME_LIMIT_MS = 1000;
const START_TIMEOUT_MS = 5000;
/**
 * A worker that runs out of memory sends no event. So a worker counts as dead if it has not replied
 * this long after its time limit, with a further margin for long or large calls.
 */
const SILENCE_MS = 15_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

interface Job extends ClientCallOptions {
  name: string;
  request: Limits;
  packed: Packed;
  resolve(reply: unknown): void;
  reject(reason: unknown): void;
}

/** Runs calls one at a time; the first in `jobs` is the one running. */
class Runner {
  private jobs: Job[] = [];
  private worker: WorkerHandle | undefined;
  private workerHasStarted = false;
  private fallback: Promise<RawCall> | undefined;
  private watchdog: ReturnType<typeof setTimeout> | undefined;

  add(job: Job): void {
    this.jobs.push(job);
    if (this.jobs.length === 1) this.runNext();
  }

  cancel(job: Job, reason: unknown): void {
    if (job === this.jobs[0]) {
      this.endWorker();
      this.finish(() => job.reject(reason));
    } else {
      this.jobs = this.jobs.filter((other) => other !== job);
      job.reject(reason);
    }
  }

  close(): void {
    this.endWorker();
    const reason = new DOMException("The client was closed.", "AbortError");
    for (const job of this.jobs.splice(0)) job.reject(reason);
  }

  private endWorker(): void {
    clearTimeout(this.watchdog);
    this.worker?.terminate();
    this.worker = undefined;
  }

  private finish(settle: () => void): void {
    clearTimeout(this.watchdog);
    this.jobs.shift();
    settle();
    this.runNext();
  }

  private runNext(): void {
    const job = this.jobs[0];
    this.worker?.setBusy(job !== undefined);
    if (!job) return;
    if (this.fallback) {
      void this.runHere(job, this.fallback);
      return;
    }
    const wasm = this.worker ? undefined : moduleBytes();
    try {
      this.worker ??= this.startWorker();
    } catch (error) {
      this.onDeath(messageOf(error));
      return;
    }
    this.worker.post({
      wasm,
      name: job.name,
      request: job.packed,
      wantsProgress: !!job.onProgress,
    });
    this.watch(job);
  }

  private startWorker(): WorkerHandle {
    const worker: WorkerHandle = spawn(
      workerSource,
      (message) => worker === this.worker && this.onMessage(message),
      (reason) => worker === this.worker && this.onDeath(reason),
    );
    return worker;
  }

  private watch(job: Job): void {
    const timeLimit = Number(job.request?.timeLimitMs ?? 10_000) || 0;
    const patience = this.workerHasStarted
      ? 1.5 * timeLimit + SILENCE_MS + job.packed.text.length / 1000
      : START_TIMEOUT_MS;
    clearTimeout(this.watchdog);
    this.watchdog = setTimeout(
      () => this.onDeath("it stopped answering"),
      Math.min(patience, LONGEST_TIMER_MS),
    );
  }

  private onMessage({ kind, text }: FromWorker): void {
    const job = this.jobs[0];
    this.workerHasStarted = true;
    if (!job) return;
    if (kind === "started") this.watch(job);
    else if (kind === "progress") job.onProgress?.(JSON.parse(text));
    else if (kind === "reply") this.finish(() => job.resolve(JSON.parse(text)));
    else this.cancel(job, new Error(text));
  }

  private onDeath(reason: string): void {
    const job = this.jobs[0];
    this.endWorker();
    if (!job) return;
    if (this.workerHasStarted) {
      const message = `The solver's worker died: ${reason}. The next call starts a new one.`;
      this.finish(() => job.resolve(failure("internal_error", message)));
    } else {
      this.fallback = instantiate(moduleBytes());
      this.runNext();
    }
  }

  private async runHere(job: Job, fallback: Promise<RawCall>): Promise<void> {
    try {
      const call = await fallback;
      if (job !== this.jobs[0]) return;
      const timeLimitMs = Math.min(job.request?.timeLimitMs ?? Infinity, FALLBACK_TIME_LIMIT_MS);
      const text = JSON.stringify({ ...JSON.parse(job.packed.text), timeLimitMs });
      const reply = JSON.parse(call(job.name, { ...job.packed, text }));
      this.finish(() => job.resolve(reply));
    } catch (error) {
      this.cancel(job, error);
    }
  }
}

/**
 * Creates a client that runs the solver in a worker. Its calls return promises, which reject only
 * if the call is aborted or the solver cannot start.
 */
export function createClient(): Client {
  const runner = new Runner();
  const method =
    (name: CallName) =>
    async (request: Limits, options: ClientCallOptions = {}): Promise<unknown> => {
      const { signal } = options;
      signal?.throwIfAborted();
      const packed = pack(name, request);
      if ("error" in packed) return packed;
      // Copy the arrays, since the caller may change them while the job waits in the queue.
      for (const [key, array] of Object.entries(packed.arrays)) packed.arrays[key] = array.slice();
      let abort = (): void => {};
      return new Promise((resolve, reject) => {
        const job = { ...options, name, request, packed, resolve, reject };
        abort = () => runner.cancel(job, signal?.reason);
        signal?.addEventListener("abort", abort);
        runner.add(job);
      }).finally(() => signal?.removeEventListener("abort", abort));
    };
  return { ...methodPerCall<Client>(method), close: () => runner.close() };
}
