import { EMPTY_SCENE, type Scene } from "../scene/scene.js";
import { letterFor } from "../wording/phrases.js";
import { type BrushStroke, type Photo, type SampleName, USUAL_CONTRAST } from "./photo.js";

export function sceneOfPhoto(source: Photo["source"], title: string, colorCount = 5): Scene {
  return {
    ...EMPTY_SCENE,
    graph: { form: "picture", source, strokes: [], contrast: USUAL_CONTRAST },
    colors: Array.from({ length: colorCount }, (_, at) => letterFor(at)),
    problem: "mhe",
    title,
  };
}

/** Builds a gallery example on a sample photo. Each path becomes a stroke of its own color. */
function example(source: SampleName, title: string, note: string, paths: number[][]): Scene {
  const strokes = paths.map((path, at): BrushStroke => ({ color: at + 1, radius: 3, path }));
  const graph: Photo = { form: "picture", source, strokes, contrast: USUAL_CONTRAST };
  return { ...sceneOfPhoto(source, title, paths.length), graph, note };
}

export const PHOTO_EXAMPLES: Readonly<Record<SampleName, Scene>> = {
  fruit: example("fruit", "Cut out the fruit", "", [
    [36, 62, 90, 42, 160, 32, 240, 32, 310, 44, 364, 66],
    [284, 168, 300, 174, 312, 188, 316, 206],
    [205, 98, 200, 130, 200, 162, 208, 192],
    [76, 158, 84, 182, 102, 198, 130, 202],
    [22, 182, 24, 226, 60, 250, 200, 254, 340, 250, 376, 226, 378, 182],
  ]),
  cells: example(
    "cells",
    "Cells that touch",
    "The four cells look alike, so no rule that sees one pixel at a time can part them. The graph can: the edges across a membrane are light. Erase a stroke, and see which neighbor takes its cell.",
    [
      [28, 190, 52, 232, 100, 252],
      [78, 122, 100, 110, 120, 100, 136, 78],
      [190, 66, 208, 74, 222, 90, 244, 98],
      [148, 200, 166, 186, 186, 176, 212, 182],
      [266, 146, 284, 154, 300, 162, 322, 188],
    ],
  ),
  balloon: example(
    "balloon",
    "A balloon over the hills",
    "A region may have many colors: one stroke across the stripes holds the balloon together. Add a color for one of the clouds, or lower the contrast until short borders matter more than true ones.",
    [
      [24, 84, 90, 62, 160, 66, 196, 96, 216, 140, 270, 164, 340, 130, 372, 80],
      [228, 76, 248, 84, 268, 86, 288, 84, 308, 76],
      [20, 212, 120, 218, 220, 224, 300, 244, 376, 250],
      [12, 160, 50, 186, 100, 188, 146, 150, 190, 188, 280, 198, 370, 190],
      [60, 242, 120, 244, 176, 242],
    ],
  ),
};
