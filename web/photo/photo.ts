// A picture as a graph: pixels are vertices, and strokes are precolors. The code says "photo", since
// a Picture is the drawing of a graph.

/** Four bytes for each pixel, row by row. A pixel that is wholly transparent is all zeros. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8Array;
}

/** In links, so a name and its pixels never change. */
export const SAMPLE_NAMES = ["fruit", "cells", "balloon"] as const;
export type SampleName = (typeof SAMPLE_NAMES)[number];

export interface BrushStroke {
  /** A place in the scene's colors, from 1. A stroke of color 0 erases. */
  readonly color: number;
  /** In pixels. A radius of 0 paints a line one pixel wide. */
  readonly radius: number;
  /** The column and the row of each pixel that the brush passes through, in turn. */
  readonly path: readonly number[];
}

export interface Photo {
  readonly form: "picture";
  readonly source: Raster | SampleName;
  /** A later stroke covers an earlier one. */
  readonly strokes: readonly BrushStroke[];
  /** How much lighter an edge is for a difference between its pixels. At 0 all weigh the same. */
  readonly contrast: number;
}

export const USUAL_CONTRAST = 2;

/** docs/limits.md states these. */
export const PHOTO_LIMITS = {
  pixels: 500_000,
  originalPixels: 120_000_000,
  /** A larger photo's mask and cut-outs are made at this size. */
  cutOutPixels: 51_000_000,
  contrast: 16,
  radius: 40,
  /** Of all strokes together, in pixels. It bounds the time that a scene takes to open. */
  strokeLength: 500_000,
  /** Of the packed pixels in a link. */
  linkCharacters: 30_000,
} as const;

export type Size = Pick<Raster, "width" | "height">;

export const describePixels = ({ width, height }: Size): string => `${width} × ${height} pixels`;

export const PHOTO_NOTE =
  "Pixels are vertices, and strokes are precolors. Neighbors that look alike share a heavy edge, so the best coloring cuts where the picture changes.";
