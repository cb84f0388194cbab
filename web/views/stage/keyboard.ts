// The drawing by keyboard. The help dialog lists the keys.
import {
  announce,
  connect,
  createVertex,
  moveCursor,
  moveVertex,
  paintVertex,
  remove,
  select,
  tapAt,
} from "../../app/actions.js";
import type { App } from "../../app/app.js";
import { colorsOnOffer } from "../../app/edits.js";
import { neighborsIn } from "../../drawing/in-words.js";
import type { Dot } from "../../drawing/picture.js";
import type { Point } from "../../scene/scene.js";
import { isCommand, shortcutOf } from "../widgets/keys.js";
import type { Listen } from "./layer.js";
import type { Viewport } from "./viewport.js";

export const DIRECTIONS = new Map<string, Point>([
  ["ArrowLeft", [-1, 0]],
  ["ArrowRight", [1, 0]],
  ["ArrowUp", [0, -1]],
  ["ArrowDown", [0, 1]],
]);

/**
 * The nearest vertex in a direction. Distance to the side counts twice as much as distance ahead.
 */
function neighborToward(dots: readonly Dot[], from: Dot, [dx, dy]: Point): Dot | undefined {
  const costOf = ({ at }: Dot): number => {
    const [x, y] = [at[0] - from.at[0], at[1] - from.at[1]];
    return x * dx + y * dy > 0 ? x * dx + y * dy + 2 * Math.abs(x * dy - y * dx) : Infinity;
  };
  return dots.filter((dot) => costOf(dot) < Infinity).sort((a, b) => costOf(a) - costOf(b))[0];
}

/**
 * A position for a new vertex: the first one that is clear of vertices, on a spiral around a point.
 */
function freePlaceNear(dots: readonly Dot[], [x, y]: Point): Point {
  for (let turn = 0; ; turn++) {
    const place: Point = [
      x + 40 * Math.sqrt(turn) * Math.cos(2.4 * turn),
      y + 40 * Math.sqrt(turn) * Math.sin(2.4 * turn),
    ];
    if (dots.every(({ at }) => Math.hypot(at[0] - place[0], at[1] - place[1]) > 75)) return place;
  }
}

/**
 * Enter acts as a tap on the cursor's vertex or edge. With the Select tool and another vertex
 * selected, it adds an edge between the two.
 */
function pressEnter(app: App, { name, at }: Dot): void {
  const { selection, edgeTo } = app;
  const other = selection?.length === 1 ? selection[0] : name;
  if (edgeTo !== undefined) tapAt(app, [name, edgeTo], at);
  else if (other !== name && app.tool === "move" && app.offers.tapEdits) connect(app, other, name);
  else tapAt(app, [name], at);
}

function pressDigit(app: App, digit: number, here: Dot | undefined): void {
  const { scene, taps } = app;
  const color = colorsOnOffer(scene)[digit - 1];
  if (taps?.digit) taps.digit(digit);
  else if (here && (color !== undefined || digit === 0)) paintVertex(app, here.name, color);
  if (app.scene === scene && !taps?.digit)
    announce(app, here?.precolored ? "This square is fixed." : "That color cannot be given here.");
}

/**
 * The next or previous item after index `at`, wrapping around. If `at` is −1, the
 * first or last item.
 */
function following<Item>(items: readonly Item[], at: number, step: 1 | -1): Item | undefined {
  return items.at(at < 0 ? Math.min(step, 0) : (at + step) % items.length);
}

/** Handles a key press, and returns whether the key was used. */
function press(event: KeyboardEvent, app: App, viewport: Viewport): boolean {
  const [key, { shiftKey }] = [shortcutOf(event), event];
  const dots = app.picture?.dots ?? [];
  const { selection, cursor = selection?.[0], edgeTo, picture } = app;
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
    const next = here ? neighborToward(dots, here, direction) : dots[0];
    if (next) goTo(next.name);
    else announce(app, "No vertex lies that way.");
  } else if (key === "[" || key === "]") {
    goTo(following(dots, here ? dots.indexOf(here) : -1, key === "]" ? 1 : -1)?.name);
  } else if (key === "e" && here && picture) {
    const names = Array.from(neighborsIn(picture).get(here) ?? [], ([{ name }]) => name);
    moveCursor(app, cursor, following(names, names.indexOf(edgeTo ?? "\0"), shiftKey ? -1 : 1));
  } else if (key === "g") {
    goTo(edgeTo);
  } else if (key === "n") {
    goTo(createVertex(app, freePlaceNear(dots, here?.at ?? viewport.center)));
  } else if ((key === "Enter" || key === " ") && here) {
    pressEnter(app, here);
  } else if (/^\d$/.test(key)) {
    pressDigit(app, Number(key), here);
  } else if (key === "Delete" || key === "Backspace") {
    const atCursor =
      here && (edgeTo === undefined ? ([here.name] as const) : ([here.name, edgeTo] as const));
    const target = selection?.length === 2 && edgeTo === undefined ? selection : atCursor;
    if (target) remove(app, target);
  } else if (key === "Escape") {
    select(app, undefined);
    moveCursor(app, app.cursor);
  } else {
    return false;
  }
  return true;
}

export function listenToKeys(listen: Listen, app: App, viewport: Viewport): void {
  listen("keydown", (event) => {
    if (!isCommand(event) && press(event, app, viewport)) event.preventDefault();
  });
}
