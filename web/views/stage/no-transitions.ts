// Stands in for d3-transition, which d3-zoom imports only to interrupt animations. The page has none,
// and the package would add 9 KB to its first load.
import { selection } from "d3-selection";

export function interrupt(): void {}

selection.prototype.interrupt = function (this: unknown): unknown {
  return this;
};
