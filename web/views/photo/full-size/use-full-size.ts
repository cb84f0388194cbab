// Masks and cut-outs at the size of the original file, one at a time.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Coloring } from "../../../photo/full-size/scaling.js";
import type { Photo } from "../../../photo/photo.js";
import { pixelGraphOf } from "../../../photo/pixel-graph.js";
import { moduleBytes } from "../../../solver/bytes.js";
import { fullSizeOf, type Original } from "../originals.js";
import type { Wanted } from "./job.js";

export interface FullSize {
  /** What is being done, while something is. */
  stage: string;
  /** Undefined if it was cancelled. */
  make(original: Original, regions: Coloring, wanted: Wanted): Promise<Blob | undefined>;
  cancel(): void;
}

export function useFullSize(photo: Photo): FullSize {
  const [stage, setStage] = useState("");
  const running = useRef<AbortController>(undefined);
  /** A mask and its cut-outs share one refining, and so fit each other. */
  const last = useRef<{ of: Coloring["colors"]; refined: Coloring }>(undefined);
  const cancel = (): void => running.current?.abort();
  useLayoutEffect(() => cancel, []);
  async function make(original: Original, regions: Coloring, wanted: Wanted) {
    cancel();
    running.current = new AbortController();
    const { signal } = running.current;
    signal.addEventListener("abort", () => setStage(""));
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
    try {
      const { runInWorker } = await import("./running.js");
      const { png, refined } = await runInWorker(
        job,
        (now) => signal.aborted || setStage(now),
        signal,
      );
      last.current = { of: regions.colors, refined };
      return png;
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    } finally {
      if (!signal.aborted) setStage("");
    }
  }
  return { stage, make, cancel };
}
