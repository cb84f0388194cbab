import type { Listing, Point, Scene } from "../../scene/scene.js";
import { EDGE_LENGTH, type LayoutTask } from "./forces.js";
import { finalLayout, layOut } from "./packing.js";
import type { LayoutReport } from "./worker.js";

export type Positions = Scene["positions"];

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
  { vertices, edges }: Listing,
  pinned: Positions,
  onPositions: (positions: Positions, done: boolean) => void,
): () => void {
  const index = new Map(vertices.map((name, at) => [name, at]));
  const task: LayoutTask = {
    pinned: vertices.map((name) => pinned.get(name) ?? null),
    edges: edges.map(([u, v]) => [index.get(u) ?? 0, index.get(v) ?? 0]),
  };
  const report = ({ points, done }: LayoutReport): void =>
    onPositions(
      new Map(vertices.map((name, at) => [name, pinned.get(name) ?? points[at] ?? [0, 0]])),
      done,
    );
  if (!isQuick(task)) return runInWorker(task, report);
  report({ points: finalLayout(task), done: true });
  return () => {};
}

/** Brings a file's coordinates, which may be in any unit, to the size of our vertices. */
export function toDrawingScale(positions: Positions, { edges }: Listing): Positions {
  const lengths = edges.flatMap(([u, v]) => {
    const [a, b] = [positions.get(u), positions.get(v)];
    return a && b ? [Math.hypot(a[0] - b[0], a[1] - b[1])] : [];
  });
  const median = lengths.sort((a, b) => a - b)[Math.floor(lengths.length / 2)] ?? EDGE_LENGTH;
  if (median >= 45 && median <= 600) return positions;
  const scale = (1.5 * EDGE_LENGTH) / median;
  const scaled = Array.from(positions, ([name, [x, y]]): [string, Point] => [
    name,
    [Math.round(x * scale), Math.round(y * scale)],
  ]);
  return new Map(
    scaled.every(([, point]) => point.every((value) => Math.abs(value) < 1e8)) ? scaled : [],
  );
}
