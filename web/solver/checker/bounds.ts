// Checks a proof, and computes its upper bound on the weight that a list of groups can earn when
// some vertices have fixed colors.
import { type Colors, colorsIn, type Group } from "./groups.js";
import { demand, list, name, numbers, record, whole } from "./shapes.js";

/**
 * The deepest nesting of cases that is accepted. It is far more than the solver writes, and far
 * less than would overflow the stack.
 */
const DEEPEST = 200;

const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);

/**
 * The bound from a dual solution. For each color in which a group could be happy, the proof splits
 * the group's weight into shares for its free members. A coloring then earns at most the sum of the
 * shares that each vertex received in its own color.
 */
function boundBySplit(
  proof: Record<string, unknown>,
  groups: Group[],
  fixed: Colors,
  colors: string[],
): bigint {
  const scale = whole(proof.scale, "The scale");
  demand(scale > 0n, "The scale must be positive.");
  const shares = numbers(proof.shares, "share");
  const loads = new Map<string, Map<string, bigint>>();
  let total = 0n;
  for (const group of groups) {
    const held = colorsIn(group, fixed);
    const free = group.members.filter((vertex) => !fixed.has(vertex));
    if (held.length > 1) continue;
    if (free.length === 0) total += group.weight * scale;
    for (const color of held.length === 1 ? held : colors) {
      let left = group.weight * scale;
      for (const [at, vertex] of free.entries()) {
        const share = at === free.length - 1 ? left : shares.next();
        demand(share >= 0n && share <= left, "A share is negative or too large.");
        left -= share;
        const load = loads.get(vertex) ?? new Map<string, bigint>();
        loads.set(vertex, load.set(color, (load.get(color) ?? 0n) + share));
      }
    }
  }
  shares.end();
  for (const load of loads.values()) total += [...load.values()].reduce(larger);
  return total / scale;
}

interface Case {
  vertices: string[];
  color: string;
  groups: Group[];
}

/**
 * The branches of a proof, which together cover every coloring. A split on a vertex has one branch
 * for each color. A split on a group has one for each color in which the group can be happy, and a
 * last branch that leaves the group out.
 */
function casesOf(
  proof: Record<string, unknown>,
  groups: Group[],
  fixed: Colors,
  colors: string[],
): Case[] {
  if (proof.group === undefined) {
    const vertex = name(proof.vertex, "The vertex of the cases");
    demand(!fixed.has(vertex), `The cases are on vertex ${vertex}, which is fixed already.`);
    return colors.map((color) => ({ vertices: [vertex], color, groups }));
  }
  const group = groups.find(({ number }) => number === proof.group);
  demand(group, "The cases are on a group that is not in their part.");
  const held = colorsIn(group, fixed);
  const vertices = group.members.filter((vertex) => !fixed.has(vertex));
  const happy = (held.length > 0 ? held : colors).map((color) => ({ vertices, color, groups }));
  return [...happy, { vertices: [], color: "", groups: groups.filter((each) => each !== group) }];
}

export function boundOf(
  given: unknown,
  groups: Group[],
  fixed: Colors,
  colors: string[],
  depth = 0,
): bigint {
  const proof = record(given, "A proof");
  if (proof.cases === undefined) return boundBySplit(proof, groups, fixed, colors);
  demand(depth < DEEPEST, `The cases nest more than ${DEEPEST} deep.`);
  const [proofs, cases] = [list(proof.cases, "The cases"), casesOf(proof, groups, fixed, colors)];
  demand(proofs.length === cases.length, "The cases miss a color, or have one too many.");
  const bounds = cases.map((each, at) => {
    for (const vertex of each.vertices) fixed.set(vertex, each.color);
    const bound = boundOf(proofs[at], each.groups, fixed, colors, depth + 1);
    for (const vertex of each.vertices) fixed.delete(vertex);
    return bound;
  });
  return bounds.reduce(larger);
}
