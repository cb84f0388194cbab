// The saved form of a piece of work. Every later release must open it: tests/fixtures/v1, v3 and v4
// have frozen samples of version 1, and v5 of version 2.
import { FormatError } from "../scene/errors.js";
import { having, isText, listOf } from "../scene/shapes.js";
import { ALGORITHM_NAMES } from "../solver/algorithm-names.js";
import type { Solution } from "../solver/types.js";

const LATEST_VERSION = 2;

/** The best coloring so far. It comes without its value or bound, which nobody could trust. */
export interface SavedColoring {
  algorithm: Solution["algorithm"];
  /** Rows of vertex and color. */
  coloring?: [string, string][];
  /** For a photo, rows of a color and how many pixels in a row have it. */
  runs?: [number, number][];
}

export interface WorkFile {
  /** Changes with every edit, and with nothing else. */
  revision: string;
  /** The time of that edit. */
  savedAt: number;
  /** As `sceneToJson` gives it, but that a photo's pixels may be left out. */
  scene: unknown;
  /** The name under which a photo's pixels are kept apart. */
  pixels?: string;
  best?: SavedColoring;
  /** Version 1 also saved the untouched example or link that was open, with false here. */
  edited?: boolean;
}

export const workToText = (work: WorkFile): string =>
  JSON.stringify({ version: LATEST_VERSION, ...work });

const isColoring = having({ coloring: listOf(having({ 0: isText, 1: isText })) });
const areRuns = having({ runs: listOf(having({ 0: Number.isInteger, 1: Number.isInteger })) });
const isBest = (best: SavedColoring | undefined): boolean =>
  ALGORITHM_NAMES.some((name) => name === best?.algorithm) && (isColoring(best) || areRuns(best));

/** Throws a FormatError. The scene is left for its own reader. */
export function workFromText(text: string): WorkFile {
  let saved: Partial<WorkFile> & { version?: number };
  try {
    saved = Object(JSON.parse(text));
  } catch {
    throw new FormatError("It is damaged.");
  }
  const { version, revision, savedAt, scene, pixels, best, edited } = saved;
  if (Number(version) > LATEST_VERSION)
    throw new FormatError("It is from a later release. Open it in an up-to-date page.");
  return {
    revision: String(revision ?? savedAt),
    savedAt: Number(savedAt) || 0,
    scene,
    pixels: isText(pixels) ? pixels : undefined,
    best: isBest(best) ? best : undefined,
    edited,
  };
}

type WithPicture = { graph?: { picture?: { pixels?: string } } } | undefined;

/** The packed pixels in a saved scene, if it is a photo of the person's own. */
export const pixelsIn = (scene: unknown): string | undefined =>
  (scene as WithPicture)?.graph?.picture?.pixels;

/** A saved photo with these pixels, or with none. */
export function withPixels(scene: unknown, pixels: string | undefined): unknown {
  const graph = (scene as WithPicture)?.graph;
  return { ...(scene as object), graph: { ...graph, picture: { ...graph?.picture, pixels } } };
}
