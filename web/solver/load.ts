import { moduleBytes } from "./bytes.js";
import { methodPerCall } from "./calls.js";
import { instantiate } from "./module.js";
import { pack } from "./request.js";
import type { CallName, CallOptions, ReplyOf, RequestOf } from "./types.js";

export type Solver = {
  [Name in CallName]: (request: RequestOf<Name>, options?: CallOptions<Name>) => ReplyOf<Name>;
};

export interface LoadOptions {
  /** A build of the WebAssembly module to use instead of the embedded one. */
  wasm?: BufferSource;
}

/** Starts the solver on this thread. Its calls are synchronous. */
export async function load({ wasm = moduleBytes() }: LoadOptions = {}): Promise<Solver> {
  const call = await instantiate(wasm);
  return methodPerCall<Solver>((name) => (request: unknown, options?: CallOptions): unknown => {
    const packed = pack(name, request);
    if ("error" in packed) return packed;
    const onProgress = options?.onProgress;
    return JSON.parse(call(name, packed, onProgress && ((json) => onProgress(JSON.parse(json)))));
  });
}
