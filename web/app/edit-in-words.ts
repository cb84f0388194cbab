// Describes an edit in one short sentence, for screen readers. It compares the scenes before and
// after, so it also works for Undo and Redo.
import { edgeKey } from "../drawing/overlay.js";
import type { Listing, Scene } from "../scene/scene.js";
import { counted, verbatim } from "../wording/phrases.js";

export interface Staged {
  scene: Scene;
  listing: Listing | undefined;
}

/** The keys whose values differ, or that only one of the maps has. */
function changedIn<Value>(
  before: ReadonlyMap<string, Value>,
  after: ReadonlyMap<string, Value>,
): string[] {
  if (before === after) return [];
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (key) => before.has(key) !== after.has(key) || `${before.get(key)}` !== `${after.get(key)}`,
  );
}

function describeGraphEdit(before: Listing, after: Listing): string {
  const [had, has] = [before, after].map(
    ({ vertices }) => new Map(vertices.map((name) => [name, name])),
  ) as [Map<string, string>, Map<string, string>];
  const vertices = changedIn(had, has);
  const [first = "", second = ""] = vertices;
  if (vertices.length === 1)
    return `${has.has(first) ? "Added" : "Deleted"} vertex ${verbatim(first)}.`;
  if (vertices.length === 2 && had.size === has.size)
    return `Renamed ${verbatim(first)} to ${verbatim(second)}.`;
  const weightsOf = ({ edges }: Listing): Map<string, number> =>
    new Map(edges.map(([u, v, weight = 1]) => [edgeKey(u, v), weight]));
  const [old, weights] = [weightsOf(before), weightsOf(after)];
  const [key, ...others] = changedIn(old, weights);
  if (vertices.length + others.length > 0)
    return `The graph now has ${counted(has.size, "vertex", "vertices")} and ${counted(weights.size, "edge")}.`;
  if (key === undefined) return "";
  const edge = verbatim(key.replace("\0", "–"));
  if (old.has(key) && weights.has(key)) return `Edge ${edge} now weighs ${weights.get(key)}.`;
  return `${weights.has(key) ? "Added" : "Deleted"} edge ${edge}.`;
}

function describePainting(
  before: Scene["precoloring"],
  after: Scene["precoloring"],
  verb: string,
): string {
  const [vertex, ...others] = changedIn(before, after);
  if (vertex === undefined) return "";
  if (others.length > 0) return `${others.length + 1} vertices have changed.`;
  const color = after.get(vertex);
  return `${verbatim(vertex)} is ${color === undefined ? "no longer" : "now"} ${verb}${color === undefined ? "" : ` ${verbatim(color)}`}.`;
}

/** Describes the change from one scene to the next. Empty if the drawing has not changed. */
export function describeEdit({ scene: old, listing: oldListing }: Staged, now: Staged): string {
  const { scene, listing } = now;
  if (!oldListing || !listing) return "";
  if (old.graph.form === "intervals" && scene.graph.form === "intervals") {
    const [name = "", ...others] = changedIn(old.graph.intervals, scene.graph.intervals);
    const span = others.length === 0 && scene.graph.intervals.get(name);
    const verb = old.graph.intervals.has(name) ? "now runs" : "is new, and runs";
    if (span) return `${verbatim(name)} ${verb} from ${span[0]} to ${span[1]}.`;
  } else if (old.graph.form === "intervals" && scene.graph !== old.graph) {
    return `${describeGraphEdit(oldListing, listing)} Any bars are laid out anew.`;
  }
  if (old.graph !== scene.graph) return describeGraphEdit(oldListing, listing);
  const moved = changedIn(old.positions, scene.positions).filter((name) => old.positions.has(name));
  return (
    describePainting(old.precoloring, scene.precoloring, "precolored") ||
    (old.puzzle && scene.puzzle && describePainting(old.puzzle, scene.puzzle, "colored")) ||
    (moved.length === 1 ? `Moved ${verbatim(moved[0] ?? "")}.` : "")
  );
}
