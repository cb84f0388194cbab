// Lays out a large graph off the page's thread, sending the positions now and then.

import type { LayoutTask } from "../../layout/forces.js";
import { layOut } from "../../layout/packing.js";
import type { Point } from "../../scene/scene.js";

export interface LayoutReport {
  points: Point[];
  done: boolean;
}

const port = self as unknown as {
  postMessage(report: LayoutReport): void;
  onmessage: (event: { data: LayoutTask }) => void;
};

port.onmessage = ({ data }) => {
  let [positions, due] = [(): Point[] => [], 0];
  for (positions of layOut(data)) {
    if (performance.now() < due) continue;
    port.postMessage({ points: positions(), done: false });
    due = performance.now() + 400;
  }
  port.postMessage({ points: positions(), done: true });
};
