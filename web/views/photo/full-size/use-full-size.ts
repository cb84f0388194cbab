// A queue that makes masks and cut-outs at the original file's size, one at a time.
import { useCallback, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Coloring } from "../../../photo/full-size/scaling.js";
import type { Photo } from "../../../photo/photo.js";
import { pixelGraphOf } from "../../../photo/pixel-graph.js";
import { moduleBytes } from "../../../solver/bytes.js";
import { fullSizeOf, type Original } from "../originals.js";
import type { Made, Wanted } from "./job.js";

export interface FullSize {
  /** A progress message for the running job, or "" if there is none. */
  stage: string;
  /** How many pictures wait for their turn. */
  waiting: number;
  /** Queues a picture. Resolves to undefined if it is canceled. */
  make(original: Original, regions: Coloring, wanted: Wanted): Promise<Made | undefined>;
  /** Cancels the running job and all waiting ones. */
  cancel(): void;
}

export function useFullSize(photo: Photo): FullSize {
  const [stage, setStage] = useState("");
  const [unfinishedCount, setUnfinishedCount] = useState(0);
  const unfinished = useRef(new Set<AbortController>());
  /** Settles when the last queued job ends. Jobs run one at a time, to limit memory use. */
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  /** The last full-size regions. Reusing them makes a mask and its cut-outs match exactly. */
  const last = useRef<{ of: Coloring["colors"]; refined: Coloring }>(undefined);
  const cancel = useCallback((): void => {
    for (const controller of unfinished.current) controller.abort();
    unfinished.current.clear();
    setUnfinishedCount(0);
  }, []);
  useLayoutEffect(() => cancel, [cancel]);

  async function run(original: Original, regions: Coloring, wanted: Wanted, signal: AbortSignal) {
    signal.throwIfAborted();
    setStage("Reading the original");
    const job = {
      wasm: moduleBytes(),
      file: original.file,
      size: fullSizeOf(original),
      solved: {
        regions,
        strokes: { ...regions, colors: pixelGraphOf(photo).marks },
        contrast: photo.contrast,
      },
      refined: last.current?.of === regions.colors ? last.current.refined : undefined,
      wanted,
    };
    const { runInWorker } = await import("./running.js");
    const made = await runInWorker(job, (now) => signal.aborted || setStage(now), signal);
    last.current = { of: regions.colors, refined: made.refined };
    return made;
  }
  async function make(original: Original, regions: Coloring, wanted: Wanted) {
    const controller = new AbortController();
    setUnfinishedCount(unfinished.current.add(controller).size);
    const made = queue.current.then(() => run(original, regions, wanted, controller.signal));
    queue.current = made.catch(() => undefined);
    try {
      return await made;
    } catch (error) {
      if (controller.signal.aborted) return undefined;
      throw error;
    } finally {
      unfinished.current.delete(controller);
      setUnfinishedCount(unfinished.current.size);
    }
  }
  return {
    stage: unfinishedCount > 0 ? stage : "",
    waiting: Math.max(0, unfinishedCount - 1),
    make,
    cancel,
  };
}
