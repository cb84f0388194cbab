// A proof of an upper bound, which the reader traces on the graph. It consists of chains and trees
// that connect different precolors, so each contains something unhappy in every coloring.

import { edgeKey, type Pair } from "../drawing/overlay.js";
import type { Listing } from "../scene/scene.js";
import type { Item } from "../solver/explain-types.js";
import { countsEdges } from "../solver/problems.js";
import type { Problem } from "../solver/types.js";
import { inWords } from "../wording/phrases.js";

/** One chain or tree of a proof: a set of vertices, or of edges, that cannot all be happy. */
export type Traced = readonly Item[];

export interface Ground extends Listing {
  problem: Problem;
  precoloring: ReadonlyMap<string, string>;
  /** Whether two chains may share a vertex or edge, in which case each chain counts half. */
  allowsHalves: boolean;
}

export interface Tracing {
  proof: readonly Traced[];
  /** The vertices tapped so far for the next chain or branch. */
  draft: readonly string[];
  remark?: string;
  isWrong?: boolean;
}

export const keyOfItem = (item: Item): string =>
  typeof item === "string" ? item : edgeKey(...item);
export const nameOfItem = (item: Item): string => [item].flat().join("–");

/** The edges whose two ends must have the same color if all the given vertices or edges are happy. */
export function edgesUnder({ edges }: Listing, items: Traced): Pair[] {
  const keys = new Set(items.map(keyOfItem));
  return edges.flatMap(([u, v]): Pair[] =>
    keys.has(u) || keys.has(v) || keys.has(edgeKey(u, v)) ? [[u, v]] : [],
  );
}

/** The groups of vertices that would have one color, if all the items were happy. */
function groupsUnder(ground: Ground, items: Traced): string[][] {
  let groups: string[][] = [];
  for (const edge of edgesUnder(ground, items)) {
    const touched = groups.filter((group) => edge.some((end) => group.includes(end)));
    const merged = [...new Set([...touched.flat(), ...edge])];
    groups = [...groups.filter((group) => !touched.includes(group)), merged];
  }
  return groups;
}

const colorsOn = ({ precoloring }: Ground, vertices: readonly string[]): string[] => [
  ...new Set(vertices.flatMap((vertex) => precoloring.get(vertex) ?? [])),
];

/**
 * How many of these vertices or edges must be unhappy in every coloring. For vertices it is at most
 * 1, since a single unhappy vertex can separate many colors.
 */
export function lossOf(ground: Ground, items: Traced): number {
  const cuts = groupsUnder(ground, items).reduce(
    (sum, group) => sum + Math.max(0, colorsOn(ground, group).length - 1),
    0,
  );
  return ground.problem === "mhv" ? Math.min(1, cuts) : cuts;
}

const usersOf = (proof: readonly Traced[], item: Item): number[] =>
  proof.flatMap((each, at) =>
    each.some((other) => keyOfItem(other) === keyOfItem(item)) ? [at] : [],
  );

/**
 * The weight of one chain in the proof: 1, or ½ if it shares a vertex or edge with another chain.
 * That way no vertex or edge is counted more than once in total.
 */
export function shareOf(proof: readonly Traced[], items: Traced): number {
  const most = Math.max(...items.map((item) => usersOf(proof, item).length));
  return most <= 2 ? 1 / Math.max(1, most) : 0;
}

export const costOf = (ground: Ground, proof: readonly Traced[]): number =>
  proof.reduce((sum, items) => sum + shareOf(proof, items) * lossOf(ground, items), 0);

export const totalOf = ({ problem, vertices, edges }: Ground): number =>
  (countsEdges(problem) ? edges : vertices).length;

/**
 * The upper bound that a proof establishes. The number of unhappy items is an integer, so the
 * proof's cost is rounded up.
 */
export const boundOf = (ground: Ground, proof: readonly Traced[]): number =>
  totalOf(ground) - Math.ceil(costOf(ground, proof));

export const titleOf = (ground: Ground, items: Traced, at: number): string =>
  `${lossOf(ground, items) > 1 ? "tree" : "chain"} ${at + 1}`;

/** Why this vertex or edge cannot be used in one more chain, or undefined if it can. */
function objectionTo(ground: Ground, proof: readonly Traced[], item: Item): string | undefined {
  const users = usersOf(proof, item).map((at) => titleOf(ground, proof[at] ?? [], at));
  if (users.length < (ground.allowsHalves ? 2 : 1)) return undefined;
  return ground.allowsHalves
    ? `${nameOfItem(item)} is in ${inWords(users)} already. Two halves use it up.`
    : `${nameOfItem(item)} is in ${users[0]} already. If it were unhappy, that one loss would break both. Chains that share nothing are enough here.`;
}

const refused = ({ proof, draft }: Tracing, remark: string): Tracing => ({
  ...{ proof, draft, remark },
  isWrong: true,
});

function finished(proof: readonly Traced[], items: Traced, remark: string): Tracing {
  const halved = shareOf(proof, items) < 1 ? " It overlaps another, so both count ½." : "";
  return { proof, draft: [], remark: remark + halved };
}

/**
 * Handles a tap in a proof about happy edges. A path that starts at a precolored vertex is a new
 * chain, and one that starts on an existing chain is a branch of it.
 */
function alongEdges(ground: Ground, tracing: Tracing, vertex: string): Tracing {
  const { proof, draft } = tracing;
  const [start = vertex, last] = [draft[0], draft.at(-1)];
  const trunk = ground.precoloring.has(start)
    ? proof.length
    : proof.findLastIndex((items) => items.flat().includes(start));
  if (trunk < 0) return refused(tracing, "Start at a square: that is where a color is certain.");
  if (last === undefined) return { proof, draft: [vertex] };
  if (edgesUnder(ground, [[last, vertex]]).length === 0)
    return refused(tracing, `${vertex} is no neighbor of ${last}. Follow an edge.`);
  const objection = proof[trunk]?.flat().includes(vertex)
    ? "A branch must lead away, to a square of a new color."
    : objectionTo(ground, proof, [last, vertex]);
  if (objection) return refused(tracing, objection);
  const [path, color] = [[...draft, vertex], ground.precoloring.get(vertex)];
  if (color === undefined) return { proof, draft: path };
  const colors = colorsOn(ground, [start, ...(proof[trunk] ?? []).flat()]);
  if (colors.includes(color))
    return refused(tracing, `That leads from ${color} to ${color}, so no edge need be unhappy.`);
  const edges = draft.map((from, at): Item => [from, path[at + 1] as string]);
  const items = [...(proof[trunk] ?? []), ...edges];
  const remark =
    colors.length === 1
      ? `${colors[0]} must turn into ${color} on the way, so one edge is lost.`
      : `${colors.length + 1} colors must be kept apart, so ${colors.length} edges are lost.`;
  return finished(proof.toSpliced(trunk, 1, items), items, remark);
}

/** The color that each vertex is forced to take if all vertices in `draft` are happy. */
export const forcedBy = (ground: Ground, draft: readonly string[]): Map<string, string> =>
  new Map(
    groupsUnder(ground, draft).flatMap((group) =>
      colorsOn(ground, group).flatMap((color) => group.map((vertex) => [vertex, color] as const)),
    ),
  );

/**
 * Handles a tap in a proof about happy vertices. Each tapped vertex is assumed happy, so it shares
 * its color with its neighbors, and the chain is complete when two precolors meet.
 */
function amongVertices(ground: Ground, tracing: Tracing, vertex: string): Tracing {
  const { proof, draft } = tracing;
  const objection = objectionTo(ground, proof, vertex);
  if (objection) return refused(tracing, objection);
  let items = [...draft, vertex];
  if (lossOf(ground, items) === 0)
    return {
      proof,
      draft: items,
      remark: "No two precolors meet yet. Suppose another vertex happy too.",
    };
  for (const spare of draft) {
    const others = items.filter((each) => each !== spare);
    if (lossOf(ground, others) > 0) items = others;
  }
  const [one, other] = colorsOn(ground, edgesUnder(ground, items).flat());
  const spared = draft.filter((each) => !items.includes(each));
  const together = items.length === 2 ? "both" : "all";
  const claim =
    items.length === 1 ? `${vertex} cannot be` : `${inWords(items)} cannot ${together} be`;
  const rest =
    spared.length > 0
      ? ` The chain does not need ${inWords(spared)}, which you may use again.`
      : "";
  return finished(
    [...proof, items],
    items,
    `${one} would meet ${other}, so ${claim} happy.${rest}`,
  );
}

/**
 * Adds a tapped vertex to the chain being traced. Tapping a vertex that is already in it removes
 * that vertex and all after it.
 */
export function afterTap(ground: Ground, tracing: Tracing, vertex: string): Tracing {
  const { proof, draft } = tracing;
  if (draft.includes(vertex)) return { proof, draft: draft.slice(0, draft.indexOf(vertex)) };
  return (ground.problem === "mhv" ? amongVertices : alongEdges)(ground, tracing, vertex);
}
