import type { Client } from "../solver/client.js";
import { messageOf } from "../solver/request.js";

/** Ending a worker and starting another takes about this long, so a quick call is left to finish. */
const GRACE_MS = 40;

export interface Turn {
  client: Client;
  signal: AbortSignal;
  /** False once a later turn has begun: nothing from this one may be shown. */
  isCurrent(): boolean;
}

/** A worker whose latest task is the only one that counts. */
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
