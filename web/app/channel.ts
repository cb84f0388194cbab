import type { Client } from "../solver/client.js";
import { messageOf } from "../solver/request.js";

/**
 * How long a canceled call may run on before its worker is ended. Restarting a worker takes about
 * this long, so it is cheaper to let a quick call finish.
 */
const GRACE_MS = 40;

export interface Turn {
  client: Client;
  signal: AbortSignal;
  /** False once this task has been canceled or replaced. Its results must then be ignored. */
  isCurrent(): boolean;
}

/** Runs tasks on one solver worker. Starting a task cancels the previous one and drops its result. */
export class Channel {
  private controller: AbortController | undefined;

  constructor(private readonly client: Client) {}

  async run<Result>(
    work: (turn: Turn) => Promise<Result>,
    onResult: (result: Result) => void,
    onError: (message: string) => void,
  ): Promise<void> {
    this.cancel();
    const controller = new AbortController();
    this.controller = controller;
    const isCurrent = (): boolean => this.controller === controller;
    try {
      const result = await work({ client: this.client, signal: controller.signal, isCurrent });
      if (isCurrent()) onResult(result);
    } catch (error) {
      if (isCurrent()) onError(messageOf(error));
    }
  }

  cancel(): void {
    const { controller } = this;
    this.controller = undefined;
    if (controller) setTimeout(() => controller.abort(), GRACE_MS);
  }
}
