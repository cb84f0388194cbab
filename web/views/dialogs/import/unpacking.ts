import source from "#unpack-source";
import type { Entry } from "../../../formats/entries.js";
import { FormatError } from "../../../scene/errors.js";
import type { Unpacked } from "./unpack-worker.js";

/**
 * Unpacks an archive or workbook in a new worker. Terminating the worker cancels the job and
 * frees its memory.
 */
export function unpackInWorker(
  bytes: Uint8Array,
  name: string,
  signal: AbortSignal,
): Promise<Entry[]> {
  const address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  let worker: Worker | undefined;
  return new Promise<Entry[]>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    signal.throwIfAborted();
    worker = new Worker(address);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(
        new FormatError(
          "The file could not be unpacked here. Unpack it, or save the sheet as CSV.",
        ),
      );
    };
    worker.onmessage = ({ data }: MessageEvent<Unpacked>) =>
      "entries" in data ? resolve(data.entries) : reject(new FormatError(data.error));
    worker.postMessage({ bytes, name });
  }).finally(() => {
    worker?.terminate();
    URL.revokeObjectURL(address);
  });
}
