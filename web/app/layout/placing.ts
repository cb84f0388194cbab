import type { LayoutTask } from "../../layout/forces.js";
import { finalLayout, layOut } from "../../layout/packing.js";
import type { Positions } from "../../layout/positions.js";
import { positionsOf, taskOf } from "../../layout/positions.js";
import type { Listing, Point } from "../../scene/scene.js";
import type { LayoutReport } from "./worker.js";

/** Whether the graph is small enough to lay out on the main thread with no noticeable delay. */
const isQuick = ({ pinned, edges }: LayoutTask): boolean =>
  pinned.length <= 80 && edges.length <= 600;

/** Runs the layout on the main thread, one step per timer tick. Used if no worker can be started. */
function runInSlices(task: LayoutTask, report: (report: LayoutReport) => void): () => void {
  const steps = layOut(task);
  let latest = (): Point[] => [];
  const timer = setInterval(() => {
    const step = steps.next();
    latest = step.value ?? latest;
    if (!step.done) return;
    clearInterval(timer);
    report({ points: latest(), done: true });
  });
  return () => clearInterval(timer);
}

function runInWorker(task: LayoutTask, report: (report: LayoutReport) => void): () => void {
  let [isCanceled, stop] = [false, (): void => {}];
  function fallBack(): void {
    stop();
    if (!isCanceled) stop = runInSlices(task, report);
  }
  function start({ default: source }: { default: string }): void {
    if (isCanceled) return;
    const address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    const worker = new Worker(address);
    stop = () => {
      worker.onmessage = null;
      worker.terminate();
      URL.revokeObjectURL(address);
    };
    worker.onmessage = ({ data }: MessageEvent<LayoutReport>) => {
      if (data.done) stop();
      report(data);
    };
    worker.onerror = fallBack;
    worker.postMessage(task);
  }
  import("#layout-source").then(start).catch(fallBack);
  return () => {
    isCanceled = true;
    stop();
  };
}

/**
 * Lays out the vertices that have no position in `pinned`. For a small graph, `onPositions` is
 * called synchronously. Returns a function that cancels the layout.
 */
export function place(
  listing: Listing,
  pinned: Positions,
  onPositions: (positions: Positions, done: boolean) => void,
): () => void {
  const task = taskOf(listing, pinned);
  const report = ({ points, done }: LayoutReport): void =>
    onPositions(positionsOf(listing, pinned, points), done);
  if (!isQuick(task)) return runInWorker(task, report);
  report({ points: finalLayout(task), done: true });
  return () => {};
}
