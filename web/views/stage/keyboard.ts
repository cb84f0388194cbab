// The drawing by keyboard. The help dialog lists the keys.
import {
  connect,
  createVertex,
  cyclePrecolor,
  moveCursor,
  moveVertex,
  paintVertex,
  remove,
  select,
} from "../../app/actions.js";
import type { App } from "../../app/app.js";
import { colorsOnOffer } from "../../app/edits.js";
import type { Dot } from "../../drawing/picture.js";
import type { Point } from "../../scene/scene.js";
import type { Listen } from "./layer.js";
import type { Viewport } from "./viewport.js";

export const DIRECTIONS = new Map<string, Point>([
  ["ArrowLeft", [-1, 0]],
  ["ArrowRight", [1, 0]],
  ["ArrowUp", [0, -1]],
  ["ArrowDown", [0, 1]],
]);

/** The nearest vertex in a direction, where going sideways counts double. */
function neighborToward(dots: readonly Dot[], from: Dot, [dx, dy]: Point): Dot | undefined {
  const costOf = ({ at }: Dot): number => {
    const [x, y] = [at[0] - from.at[0], at[1] - from.at[1]];
    return x * dx + y * dy > 0 ? x * dx + y * dy + 2 * Math.abs(x * dy - y * dx) : Infinity;
  };
  return dots.filter((dot) => costOf(dot) < Infinity).sort((a, b) => costOf(a) - costOf(b))[0];
}

/** The first place on a spiral that is clear of vertices. */
function freePlaceNear(dots: readonly Dot[], [x, y]: Point): Point {
  for (let turn = 0; ; turn++) {
    const place: Point = [
      x + 40 * Math.sqrt(turn) * Math.cos(2.4 * turn),
      y + 40 * Math.sqrt(turn) * Math.sin(2.4 * turn),
    ];
    if (dots.every(({ at }) => Math.hypot(at[0] - place[0], at[1] - place[1]) > 75)) return place;
  }
}

function pressEnter(app: App, name: string): void {
  const { selection } = app;
  const other = selection?.length === 1 ? selection[0] : undefined;
  if (app.taps) app.taps.tap(name);
  else if (app.offers.tapCycles) cyclePrecolor(app, name);
  else if (other !== undefined && other !== name && app.offers.tapEdits) connect(app, other, name);
  else select(app, other === name ? undefined : [name]);
}

/** Returns whether the key meant something. */
function press({ key, shiftKey }: KeyboardEvent, app: App, viewport: Viewport): boolean {
  const dots = app.picture?.dots ?? [];
  const { selection, cursor = selection?.[0] } = app;
  const here = dots.find(({ name }) => name === cursor);
  const direction = DIRECTIONS.get(key);
  const goTo = (name: string | undefined): void => {
    const at = app.picture?.dots.find((dot) => dot.name === name)?.at;
    if (!at) return;
    moveCursor(app, name);
    viewport.reveal(at);
  };
  if (direction && shiftKey && here && app.offers.tapEdits) {
    const to: Point = [here.at[0] + 10 * direction[0], here.at[1] + 10 * direction[1]];
    moveVertex(app, here.name, to, `nudge ${here.name}`);
  } else if (direction) {
    goTo((here ? neighborToward(dots, here, direction) : dots[0])?.name);
  } else if (key === "[" || key === "]") {
    goTo(dots.at(here ? (dots.indexOf(here) + (key === "]" ? 1 : -1)) % dots.length : 0)?.name);
  } else if (key.toLowerCase() === "n") {
    goTo(createVertex(app, freePlaceNear(dots, here?.at ?? viewport.center)));
  } else if ((key === "Enter" || key === " ") && here) {
    pressEnter(app, here.name);
  } else if (/^\d$/.test(key) && here) {
    const color = colorsOnOffer(app.scene)[Number(key) - 1];
    if (color !== undefined || key === "0") paintVertex(app, here.name, color);
  } else if (key === "Delete" || key === "Backspace") {
    const target = selection?.length === 2 ? selection : here && ([here.name] as const);
    if (target) remove(app, target);
  } else if (key === "Escape") {
    select(app, undefined);
  } else {
    return false;
  }
  return true;
}

export function listenToKeys(listen: Listen, app: App, viewport: Viewport): void {
  listen("keydown", (event) => {
    if (!event.ctrlKey && !event.metaKey && press(event, app, viewport)) event.preventDefault();
  });
}
