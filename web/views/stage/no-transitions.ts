// Stands in for d3-transition and d3-interpolate, which d3-zoom imports only to animate. The page has
// no animations, and the packages would add 16 KB to its first load.
import { selection } from "d3-selection";

export function interrupt(): void {}

selection.prototype.interrupt = function (this: unknown): unknown {
  return this;
};

export const interpolateZoom = undefined;
