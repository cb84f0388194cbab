// A group is the two ends of an edge (for happy edges, MHE), or a vertex with its neighbors (for
// happy vertices, MHV). It earns its weight when all its members have the same color.
import { demand, inUnits, list, name, record } from "./shapes.js";

export interface Group {
  /** The group's index in the list of all groups. */
  number: number;
  members: string[];
  weight: bigint;
}

export type Colors = Map<string, string>;

const ROUNDING_ADVICE =
  " If the solver rounded the weights, check against the graph that listGraph gives.";

export function groupsOf(problem: unknown, graph: unknown, decimals: number): Group[] {
  demand(problem === "mhv" || problem === "mhe", "The problem must be mhv or mhe.");
  const { vertices, edges } = record(graph, "The graph");
  demand(edges, "The graph must be in the edge form; listGraph gives it.");
  const rows = list(edges, "The edges").map((edge) => list(edge, "An edge"));
  const ids =
    vertices === undefined
      ? rows.flatMap((row) => row.slice(0, 2))
      : list(vertices, "The vertices");
  const around = new Map(ids.map((id) => [name(id, "A vertex"), new Set([String(id)])]));
  const pairs: Group[] = [];
  for (const row of rows) {
    const [u, v] = [name(row[0], "An edge's end"), name(row[1], "An edge's end")];
    const given = row.length > 2 ? row[2] : 1;
    const [atU, atV] = [around.get(u), around.get(v)];
    const isWeight = typeof given === "number" && given > 0;
    demand(atU && atV && isWeight && row.length <= 3, `The edge ${u}–${v} is not valid.`);
    if (atU.has(v)) continue;
    const weight =
      problem === "mhe"
        ? inUnits(given, decimals, `The weight of edge ${u}–${v}`, ROUNDING_ADVICE)
        : 1n;
    atU.add(v);
    atV.add(u);
    pairs.push({ number: pairs.length, members: [u, v], weight });
  }
  if (problem === "mhe") return pairs;
  return Array.from(around.values(), (members, number) => ({
    number,
    members: [...members],
    weight: 1n,
  }));
}

/** The different colors among a group's members. */
export function colorsIn({ members }: Group, colorOf: Colors): string[] {
  const colors = new Set(members.map((vertex) => colorOf.get(vertex)));
  return [...colors].filter((color) => color !== undefined);
}

/**
 * The total weight of the groups that can still be happy: no two of their members differ in color.
 */
export function hopefulWeight(groups: Iterable<Group>, colorOf: Colors): bigint {
  let weight = 0n;
  for (const group of groups) if (colorsIn(group, colorOf).length <= 1) weight += group.weight;
  return weight;
}
