// A stub for d3-transition and d3-interpolate, which d3-zoom imports only for animated zooming. The
// page never animates a zoom, and the packages would add 16 KB to its first load.
import { selection } from "d3-selection";

export function interrupt(): void {}

selection.prototype.interrupt = function (this: unknown): unknown {
  return this;
};

export const interpolateZoom = undefined;
