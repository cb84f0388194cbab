import type { LayoutTask } from "../../layout/forces.js";
import { finalLayout, layOut } from "../../layout/packing.js";
import type { Positions } from "../../layout/positions.js";
import { positionsOf, taskOf } from "../../layout/positions.js";
import type { Listing, Point } from "../../scene/scene.js";
import type { LayoutReport } from "./worker.js";

/** A layout of this size is over before anyone would notice. */
const isQuick = ({ pinned, edges }: LayoutTask): boolean =>
  pinned.length <= 80 && edges.length <= 600;

/** Where no worker may start, a step at a time between other tasks. */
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

/** Places the vertices that `pinned` lacks. A small graph is reported at once. Returns a cancel. */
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
