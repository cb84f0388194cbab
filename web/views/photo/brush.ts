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

/** The side of a pixel in the viewport's units, which are those of a graph's drawing. */
export const PIXEL = 64;

/** Radii. A brush keeps to its size on the screen, so zooming in makes it finer. */
const BRUSH = { onScreen: 7, mostPixels: 4 } as const;
const ERASER = { onScreen: 16, mostPixels: 16 } as const;
/** On the screen. */
const KEY_STEP = 18;

export const isPainting = (app: App): boolean =>
  !!app.photo && app.tool === "paint" && app.offers.tapPaints;

const isInside = ([x, y]: Point, { width, height }: Size): boolean =>
  x >= 0 && y >= 0 && x < width && y < height;

const pixelNearest = ([x, y]: Point, { width, height }: Size): Point => [
  Math.max(0, Math.min(width - 1, Math.floor(x))),
  Math.max(0, Math.min(height - 1, Math.floor(y))),
];

/** The parts of a trail that lie on the picture, each carried on to the border that it crosses. */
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
  /** Where the brush is, in pixels, while a mouse or the keyboard has it over the picture. */
  at: Point | undefined;
  /** The stroke under way. It becomes an edit when it ends. */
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
    // In an embed a finger scrolls the host, except while it paints.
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

  /** In pixels. */
  get radius(): number {
    const { onScreen, mostPixels } = this.app.color === undefined ? ERASER : BRUSH;
    return Math.min(mostPixels, Math.round(onScreen / this.scale));
  }

  /** The palette as it will be once the stroke has ended. */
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

  /** A second finger turns the stroke into a pinch. */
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

  /** Returns whether the key meant something. */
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
