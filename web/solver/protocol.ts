// Between the client and its worker. Requests and replies stay JSON text until they arrive.
import type { Packed } from "./request.js";

/** The first message to a worker carries the module. */
export interface ToWorker {
  wasm?: Uint8Array<ArrayBuffer>;
  name: string;
  request: Packed;
  wantsProgress: boolean;
}

export interface FromWorker {
  /** "started" is sent once the script runs; "unable" says why the module cannot. */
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
