// The graph of a first visit. It is the gallery's first, drawn as high as wide so that it fills a phone.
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

/** Whether it is that graph and problem, with any precolors. It may have been saved and read back. */
export const isSample = ({ graph, problem, title, note }: Scene): boolean =>
  problem === "mhv" &&
  title + note === "" &&
  graph.form === "edges" &&
  graph.vertices.length === PLACES.length &&
  JSON.stringify(graph) === JSON.stringify(OPENING_SCENE.graph);
