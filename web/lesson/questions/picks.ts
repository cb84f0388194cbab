// Questions that ask the reader to pick a vertex or an edge with some property.

import { culpritsOf } from "../../drawing/marks.js";
import { edgeTest, type Pair } from "../../drawing/overlay.js";
import { solveRequest } from "../../scene/request.js";
import type { Listing } from "../../scene/scene.js";
import { minus } from "../../scene/weights.js";
import { unwrap } from "../../solver/request.js";
import { inWords } from "../../wording/phrases.js";
import { describeTally } from "../../wording/summary.js";
import {
  demand,
  nameOfEdge,
  optimumOf,
  type Poser,
  QUICK,
  shownPicture,
  unitOf,
  withoutView,
} from "./posed.js";

const MOST_NAMED = 12;

/** Throws unless the question has at least one right answer and one wrong answer. */
function demandSome(right: readonly unknown[], all: readonly unknown[], what: string): void {
  demand(right.length > 0, `No ${what} here, so the question has no answer.`);
  demand(right.length < all.length, `Every ${what} here, so there is nothing to ask.`);
}

const anyOf = (names: readonly string[]): string =>
  names.length === 1 ? `Only ${names[0]}` : `Any of ${inWords(names, MOST_NAMED)}`;

const neighborsOf = ({ edges }: Listing, vertex: string): string[] =>
  edges.flatMap(([u, v]) => (u === vertex ? [v] : v === vertex ? [u] : []));

export const poseHappyVertex: Poser = (setting) => {
  const picture = shownPicture(setting);
  const right = picture.dots.filter((dot) => dot.happy).map(({ name }) => name);
  demandSome(right, picture.dots, "vertex is happy");
  return {
    form: "vertex",
    prompt: "Pick a vertex that is happy.",
    scene: withoutView(setting.scene),
    veil: { hides: "moods" },
    judge(vertex) {
      const dot = picture.dots.find(({ name }) => name === vertex);
      if (!dot || dot.happy) return undefined;
      if (picture.scene.rho !== undefined)
        return `Vertex ${vertex} is unhappy: ${describeTally(dot.matching, dot.degree, dot.needed)}.`;
      const [culprit] = culpritsOf(picture, vertex);
      return `Vertex ${vertex} is unhappy: its neighbor ${culprit} has another color.`;
    },
    hint: () => "Look deep inside a region of one color, away from its border.",
    solution: `${anyOf(right)}.`,
  };
};

export const poseUnhappyEdge: Poser = (setting) => {
  const { strokes } = shownPicture(setting);
  const right = strokes
    .filter(({ happy }) => !happy)
    .map(({ from, to }): Pair => [from.name, to.name]);
  demandSome(right, strokes, "edge is unhappy");
  return {
    form: "edge",
    prompt: "Pick an edge that is unhappy.",
    scene: withoutView(setting.scene),
    veil: { hides: "moods" },
    judge: (edge) =>
      edgeTest(right)(...edge)
        ? undefined
        : `Edge ${nameOfEdge(edge)} is happy: its ends have the same color.`,
    hint: () => "Find a place where two colors meet.",
    solution: `${anyOf(right.map(nameOfEdge))}.`,
  };
};

export const poseDoomedVertex: Poser = ({ scene, listing }) => {
  const colorsSeen = (vertex: string): string[] => [
    ...new Set(
      [vertex, ...neighborsOf(listing, vertex)].flatMap(
        (each) => scene.precoloring.get(each) ?? [],
      ),
    ),
  ];
  const right = listing.vertices.filter((vertex) => colorsSeen(vertex).length > 1);
  demandSome(right, listing.vertices, "vertex sees two precolors");
  return {
    form: "vertex",
    prompt: "Pick a vertex that is unhappy in every coloring.",
    scene: withoutView(scene),
    veil: { hides: "coloring" },
    judge(vertex) {
      const [color = "one color", other] = colorsSeen(vertex);
      return other
        ? undefined
        : `Vertex ${vertex} can be happy: nothing keeps it and all its neighbors from taking ${color}.`;
    },
    hint: () => "Look for two different precolors among a vertex and its neighbors.",
    solution: `${anyOf(right)}: two different precolors are among the vertex and its neighbors.`,
  };
};

export const poseUndecidedVertex: Poser = ({ happy, scene, listing }) => {
  const { vertices } = unwrap(happy.optimalColors({ ...solveRequest(scene), ...QUICK }));
  demand(
    vertices.every(({ settled }) => settled),
    "The solver could not settle every vertex quickly enough for a question.",
  );
  const right = vertices.filter(({ colors }) => colors.length > 1);
  demandSome(right, listing.vertices, "vertex has two optimal colors");
  return {
    form: "vertex",
    prompt:
      "The drawing shows one optimal coloring. Pick a vertex that has another color in some other optimal coloring.",
    scene: withoutView({ ...scene, algorithm: "auto" }),
    veil: {},
    judge(vertex) {
      if (scene.precoloring.has(vertex))
        return `Vertex ${vertex} is precolored, so its color never changes.`;
      if (right.some((each) => each.vertex === vertex)) return undefined;
      const { choices } = unwrap(happy.whatIf({ ...solveRequest(scene), ...QUICK, vertex }));
      const [, price] = choices.map((choice) => choice.price).sort((a, b) => a - b);
      return `Any other color for vertex ${vertex} costs at least ${price}, however the rest is colored.`;
    },
    hint: () => "Look along a border between two colors. Could it move a little, at no cost?",
    solution: `${anyOf(right.map(({ vertex, colors }) => `${vertex} (${colors.join(" or ")})`))}.`,
  };
};

export const poseCostlyEdge: Poser = (setting) => {
  const { happy, scene, listing } = setting;
  const lossWith = (edges: Listing["edges"]): number => {
    const { total, value } = optimumOf(happy, {
      ...scene,
      graph: { form: "edges", vertices: listing.vertices, edges },
    });
    return minus(total, value);
  };
  const loss = lossWith(listing.edges);
  const right = listing.edges.filter(
    (edge) => lossWith(listing.edges.filter((each) => each !== edge)) < loss,
  );
  demandSome(right, listing.edges, "single edge's removal helps");
  const unit = unitOf(setting);
  return {
    form: "edge",
    prompt: `Pick an edge to delete, so that the best coloring of what is left has ${unit === "edge weight" ? "less" : "fewer"} unhappy ${unit} than now.`,
    scene: withoutView(scene),
    veil: { hides: "coloring" },
    judge: (edge) =>
      edgeTest(right)(...edge)
        ? undefined
        : `Without ${nameOfEdge(edge)} the best coloring still loses ${loss}: the precolors reach each other just as well by other ways.`,
    hint: () => "Find a best coloring first, and look at where its colors meet.",
    solution: `${anyOf(right.map(nameOfEdge))}.`,
  };
};
