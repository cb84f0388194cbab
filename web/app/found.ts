// An answer that a document remembers, and its way into saved work and back.
import type { SavedColoring } from "../formats/work-file.js";
import { coloringOf } from "../scene/request.js";
import type { Scene } from "../scene/scene.js";
import { isSameInstance } from "../scene/subject.js";
import type { CompactSolution, Solution } from "../solver/types.js";

/** A photo's answer is the compact one. */
export type Answer = Solution | CompactSolution;

/** What was saved is no answer until the solver has recounted it. */
export interface Found {
  scene: Scene;
  answer?: Answer;
  saved?: SavedColoring;
}

/** A puzzle is scored against the optimum, whatever the menu says. */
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

/** The saved colors of a photo's pixels. Its strokes win over them. */
export function pixelColorsOf({ runs = [] }: SavedColoring, marks: Uint16Array): Int32Array {
  const colors = new Int32Array(marks.length);
  let start = 0;
  for (const [color, length] of runs) {
    colors.fill(color, start, start + length);
    start += length;
  }
  return colors.map((color, pixel) => marks[pixel] || color);
}
