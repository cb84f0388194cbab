import { inflateSync } from "fflate";
import base64 from "#wasm";
import { fromBase64 } from "./base64.js";

let decoded: Uint8Array<ArrayBuffer> | undefined;

/**
 * The module travels inside the script, so no host or bundler has a second file to lose. It is
 * deflated first, because gzip does poorly on the base64 of code.
 */
export function moduleBytes(): Uint8Array<ArrayBuffer> {
  decoded ??= inflateSync(fromBase64(base64)) as Uint8Array<ArrayBuffer>;
  return decoded;
}
