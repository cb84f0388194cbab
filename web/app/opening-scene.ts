// The sample graph of a first visit: the gallery's first example, laid out as a square so that it
// fills a phone's screen.
import examples from "#examples";
import { sceneFromJson } from "../formats/scene-file.js";
import type { Point, Scene } from "../scene/scene.js";

const PLACES: readonly Point[] = [
  [-132, -134],
  [-52, -126],
  [-124, -52],
  [-44, -44],
  [44, -44],
  [52, -126],
  [124, -52],
  [132, -134],
  [0, 36],
  [-46, 118],
  [46, 118],
];

export const OPENING_SCENE: Scene = {
  ...sceneFromJson(examples[0]),
  positions: new Map(PLACES.map((place, at) => [String(at + 1), place])),
  title: "",
  note: "",
};

/**
 * Whether a scene has the sample's graph and problem, with any precolors. It compares by value,
 * since the scene may have been saved and read back.
 */
export const isSample = ({ graph, problem, title, note }: Scene): boolean =>
  problem === "mhv" &&
  title + note === "" &&
  graph.form === "edges" &&
  graph.vertices.length === PLACES.length &&
  JSON.stringify(graph) === JSON.stringify(OPENING_SCENE.graph);
