// Solver answers that a document caches, and their conversion to and from saved work.
import type { SavedColoring } from "../formats/work-file.js";
import { coloringOf } from "../scene/request.js";
import type { Scene } from "../scene/scene.js";
import { isSameInstance } from "../scene/subject.js";
import type { CompactSolution, Solution } from "../solver/types.js";

/** A solver answer: a `CompactSolution` for a photo, and a `Solution` for any other graph. */
export type Answer = Solution | CompactSolution;

/**
 * A cached result for one scene. A coloring read from storage is only `saved`; there is no `answer`
 * until the solver has recomputed its value.
 */
export interface Found {
  scene: Scene;
  answer?: Answer;
  saved?: SavedColoring;
}

/** The algorithm to run. A puzzle is scored against the optimum, so it always uses "auto". */
export const algorithmOf = ({ puzzle, algorithm }: Scene): Scene["algorithm"] =>
  puzzle ? "auto" : algorithm;

export const haveSameAnswer = (a: Scene | undefined, b: Scene): boolean =>
  !!a && isSameInstance(a, b) && algorithmOf(a) === algorithmOf(b);

export const foundFor = (all: readonly Found[], scene: Scene): Found | undefined =>
  all.find((found) => haveSameAnswer(found.scene, scene));

export function savedColoringOf({ answer, saved }: Found): SavedColoring | undefined {
  if (!answer) return saved;
  const { algorithm } = answer;
  if ("coloring" in answer) return { algorithm, coloring: [...coloringOf(answer)] };
  const runs: [number, number][] = [];
  for (const color of answer.colors) {
    const run = runs.at(-1);
    if (run?.[0] === color) run[1]++;
    else runs.push([color, 1]);
  }
  return { algorithm, runs };
}

/** Decodes a photo's saved coloring from its run lengths. A painted pixel gets its stroke's color. */
export function pixelColorsOf({ runs = [] }: SavedColoring, marks: Uint16Array): Int32Array {
  const colors = new Int32Array(marks.length);
  let start = 0;
  for (const [color, length] of runs) {
    colors.fill(color, start, start + length);
    start += length;
  }
  return colors.map((color, pixel) => marks[pixel] || color);
}
