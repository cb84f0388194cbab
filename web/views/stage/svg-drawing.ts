import { select } from "d3-selection";
import type { ZoomTransform } from "d3-zoom";
import type { Annotations } from "../../drawing/annotations.js";
import type { Marks, VertexMark } from "../../drawing/marks.js";
import { type NamePlace, namePlaces } from "../../drawing/name-places.js";
import type { Dot, Picture, Stroke } from "../../drawing/picture.js";
import { type Shape, vertexShapes } from "../../drawing/vertex-shapes.js";
import { arrivalTimes, changedPrecolors } from "../../drawing/wave.js";
import { typeScaleOf } from "../widgets/elements.js";
import { drawPins, drawRibbons } from "./svg-annotations.js";

export interface Subject {
  picture: Picture;
  marks: Marks;
  annotations: Annotations;
}

export interface Drawing {
  /** Draws the subject, or clears the drawing if it is undefined. */
  draw(subject: Subject | undefined): void;
  look(transform: ZoomTransform): void;
}

const MOST_BOOST = 1.5;
/**
 * A graph with up to this many vertices keeps its names and weights when zoomed out. They stay at
 * least `LEAST_TEXT_SCALE` of their size, down to a zoom of `FARTHEST_NAMED`.
 */
const MOST_DOTS_ALWAYS_NAMED = 30;
const LEAST_TEXT_SCALE = 0.88;
const FARTHEST_NAMED = 0.12;
/** Below this scale a badge is too small for a letter, so the letter and the face swap places. */
const LEAST_FACE_SCALE = 0.85;
/** Larger graphs are not animated, since repainting every frame would delay the next edit. */
const MOST_DOTS_MOVED = 50;
const BOUNCE = { scale: [1, 1.28, 0.96, 1], easing: "ease-out" };
const SVG = "http://www.w3.org/2000/svg";

const classes = (...names: (string | false | undefined)[]): string =>
  names.filter(Boolean).join(" ");
const shortened = (name: string): string =>
  [...name].length > 18 ? `${[...name].slice(0, 17).join("")}…` : name;

export function svgDrawing(surface: HTMLElement, wantsMotion: () => boolean): Drawing {
  const svg = select(surface).append("svg").attr("aria-hidden", "true");
  const world = svg.append("g");
  // From back to front.
  const ribbons = world.append("g");
  const halos = world.append("g");
  const edges = world.append("g");
  const weights = world.append("g");
  const vertices = world.append("g");
  const pins = world.append("g");

  let zoom = 1;
  let typeScale = 1;
  let hasRoom = true;
  let shown: Subject | undefined;
  let wave = new Map<string, number>();
  let names: { layout: string; places: Map<string, NamePlace> } | undefined;
  const drawn = new WeakMap<Element, string>();
  const looks = new WeakMap<Element, string>();

  /**
   * When zoomed out, enlarges vertices and their text relative to the layout, to keep them legible.
   */
  function keepLegible(): void {
    const boost = Math.min(Math.max((0.9 * typeScale) / zoom, 1), MOST_BOOST);
    hasRoom = zoom * boost >= LEAST_FACE_SCALE * typeScale;
    const isSparse =
      (shown?.picture.dots.length ?? 0) <= MOST_DOTS_ALWAYS_NAMED && zoom > FARTHEST_NAMED;
    world
      .classed("far", zoom * boost < 0.5 && !isSparse)
      .style("--boost", boost.toFixed(2))
      .style(
        "--text-boost",
        Math.max(1, (isSparse ? LEAST_TEXT_SCALE * typeScale : 0) / (zoom * boost)).toFixed(2),
      );
  }

  /**
   * Whether `facts` differ from the last call for this element. Unchanged elements are skipped,
   * since setting an attribute causes a repaint even if its value is the same.
   */
  function isNews(element: Element, ...facts: unknown[]): boolean {
    const [before, now] = [drawn.get(element), facts.join()];
    drawn.set(element, now);
    return now !== before;
  }

  function drawEdges(strokes: readonly Stroke[], marks: Marks): void {
    for (const [layer, lines] of [
      [halos, strokes.filter((stroke) => marks.edge(stroke).marked)],
      [edges, strokes],
    ] as const) {
      layer
        .selectChildren<SVGLineElement, Stroke>()
        .data(lines)
        .join("line")
        .each(function (stroke) {
          const [{ from, to }, { mood, faded }] = [stroke, marks.edge(stroke)];
          const kind = layer === halos ? "halo" : classes("edge", mood, faded && "faded");
          if (!isNews(this, from.at, to.at, from.swatch.strong, kind)) return;
          select(this)
            .attr("x1", from.at[0])
            .attr("y1", from.at[1])
            .attr("x2", to.at[0])
            .attr("y2", to.at[1])
            .attr("stroke", from.swatch.strong)
            .attr("class", kind)
            .style("--wave", `${Math.max(wave.get(from.name) ?? 0, wave.get(to.name) ?? 0)}ms`);
        });
    }
    weights
      .selectAll("text")
      .data(strokes.filter(({ weight }) => weight !== 1))
      .join("text")
      .attr("class", (stroke) => classes("weight", marks.edge(stroke).faded && "faded"))
      .attr("x", ({ from, to }) => (from.at[0] + to.at[0]) / 2)
      .attr("y", ({ from, to }) => (from.at[1] + to.at[1]) / 2 + 4)
      .text(({ weight }) => weight);
  }

  function drawVertex(element: SVGGElement, dot: Dot, mark: VertexMark, shapes: Shape[]): void {
    const { mood, square, ring, faded } = mark;
    const look = `${mark.fill} ${mood} ${square}`;
    const group = select(element)
      .attr("class", classes("vertex", mood, square && "precolored", ring, faded && "faded"))
      .attr("transform", `translate(${dot.at})`)
      .style("--wave", `${wave.get(dot.name) ?? 0}ms`);
    // Bounce a vertex whose look changed because of a precolor edit, when the wave reaches it.
    if (look !== (looks.get(element) ?? look) && wave.has(dot.name) && wantsMotion())
      element.firstElementChild?.animate(BOUNCE, { duration: 380, delay: wave.get(dot.name) });
    looks.set(element, look);
    group
      .select("g")
      .selectChildren<SVGElement, Shape>()
      .data(shapes, (shape) => shape.class.split(" ")[0] ?? "")
      .join((enter) => enter.append(({ tag }) => document.createElementNS(SVG, tag)))
      .each(function ({ class: kind, attributes, text }) {
        for (const [key, value] of Object.entries({ ...attributes, class: kind }))
          if (this.getAttribute(key) !== String(value)) this.setAttribute(key, String(value));
        if (text !== undefined && this.textContent !== text) this.textContent = text;
      });
  }

  /**
   * Caches the positions of names, which take O(n · m) time to find and do not depend on colors.
   */
  function keptNamePlaces({ picture, marks }: Subject): (dot: Dot) => NamePlace {
    const { dots, strokes } = picture;
    const layout = JSON.stringify([
      dots.map((dot) => [dot.name, dot.at, marks.vertex(dot).tagged]),
      strokes.map(({ from, to }) => [from.name, to.name]),
    ]);
    if (names?.layout !== layout) {
      const placeOf = namePlaces(picture, marks);
      names = { layout, places: new Map(dots.map((dot) => [dot.name, placeOf(dot)])) };
    }
    const { places } = names;
    return ({ name }) => places.get(name) as NamePlace;
  }

  function drawVertices(subject: Subject): void {
    const [{ picture, marks }, placeOf] = [subject, keptNamePlaces(subject)];
    vertices
      .selectChildren<SVGGElement, Dot>("g")
      .data(picture.dots, ({ name }) => name)
      .join((enter) => {
        const outer = enter.append("g").attr("data-name", ({ name }) => name);
        outer.append("g").attr("class", "glyph");
        return outer;
      })
      .each(function (dot) {
        const mark = marks.vertex(dot);
        const place = placeOf(dot);
        if (isNews(this, dot.at, Object.values(mark), place.angle, hasRoom))
          drawVertex(this, dot, mark, vertexShapes(shortened(dot.name), mark, place, hasRoom));
      });
  }

  /**
   * Starts the wave animation when precolors change. The edit may be drawn before the solver
   * answers, so the wave is kept until a full coloring has been drawn or the graph changes.
   */
  function followWave(picture: Picture): void {
    const moves = picture.dots.length <= MOST_DOTS_MOVED;
    world.classed("moves", moves);
    const sources = moves ? changedPrecolors(shown?.picture, picture) : [];
    if (sources.length > 0) wave = arrivalTimes(picture, sources);
    else if (
      shown?.picture.dots.every(({ color }) => color !== undefined) ||
      shown?.picture.scene.graph !== picture.scene.graph
    )
      wave = new Map();
  }

  return {
    draw(subject) {
      if (subject) followWave(subject.picture);
      shown = subject;
      if (subject) {
        keepLegible();
        drawRibbons(ribbons, subject.annotations);
        drawEdges(subject.picture.strokes, subject.marks);
        drawVertices(subject);
        drawPins(pins, subject.annotations);
      } else {
        world.selectChildren().selectChildren().remove();
      }
    },
    look(transform) {
      zoom = transform.k;
      typeScale = typeScaleOf(surface);
      // The viewBox lets the drawing scale in print, where the width changes and no refit happens.
      svg.attr("viewBox", `0 0 ${surface.clientWidth} ${surface.clientHeight}`);
      world.attr("transform", transform.toString());
      const hadRoom = hasRoom;
      keepLegible();
      if (shown && hasRoom !== hadRoom) drawVertices(shown);
    },
  };
}
