import { inflateSync } from "fflate";
import base64 from "#wasm";
import { fromBase64 } from "./base64.js";

let decoded: Uint8Array<ArrayBuffer> | undefined;

/**
 * The WebAssembly module's bytes. They are embedded in the script, so that no host or bundler has a
 * second file to lose. They are deflated before base64 encoding, because gzip compresses the base64
 * of code poorly.
 */
export function moduleBytes(): Uint8Array<ArrayBuffer> {
  decoded ??= inflateSync(fromBase64(base64)) as Uint8Array<ArrayBuffer>;
  return decoded;
}
