import type { Spawn } from "./protocol.js";

let address: string | undefined;

/**
 * Starts a classic worker from a blob URL, since module workers fail silently in a sandboxed frame.
 */
export const spawn: Spawn = (source, onMessage, onDeath) => {
  address ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const worker = new Worker(address);
  worker.onmessage = (event) => onMessage(event.data);
  worker.onerror = (event) => {
    event.preventDefault();
    onDeath(event.message || "it could not start");
  };
  return {
    post: (message) => worker.postMessage(message),
    setBusy: () => {},
    terminate: () => worker.terminate(),
  };
};
