// A cut is a set of vertices and a color, with a proof that giving them all that color never lowers
// the score. So the vertices may be fixed to that color.
//
// In the proof, each group pays an amount to each of its members inside the cut, and the amount may
// be negative. Recoloring any of these members gains the group at least what it paid them. No
// vertex receives a negative total, so the groups' gains sum to at least 0.
import { type Colors, colorsIn, type Group } from "./groups.js";
import { demand, list, name, numbers, record } from "./shapes.js";

/**
 * The rules for a group's payments to its members inside the cut. They must add up to `sum`, and
 * the positive ones to at most `most`. `held` is the color of the group's fixed members, if any.
 */
function dues(
  weight: bigint,
  held: string | undefined,
  color: string,
  isWhollyInside: boolean,
): { sum: bigint; most: bigint } {
  // In these two cases the recoloring makes the group happy. It can have been happy before only if
  // none of its members change color, or all of them do.
  if (isWhollyInside && held === color) return { sum: weight, most: weight };
  if (isWhollyInside && held === undefined) return { sum: 0n, most: weight };
  // Otherwise the group loses its weight only if it was happy in another color. In that case all
  // its members inside the cut change color.
  return { sum: held === color ? 0n : -weight, most: 0n };
}

export function applyCut(given: unknown, groups: Group[], fixed: Colors, colors: string[]): void {
  const cut = record(given, "A cut");
  const color = name(cut.color, "A cut's color");
  demand(colors.includes(color), `A cut's color, ${color}, is not among the colors.`);
  const balance = new Map(
    list(cut.vertices, "A cut's vertices").map((id) => [name(id, "A cut's vertex"), 0n]),
  );
  const flows = numbers(cut.flows, "flow");
  for (const group of groups) {
    const inside = group.members.filter((vertex) => balance.has(vertex));
    const held = inside.length > 0 ? colorsIn(group, fixed) : [];
    if (inside.length === 0 || held.length > 1) continue;
    const isWhollyInside = group.members.every(
      (vertex) => balance.has(vertex) || fixed.has(vertex),
    );
    const { sum, most } = dues(group.weight, held[0], color, isWhollyInside);
    const later = inside.slice(1).map(flows.next);
    const paid = [later.reduce((left, each) => left - each, sum), ...later];
    const paidOut = paid.reduce((total, each) => (each > 0n ? total + each : total), 0n);
    demand(paidOut <= most, "A cut's flow is more than its group can carry.");
    for (const [at, vertex] of inside.entries())
      balance.set(vertex, (balance.get(vertex) ?? 0n) + (paid[at] ?? 0n));
  }
  flows.end();
  for (const [vertex, amount] of balance) {
    demand(!fixed.has(vertex), `A cut holds vertex ${vertex}, which is fixed already.`);
    demand(amount >= 0n, `More of a cut's flow leaves vertex ${vertex} than reaches it.`);
    fixed.set(vertex, color);
  }
}
