// Painting on a photo by mouse, touch and keyboard.
import { addStrokes, chooseTool } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import { colorsOnOffer } from "../../app/edits.js";
import type { BrushStroke, Size } from "../../photo/photo.js";
import { sizeOf } from "../../photo/samples.js";
import type { Point } from "../../scene/scene.js";
import { DIRECTIONS } from "../stage/keyboard.js";
import type { Listen } from "../stage/layer.js";
import type { Viewport } from "../stage/viewport.js";
import { isCommand, shortcutOf } from "../widgets/keys.js";

/** The side of one photo pixel, in the viewport's world units. */
export const PIXEL = 64;

/**
 * Radii of the brush and eraser: a fixed size in screen pixels, capped at
 * `mostPixels` photo pixels.
 */
const BRUSH = { onScreen: 7, mostPixels: 4 } as const;
const ERASER = { onScreen: 16, mostPixels: 16 } as const;
/** How far an arrow key moves the brush, in screen pixels. */
const KEY_STEP = 18;

export const isPainting = (app: App): boolean =>
  !!app.photo && app.tool === "paint" && app.offers.tapPaints;

const isInside = ([x, y]: Point, { width, height }: Size): boolean =>
  x >= 0 && y >= 0 && x < width && y < height;

const pixelNearest = ([x, y]: Point, { width, height }: Size): Point => [
  Math.max(0, Math.min(width - 1, Math.floor(x))),
  Math.max(0, Math.min(height - 1, Math.floor(y))),
];

/**
 * Clips a pointer's trail to the photo. Returns the parts inside, each extended to the
 * border it crosses.
 */
function pathsOn(trail: readonly Point[], size: Size): number[][] {
  const paths: number[][] = [];
  let path: number[] = [];
  for (const [at, point] of trail.entries()) {
    const [isIn, wasIn] = [isInside(point, size), isInside(trail[at - 1] ?? [-1, -1], size)];
    if (isIn && !wasIn) {
      path = [...pixelNearest(trail[at - 1] ?? point, size)];
      paths.push(path);
    }
    const [x, y] = pixelNearest(point, size);
    if ((isIn || wasIn) && (x !== path.at(-2) || y !== path.at(-1))) path.push(x, y);
  }
  return paths;
}

export class Brush {
  /**
   * The brush's position in photo pixels, while the mouse or the keyboard is pointing at the photo.
   */
  at: Point | undefined;
  /** The points of the stroke being drawn. It is added to the scene when it ends. */
  private trail: Point[] = [];
  private pointer: number | undefined;

  constructor(
    listen: Listen,
    private readonly app: App,
    private readonly viewport: Viewport,
    private readonly onChange: () => void,
  ) {
    listen("pointerdown", (event) => this.press(event));
    listen("pointermove", (event) => this.move(event));
    listen("pointerup", (event) => event.pointerId === this.pointer && this.finish());
    listen("pointercancel", () => this.drop());
    listen("pointerleave", () => this.goTo(undefined));
    // While painting, stop the finger from also scrolling the page, as it otherwise
    // does in an embed.
    listen(
      "touchmove",
      (event) => this.pointer !== undefined && event.cancelable && event.preventDefault(),
    );
    listen("keydown", (event) => {
      if (app.photo && !isCommand(event) && this.pressKey(event)) event.preventDefault();
    });
    listen("keyup", ({ key }) => key === "Shift" && this.pointer === undefined && this.finish());
    listen("blur", () => this.pointer === undefined && this.finish());
  }

  /** The brush's radius in photo pixels. */
  get radius(): number {
    const { onScreen, mostPixels } = this.app.color === undefined ? ERASER : BRUSH;
    return Math.min(mostPixels, Math.round(onScreen / this.scale));
  }

  /** The scene's colors, plus the unused ones that a stroke may add. */
  get colors(): readonly string[] {
    return colorsOnOffer(this.app.scene);
  }

  get strokes(): BrushStroke[] {
    const { photo, color: name } = this.app;
    const color = name === undefined ? 0 : this.colors.indexOf(name) + 1;
    const paths = photo ? pathsOn(this.trail, sizeOf(photo)) : [];
    return paths.map((path) => ({ color, radius: this.radius, path }));
  }

  private get scale(): number {
    return PIXEL * this.viewport.transform.k;
  }

  private pointOf(event: PointerEvent): Point {
    const [x, y] = this.viewport.toWorld(event);
    return [x / PIXEL, y / PIXEL];
  }

  private goTo(point: Point | undefined): void {
    this.at = point;
    if (this.app.photo) this.onChange();
  }

  /** Starts a stroke. A second finger cancels the stroke, since it begins a pinch. */
  private press(event: PointerEvent): void {
    this.drop();
    if (!event.isPrimary || event.button !== 0 || !isPainting(this.app)) return;
    this.pointer = event.pointerId;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.trail = [this.pointOf(event)];
  }

  private move(event: PointerEvent): void {
    if (event.pointerId === this.pointer) this.trail.push(this.pointOf(event));
    this.goTo(event.pointerType === "touch" ? undefined : this.pointOf(event));
  }

  private drop(): void {
    this.pointer = undefined;
    this.trail = [];
    this.goTo(this.at);
  }

  private finish(): void {
    const added = this.strokes;
    this.drop();
    addStrokes(this.app, added);
  }

  /** Handles a key press, and returns whether the key was used. */
  private pressKey(event: KeyboardEvent): boolean {
    const [key, { shiftKey }] = [shortcutOf(event), event];
    const { app, viewport } = this;
    if (!app.photo || !app.offers.tapPaints) return false;
    const [middleX, middleY] = viewport.center;
    const [x, y] = this.at ?? [middleX / PIXEL, middleY / PIXEL];
    const direction = DIRECTIONS.get(key);
    if (direction) {
      const step = Math.max(1, KEY_STEP / this.scale);
      const next = pixelNearest(
        [x + step * direction[0], y + step * direction[1]],
        sizeOf(app.photo),
      );
      if (shiftKey && isPainting(app)) this.trail.push([x, y], next);
      this.goTo([next[0] + 0.5, next[1] + 0.5]);
      viewport.reveal([PIXEL * next[0], PIXEL * next[1]]);
    } else if ((key === "Enter" || key === " ") && isPainting(app)) {
      this.trail.push([x, y]);
      this.finish();
    } else if (/^\d$/.test(key) && Number(key) <= this.colors.length) {
      chooseTool(app, "paint", this.colors[Number(key) - 1]);
    } else {
      return false;
    }
    return true;
  }
}
