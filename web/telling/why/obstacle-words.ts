// The Why view's text about obstacles. An obstacle is a chain or tree that links different
// precolors, so that some of its vertices or edges must be unhappy.

import { joins } from "../../scene/scene.js";
import { minus } from "../../scene/weights.js";
import type { Obstacle, Packing } from "../../solver/explain-types.js";
import { amount, counted } from "../../wording/phrases.js";
import { inFull } from "../../wording/summary.js";
import { listed, named, names, phrase, say, type Words } from "../prose.js";
import {
  grainOf,
  isEdge,
  isVertex,
  namedItem,
  type Subject,
  type Sum,
  thingOf,
  thingsOf,
} from "./subject.js";

const PART_COPIES =
  " Part of a copy may be counted too: half a copy uses ½ of each of its edges, and costs half as much.";
const MOST_TERMS = 12;
const MOST_LINKS_TOLD = 8;

export const kindOf = ({ loses }: Obstacle): string => (loses === 1 ? "Chain" : "Tree");

/**
 * Says why an obstacle does not count exactly once: its number of copies in a weighted graph, or
 * "it overlaps" in an unweighted one.
 */
export const copiesOf = ({ isWeighted }: Subject, { times }: Obstacle, scale: number): string =>
  isWeighted ? `${amount(times, scale)} ${times > scale ? "copies" : "copy"}` : "it overlaps";

/** The precolored vertices that the obstacle connects. */
export function endsOf({ fixed }: Subject, { route, items }: Obstacle): string[] {
  if (route) return [route[0], route.at(-1)] as string[];
  return [...new Set(items.flat())].filter((vertex) => fixed.has(vertex));
}

/** The obstacle's vertices or edges, in order along its route if it has one. */
function itemsInOrder({ route, items }: Obstacle): Obstacle["items"] {
  if (!route) return items;
  if (items.every(isEdge)) return route.slice(1).map((vertex, at) => [route[at] as string, vertex]);
  const members = new Set(items);
  return [...new Set(route)].filter((vertex) => members.has(vertex));
}

const colorOf = ({ chip, fixed }: Subject, vertex: string): Words => chip(fixed.get(vertex) ?? "");
const withColor = (subject: Subject, vertex: string): Words =>
  phrase([named(vertex), " (", colorOf(subject, vertex), ")"]);

/** One sentence about an obstacle, for the list of obstacles. */
export function obstacleSentence(subject: Subject, obstacle: Obstacle): Words {
  const items = itemsInOrder(obstacle);
  const all = [
    items.length === 1 ? thingOf(subject) : thingsOf(subject),
    " ",
    listed(items.map(namedItem), 8),
  ];
  const ends = listed(endsOf(subject, obstacle).map((vertex) => withColor(subject, vertex)));
  if (obstacle.loses > 1)
    return say`${all} connect ${ends}, so at least ${obstacle.loses} of them are unhappy.`;
  const members = new Set(obstacle.items);
  const between = items.every(isVertex)
    ? (obstacle.route ?? []).slice(1, -1).filter((vertex) => !members.has(vertex))
    : [];
  const quantifier = ["", "both "][items.length - 1] ?? "all ";
  return say`${all} cannot ${quantifier}be happy: ${ends} would have to match${between.length > 0 && [", by way of ", names(between)]}.`;
}

/** Says, for each edge of an obstacle, how much of the edge's weight all obstacles use together. */
function describeLoads(
  { scene }: Subject,
  { obstacles, scale }: Packing,
  obstacle: Obstacle,
): Words {
  const edges = scene.graph.form === "edges" ? scene.graph.edges : [];
  const loads = itemsInOrder(obstacle)
    .filter(isEdge)
    .slice(0, MOST_LINKS_TOLD)
    .map(([u, v]) => {
      const users = obstacles.filter(({ items }) =>
        items.some((item) => isEdge(item) && joins(item, u, v)),
      );
      const load = users.reduce((sum, { times }) => sum + times, 0);
      return phrase([
        namedItem([u, v]),
        ` ${amount(load, scale)} of ${edges.find((edge) => joins(edge, u, v))?.[2] ?? 1}`,
      ]);
    });
  return say`All chains and trees together use this much of each weight: ${listed(loads, MOST_LINKS_TOLD)}.`;
}

function vertexLinks({ route = [], items }: Obstacle): Words[] {
  return route.flatMap((vertex, at) => {
    const beside = [route[at - 1], route[at + 1]].filter((each) => each !== undefined);
    return items.includes(vertex) ? [say`${named(vertex)} would match ${names(beside)}`] : [];
  });
}

/** The full explanation of why an obstacle forces a loss, shown when it is selected. */
export function obstacleStory(subject: Subject, obstacle: Obstacle, packing: Packing): Words[] {
  const { scale } = packing;
  const { loses, times, items } = obstacle;
  const [first = "", last = ""] = endsOf(subject, obstacle);
  const unhappy = items.filter((item) => subject.isUnhappy(item));
  const supposing = items.length === 1 ? "If it were happy" : "If they were all happy";
  const links = items.every(isVertex)
    ? listed(vertexLinks(obstacle), MOST_LINKS_TOLD)
    : `${items.length === 1 ? "its" : "each one's"} ends would match`;
  const reason =
    loses > 1
      ? `Happy edges never connect two colors. So the unhappy ones must cut this tree into ${loses + 1} pieces, and each cut makes only one more piece.`
      : say`${supposing}, ${links}. That carries ${colorOf(subject, first)} from ${named(first)} to ${named(last)}, which is fixed to ${colorOf(subject, last)}.`;
  return [
    reason,
    unhappy.length > 0 &&
      items.length > 1 &&
      say`The coloring shown gives up ${listed(unhappy.map(namedItem))}.`,
    times !== scale &&
      (subject.isWeighted
        ? `One copy loses ${loses}, so ${copiesOf(subject, obstacle, scale)} ${times > scale ? "cost" : "costs"} ${amount(times * loses, scale)}.`
        : `The same unhappy ${thingOf(subject)} may break another one too, so this one counts only ${amount(times, scale)}.`),
    subject.isWeighted && describeLoads(subject, packing, obstacle),
  ];
}

const isPlain = ({ obstacles, scale }: Packing): boolean =>
  scale === 1 && obstacles.every(({ times }) => times === 1);

function describeKinds(packing: Packing): string {
  const trees = packing.obstacles.filter(({ loses }) => loses > 1).length;
  const chains = packing.obstacles.length - trees;
  const separate = isPlain(packing) && packing.obstacles.length > 1 ? "separate " : "";
  const kinds = [
    chains > 0 && counted(chains, `${separate}chain`),
    trees > 0 && counted(trees, `${chains > 0 ? "" : separate}tree`),
  ];
  return kinds.filter(Boolean).join(" and ") || "No chain";
}

/**
 * The upper bound that a set of obstacles proves: a cause such as "3 separate chains", and a bound
 * such as "11 − 3 = 8".
 */
export function describeSum({ explanation: { total } }: Subject, packing: Packing): Sum {
  const loss = minus(total, packing.bound);
  const isWhole = packing.counted / packing.scale === loss;
  const costsOneEach = loss === packing.obstacles.length && isPlain(packing);
  const cost = costsOneEach
    ? ""
    : ` ${packing.obstacles.length === 1 ? "costs" : "cost"} ${amount(packing.counted, packing.scale)}${isWhole ? "" : `, which rounds up to ${inFull(loss)}`}`;
  return {
    cause: `${describeKinds(packing)}${cost}`,
    bound: `${inFull(total)} − ${inFull(loss)} = ${inFull(packing.bound)}`,
  };
}

/** Explains why the obstacles' costs can be added without counting any loss twice. */
export function describeAdding(subject: Subject, packing: Packing): string {
  const { obstacles, scale, counted: sum } = packing;
  const thing = thingOf(subject);
  if (obstacles.length === 0) return "";
  const costs = obstacles.map(({ times, loses }) => amount(times * loses, scale));
  const total = amount(sum, scale);
  const adding =
    costs.length > 1 && costs.length <= MOST_TERMS ? `${costs.join(" + ")} = ${total}` : total;
  const loss = minus(subject.explanation.total, packing.bound);
  const rounding =
    sum / scale === loss ? "" : ` A loss ${grainOf(subject)}, so it is at least ${loss}.`;
  if (subject.isWeighted)
    return `Think of an edge's weight as that many parallel edges, which are happy or unhappy together. A heavy route then holds several copies of a chain or tree, and each copy has its own loss.${scale > 1 ? PART_COPIES : ""} The copies on an edge never add up to more than its weight, so no loss is counted twice. The costs add up to ${adding}.${rounding}`;
  if (scale > 1)
    return `Here they overlap, so some count only in part. The parts that use any one ${thing} add up to at most 1, so no loss is counted twice. The costs add up to ${adding}.${rounding}`;
  if (obstacles.length === 1) return "";
  const separate = `No ${thing} belongs to two of them, so each loses ${thingsOf(subject)} of its own`;
  const paths =
    subject.scene.problem === "mhv"
      ? " A chain is just the vertices that cannot all be happy. Its path also runs through their neighbors, so paths may overlap."
      : "";
  return `${separate}${sum === obstacles.length ? "" : `: ${adding}`}.${paths}`;
}

export function describeFlow(subject: Subject): Words {
  const [from = "", to = ""] = subject.explanation.colors;
  return say`With two colors the chains are a flow from ${subject.chip(from)} to ${subject.chip(to)}, along the arrows. The crossed ${thingsOf(subject)} are a cut that stops it. Each chain meets the cut just once, so no flow is larger and no cut is smaller.`;
}
