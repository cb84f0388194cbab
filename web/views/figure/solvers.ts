// The solver that all figures of a page share: one module on the page's thread, and a few workers.
import { methodPerCall } from "../../solver/calls.js";
import { type Client, type ClientCallOptions, createClient } from "../../solver/client.js";
import { load, type Solver } from "../../solver/load.js";
import type { CallName } from "../../solver/types.js";

const MOST_WORKERS = 3;
/** Starting a worker is slow, so a call first waits this long for a busy one to become free. */
const PATIENCE_MS = 400;
const TIME_FOR_PRINT_MS = 500;

type Call = (request: object, options?: ClientCallOptions) => unknown;

export class Solvers {
  /** The solver on the page's own thread, once it has loaded. */
  happy: Solver | undefined;
  /** While true, calls run on this thread, because printing does not wait for a worker. */
  isPrinting = false;
  private loading: Promise<Solver> | undefined;
  private readonly all: Client[] = [];
  private readonly idle: Client[] = [];
  private readonly waiting: ((client: Client) => void)[] = [];
  private watch: number | undefined;

  async load(): Promise<Solver> {
    this.loading ??= load();
    this.happy = await this.loading;
    return this.happy;
  }

  /**
   * A solver client that any number of figures may use at once. It queues calls for the workers.
   */
  readonly client: Client = {
    ...methodPerCall<Client>(
      (name) => (request: object, options: ClientCallOptions) => this.call(name, request, options),
    ),
    close() {},
  };

  /** Ends the workers. A later call starts one again. */
  rest(): void {
    for (const client of this.all) client.close();
  }

  private async call(
    name: CallName,
    request: object,
    options: ClientCallOptions,
  ): Promise<unknown> {
    if (this.isPrinting && this.happy)
      return (this.happy[name] as Call)({ ...request, timeLimitMs: TIME_FOR_PRINT_MS });
    const client = await this.borrow();
    try {
      return await (client[name] as Call)(request, options);
    } finally {
      this.handOn(client);
    }
  }

  private borrow(): Promise<Client> {
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      const free = this.idle.pop();
      if (free) this.handOn(free);
      else if (this.all.length === 0) this.addWorker();
      else this.watchQueue();
    });
  }

  /** Adds a worker whenever the queue has stood still for a while. */
  private watchQueue(): void {
    const [first] = this.waiting;
    if (!first || this.watch !== undefined || this.all.length >= MOST_WORKERS) return;
    this.watch = window.setTimeout(() => {
      this.watch = undefined;
      if (this.waiting[0] === first) this.addWorker();
      this.watchQueue();
    }, PATIENCE_MS);
  }

  private addWorker(): void {
    const client = createClient();
    this.all.push(client);
    this.handOn(client);
  }

  private handOn(client: Client): void {
    const next = this.waiting.shift();
    if (next) next(client);
    else this.idle.push(client);
  }
}
