import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import { boundsOf } from "../../drawing/bounds.js";
import type { Point } from "../../scene/scene.js";

export type Pointing = Pick<MouseEvent, "clientX" | "clientY">;

const BUTTONS_WIDTH = 36;

export interface ViewportOptions {
  /** Whether the plain wheel and one-finger drags are left to scroll the page, as in an embed. */
  yieldsScrolling(): boolean;
  /** Whether a press at this position must not start a pan, such as one that drags a vertex. */
  isTaken(event: Pointing): boolean;
  onChange(transform: ZoomTransform): void;
}

export class Viewport {
  transform = zoomIdentity;
  /** Whether the person has moved the view since it was last fitted. */
  isCustom = false;
  private readonly behavior = zoom<HTMLElement, unknown>().scaleExtent([1e-6, 5]);

  constructor(
    private readonly surface: HTMLElement,
    { yieldsScrolling, isTaken, onChange }: ViewportOptions,
  ) {
    this.behavior
      .filter((event: WheelEvent | MouseEvent | TouchEvent) => {
        if (event.type === "wheel") return !yieldsScrolling() || event.ctrlKey || event.metaKey;
        if (!("touches" in event)) return event.button === 0 && !isTaken(event);
        return (
          event.touches.length > 1 || (!yieldsScrolling() && ![...event.touches].some(isTaken))
        );
      })
      // A trackpad pinch arrives as small wheel steps with Ctrl, so amplify those. The clamp keeps
      // Ctrl with a real wheel from zooming too fast.
      .wheelDelta(({ deltaY, deltaMode, ctrlKey }: WheelEvent) =>
        Math.max(-0.5, Math.min(0.5, -deltaY * (deltaMode ? 0.05 : 0.002) * (ctrlKey ? 10 : 1))),
      )
      .on("zoom", (event: D3ZoomEvent<HTMLElement, unknown>) => {
        this.transform = event.transform;
        this.isCustom ||= !!event.sourceEvent;
        onChange(event.transform);
      });
    select(surface).call(this.behavior).on("dblclick.zoom", null);
  }

  toWorld({ clientX, clientY }: Pointing): Point {
    const { left, top, width } = this.surface.getBoundingClientRect();
    // Undo any CSS scaling, as in a slide deck. offsetWidth is rounded, so ignore
    // differences up to 1 px.
    const { offsetWidth } = this.surface;
    const scale = Math.abs(width - offsetWidth) > 1 ? width / offsetWidth : 1;
    return this.transform.invert([(clientX - left) / scale, (clientY - top) / scale]);
  }

  get center(): Point {
    return this.transform.invert([this.surface.clientWidth / 2, this.surface.clientHeight / 2]);
  }

  zoomBy(factor: number): void {
    this.isCustom = true;
    this.behavior.scaleBy(select(this.surface), factor);
  }

  /** Zooms to fit the points. `isAlone` means that the stage has no buttons to leave room for. */
  fit(points: Iterable<Point>, isAlone = false): void {
    // Leave room for the buttons on the right, and for any bottom padding that holds the legend.
    const width = this.surface.clientWidth - (isAlone ? 0 : BUTTONS_WIDTH);
    const height =
      this.surface.clientHeight - Number.parseFloat(getComputedStyle(this.surface).paddingBottom);
    // The greatest zoom for a fit. It grows with the font size, so that vertices are
    // larger on a projector.
    const closest = Math.max(
      isAlone ? 1.85 : 1.6,
      Number.parseFloat(getComputedStyle(this.surface).fontSize) / 9,
    );
    if (width <= 0 || height <= 0) return;
    const box = boundsOf(points, 32);
    const k = Math.min(
      box.width > 64 ? closest : 1.2,
      (width - (isAlone ? 4 : 16)) / box.width,
      (height - (isAlone ? 12 : 28)) / box.height,
    );
    const fitted = zoomIdentity
      .translate(width / 2, height / 2)
      .scale(k)
      .translate(-box.x - box.width / 2, -box.y - box.height / 2);
    this.behavior.transform(select(this.surface), fitted);
    this.isCustom = false;
  }

  lookAt([x, y]: Point, k: number): void {
    const { clientWidth: width, clientHeight: height } = this.surface;
    const centered = zoomIdentity
      .translate(width / 2, height / 2)
      .scale(k)
      .translate(-x, -y);
    this.behavior.transform(select(this.surface), centered);
    this.isCustom = true;
  }

  /** Whether a point is anywhere on the surface. Unlike `shows`, this requires no margin. */
  holds(point: Point): boolean {
    const [x, y] = this.transform.apply([...point]);
    return (
      x > -2 && y > -2 && x < this.surface.clientWidth + 2 && y < this.surface.clientHeight + 2
    );
  }

  shows(point: Point): boolean {
    const [x, y] = this.transform.apply([...point]);
    return (
      x > 20 && y > 20 && x < this.surface.clientWidth - 60 && y < this.surface.clientHeight - 30
    );
  }

  /** Pans to a point only if it is out of sight. */
  reveal(point: Point): void {
    if (!this.shows(point)) this.behavior.translateTo(select(this.surface), ...point);
  }
}
