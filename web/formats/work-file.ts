// The form in which autosave stores a document. Every later release must open it:
// tests/fixtures/v1, v3 and v4 have frozen samples of version 1, and v5 of version 2.
import { FormatError } from "../scene/errors.js";
import { having, isText, listOf } from "../scene/shapes.js";
import { ALGORITHM_NAMES } from "../solver/algorithm-names.js";
import type { Solution } from "../solver/types.js";

const LATEST_VERSION = 2;

/**
 * The best coloring found so far. Its value and bound are not saved, since they could not be
 * trusted.
 */
export interface SavedColoring {
  algorithm: Solution["algorithm"];
  /** Rows of vertex and color. */
  coloring?: [string, string][];
  /** For a photo, the pixels' colors in run-length encoding: pairs of a color and a length. */
  runs?: [number, number][];
}

export interface WorkFile {
  /** An id that changes with every edit, and only then. */
  revision: string;
  /** The time of the last edit, in milliseconds since 1970. */
  savedAt: number;
  /** The scene as `sceneToJson` gives it, except that a photo's pixels may be left out. */
  scene: unknown;
  /** The IndexedDB key of a photo's pixels. */
  pixels?: string;
  best?: SavedColoring;
  /** Only in version 1, which also saved unedited examples and links, and marked them with false. */
  edited?: boolean;
}

export const workToText = (work: WorkFile): string =>
  JSON.stringify({ version: LATEST_VERSION, ...work });

const isColoring = having({ coloring: listOf(having({ 0: isText, 1: isText })) });
const areRuns = having({ runs: listOf(having({ 0: Number.isInteger, 1: Number.isInteger })) });
const isBest = (best: SavedColoring | undefined): boolean =>
  ALGORITHM_NAMES.some((name) => name === best?.algorithm) && (isColoring(best) || areRuns(best));

/**
 * Parses saved work, but does not validate its scene. Throws a FormatError if it is damaged or too
 * new.
 */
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

/** The packed pixels in a saved scene. Undefined unless it is a photo that the user has supplied. */
export const pixelsIn = (scene: unknown): string | undefined =>
  (scene as WithPicture)?.graph?.picture?.pixels;

/** A copy of a saved photo scene with its pixels set, or removed if `pixels` is undefined. */
export function withPixels(scene: unknown, pixels: string | undefined): unknown {
  const graph = (scene as WithPicture)?.graph;
  return { ...(scene as object), graph: { ...graph, picture: { ...graph?.picture, pixels } } };
}
