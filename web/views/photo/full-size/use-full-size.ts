// Masks and cut-outs at the size of the original file, one at a time.
import { useCallback, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Coloring } from "../../../photo/full-size/scaling.js";
import type { Photo } from "../../../photo/photo.js";
import { pixelGraphOf } from "../../../photo/pixel-graph.js";
import { moduleBytes } from "../../../solver/bytes.js";
import { fullSizeOf, type Original } from "../originals.js";
import type { Made, Wanted } from "./job.js";

export interface FullSize {
  /** What is being done, while something is. */
  stage: string;
  /** How many pictures wait for their turn. */
  waiting: number;
  /** Starts once the earlier pictures are made. Undefined if it was cancelled. */
  make(original: Original, regions: Coloring, wanted: Wanted): Promise<Made | undefined>;
  /** Cancels the waiting pictures too. */
  cancel(): void;
}

export function useFullSize(photo: Photo): FullSize {
  const [stage, setStage] = useState("");
  const [unfinishedCount, setUnfinishedCount] = useState(0);
  const unfinished = useRef(new Set<AbortController>());
  /** Settles when the last picture has. Two at once would need twice the memory. */
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  /** A mask and its cut-outs share one refining, and so fit each other. */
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
