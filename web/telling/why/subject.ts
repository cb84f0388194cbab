import type { VNode } from "preact";
import { pictureOf } from "../../drawing/picture.js";
import { coloringOf } from "../../scene/request.js";
import { countsWeights, hasDecimals, type Listing, type Scene } from "../../scene/scene.js";
import type { Explanation, Item } from "../../solver/explain-types.js";
import { PROBLEMS } from "../../solver/problems.js";
import { type Chip, colorChips, named, namedEdge } from "../prose.js";

/**
 * What a part of the Why view's proof is about: the graph, or a case that fixes more
 * vertices' colors.
 */
export interface Subject {
  scene: Scene;
  explanation: Explanation;
  chip: Chip;
  isWeighted: boolean;
  /** The colors that this case of the proof assumes, by vertex. */
  supposed: ReadonlyMap<string, string>;
  /** The precolors together with the colors in `supposed`. */
  fixed: ReadonlyMap<string, string>;
  /** The coloring on screen. Undefined inside a case of the proof. */
  coloring: ReadonlyMap<string, string> | undefined;
  /** Whether a vertex or edge is unhappy in `coloring`. */
  isUnhappy(item: Item): boolean;
}

export const isEdge = (item: Item): item is [string, string] => typeof item !== "string";
export const isVertex = (item: Item): item is string => typeof item === "string";
export const namedItem = (item: Item): VNode => (isEdge(item) ? namedEdge(item) : named(item));

export const thingOf = ({ scene }: Subject): string => PROBLEMS[scene.problem].item;
export const thingsOf = ({ scene }: Subject): string => PROBLEMS[scene.problem].counts;

/**
 * Completes "A loss ..." or "A score ..." with the reason why a fractional bound may be rounded.
 */
export const grainOf = ({ scene, isWeighted }: Subject): string =>
  isWeighted && hasDecimals(scene.graph)
    ? "has no more decimal places than the weights"
    : "is a whole number";

export function subjectOf(
  scene: Scene,
  listing: Listing | undefined,
  explanation: Explanation,
  supposed: ReadonlyMap<string, string>,
): Subject {
  const coloring = supposed.size === 0 ? coloringOf(explanation) : undefined;
  const dots = listing && coloring ? pictureOf(scene, listing, coloring).dots : [];
  const unhappy = new Set(dots.filter(({ happy }) => !happy).map(({ name }) => name));
  const isUnhappy = (item: Item): boolean =>
    isEdge(item) ? coloring?.get(item[0]) !== coloring?.get(item[1]) : unhappy.has(item);
  return {
    scene,
    explanation,
    chip: colorChips(scene.colors),
    isWeighted: countsWeights(scene),
    supposed,
    fixed: new Map([...scene.precoloring, ...supposed]),
    coloring,
    isUnhappy,
  };
}

/** The conclusion of an argument, read as "`cause`, so at most `bound`". */
export interface Sum {
  cause: string;
  bound: string;
}

export const sumInWords = ({ cause, bound }: Sum): string => `${cause}, so at most ${bound}`;

/** The case's assumptions, such as "If a is A and b is B". Empty outside a case. */
export const supposing = ({ supposed }: Subject): string =>
  supposed.size === 0
    ? ""
    : `If ${Array.from(supposed, ([vertex, color]) => `${vertex} is ${color}`).join(" and ")}`;
