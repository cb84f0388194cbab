import type { VNode } from "preact";
import { pictureOf } from "../../drawing/picture.js";
import { coloringOf } from "../../scene/request.js";
import { countsWeights, hasDecimals, type Listing, type Scene } from "../../scene/scene.js";
import type { Explanation, Item } from "../../solver/explain-types.js";
import { PROBLEMS } from "../../solver/problems.js";
import { type Chip, colorChips, named, namedEdge } from "../prose.js";

/** What one part of an argument is about: the graph, or a case with some more vertices fixed. */
export interface Subject {
  scene: Scene;
  explanation: Explanation;
  chip: Chip;
  isWeighted: boolean;
  /** The colors that the case supposes. */
  supposed: ReadonlyMap<string, string>;
  /** Those and the precolors. */
  fixed: ReadonlyMap<string, string>;
  /** The coloring on screen. A case has none. */
  coloring: ReadonlyMap<string, string> | undefined;
  /** Whether an item is unhappy in it. */
  isUnhappy(item: Item): boolean;
}

export const isEdge = (item: Item): item is [string, string] => typeof item !== "string";
export const isVertex = (item: Item): item is string => typeof item === "string";
export const namedItem = (item: Item): VNode => (isEdge(item) ? namedEdge(item) : named(item));

export const thingOf = ({ scene }: Subject): string => PROBLEMS[scene.problem].item;
export const thingsOf = ({ scene }: Subject): string => PROBLEMS[scene.problem].counts;

/** Why a sum may be rounded, to follow "A loss" or "A score". */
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

/** What an argument comes to. */
export interface Sum {
  cause: string;
  bound: string;
}

export const sumInWords = ({ cause, bound }: Sum): string => `${cause}, so at most ${bound}`;

/** "If a is A and b is B", or nothing. */
export const supposing = ({ supposed }: Subject): string =>
  supposed.size === 0
    ? ""
    : `If ${Array.from(supposed, ([vertex, color]) => `${vertex} is ${color}`).join(" and ")}`;
