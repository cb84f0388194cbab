// The messages between the client and its worker. Requests and replies travel as JSON text.
import type { Packed } from "./request.js";

/** A call for the worker to run. Only the first message to a worker has `wasm`, the module. */
export interface ToWorker {
  wasm?: Uint8Array<ArrayBuffer>;
  name: string;
  request: Packed;
  wantsProgress: boolean;
}

export interface FromWorker {
  /**
   * "started" is sent once the worker's script runs. With "unable", `text` says why the WebAssembly
   * module could not run.
   */
  kind: "started" | "progress" | "reply" | "unable";
  text: string;
}

export interface WorkerHandle {
  post(message: ToWorker): void;
  /** Whether the worker should keep a Node process alive. */
  setBusy(busy: boolean): void;
  terminate(): void;
}

export type Spawn = (
  source: string,
  onMessage: (message: FromWorker) => void,
  onDeath: (reason: string) => void,
) => WorkerHandle;
