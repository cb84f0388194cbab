// An image as a graph: pixels are vertices, and brush strokes are precolors. The code says "photo",
// because the type `Picture` already means the drawing of a graph.

/** Four bytes for each pixel, row by row. A pixel that is wholly transparent is all zeros. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8Array;
}

/** The built-in photos. Links refer to them by name, so neither names nor pixels may ever change. */
export const SAMPLE_NAMES = ["fruit", "cells", "balloon"] as const;
export type SampleName = (typeof SAMPLE_NAMES)[number];

export interface BrushStroke {
  /** An index into the scene's colors, counted from 1. A stroke of color 0 erases. */
  readonly color: number;
  /** The brush's radius in pixels. A radius of 0 paints a line one pixel wide. */
  readonly radius: number;
  /** The points that the brush passes through, in pixels, as a flat list: x0, y0, x1, y1, … */
  readonly path: readonly number[];
}

export interface Photo {
  readonly form: "picture";
  readonly source: Raster | SampleName;
  /** The strokes in painting order: a later stroke covers an earlier one. */
  readonly strokes: readonly BrushStroke[];
  /** How fast an edge's weight falls as its two pixels differ. At 0, all edges weigh the same. */
  readonly contrast: number;
}

export const USUAL_CONTRAST = 2;

/** Limits on photos. docs/limits.md documents them. */
export const PHOTO_LIMITS = {
  pixels: 500_000,
  originalPixels: 120_000_000,
  /**
   * The most pixels in a mask or cut-out. For a larger photo, they are scaled down to this size.
   */
  cutOutPixels: 51_000_000,
  contrast: 16,
  radius: 40,
  /** The total length of all strokes, in pixels. It bounds the time that a scene takes to open. */
  strokeLength: 500_000,
  /** The most characters that a photo's packed pixels may take up in a link. */
  linkCharacters: 30_000,
} as const;

export type Size = Pick<Raster, "width" | "height">;

export const describePixels = ({ width, height }: Size): string => `${width} × ${height} pixels`;

export const PHOTO_NOTE =
  "Pixels are vertices, and strokes are precolors. Neighbors that look alike share a heavy edge, so the best coloring cuts where the picture changes.";
