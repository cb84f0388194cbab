// An interval model as bars that can be dragged, stretched and painted.

import { type D3DragEvent, drag } from "d3-drag";
import { scaleLinear } from "d3-scale";
import { create, select } from "d3-selection";
import { BADGE, SMILE } from "../../../drawing/glyphs.js";
import type { Dot } from "../../../drawing/picture.js";
import type { Model, Span } from "../../../telling/interval/run.js";
import { typeScaleOf } from "../../widgets/elements.js";
import { shortcutOf } from "../../widgets/keys.js";

export interface BarHandlers {
  mayEdit(): boolean;
  onChange(name: string, span: Span): void;
  onRelease(): void;
  onTap(name: string): void;
  onKey(name: string, key: string): void;
}

export interface Sweep {
  at: number;
  open: readonly string[];
  happy: ReadonlySet<string>;
}

export interface Bars {
  element: SVGSVGElement;
  draw(model: Model, dots: ReadonlyMap<string, Dot>, sweep?: Sweep): void;
  /** Sets the size available to the chart, in pixels, and redraws it. */
  fit(width: number, height: number): void;
}

const AXIS = 22;
/** A bar extends this far past each end, so that a one-point interval can be seen and dragged. */
const PAD = 6;
const [LOWEST_ROW, HIGHEST_ROW] = [19, 32];
type Bar = [name: string, span: Span];

export function intervalBars(handlers: BarHandlers): Bars {
  const svg = create("svg").attr("class", "bars").attr("role", "group");
  const [axis, rows] = [svg.append("g").attr("aria-hidden", "true"), svg.append("g")];
  const line = svg
    .append("line")
    .attr("class", "sweep")
    .attr("y1", AXIS - 4);
  const x = scaleLinear();
  let room = { width: 400, height: 300, scale: 1 };
  let unit = 1;
  /**
   * The drag in progress. The axis is not rescaled during it, or the bar would slip
   * from the pointer.
   */
  let held:
    | { span: Span; from: number; grip: "start" | "end" | "both"; moved: boolean }
    | undefined;
  let redraw = (): void => {};

  const shifted = ([start, end]: Span, grip: string, steps: number): Span => {
    const moved = (value: number): number => Number((value + steps * unit).toPrecision(12));
    if (grip === "both") return [moved(start), moved(end)];
    return grip === "start"
      ? [Math.min(moved(start), end), end]
      : [start, Math.max(moved(end), start)];
  };

  // If editing is not allowed, a touch on a bar scrolls instead of starting a drag.
  const dragging = drag<SVGGElement, Bar>()
    .filter(
      (event: MouseEvent) => !event.button && (event.type !== "touchstart" || handlers.mayEdit()),
    )
    .on("start", (event: D3DragEvent<SVGGElement, Bar, unknown>, [, span]) => {
      const grip = event.x > x(span[1]) ? "end" : event.x < x(span[0]) ? "start" : "both";
      held = { span, from: event.x, grip, moved: false };
    })
    .on("drag", function (event: D3DragEvent<SVGGElement, Bar, unknown>) {
      if (!held || !handlers.mayEdit()) return;
      const [name, span] = select<SVGGElement, Bar>(this).datum();
      const next = shifted(
        held.span,
        held.grip,
        Math.round((x.invert(event.x) - x.invert(held.from)) / unit),
      );
      held.moved ||= Math.abs(event.x - held.from) > 4;
      if (next[0] !== span[0] || next[1] !== span[1]) handlers.onChange(name, next);
    })
    .on("end", (_, [name]) => {
      if (!held?.moved) handlers.onTap(name);
      held = undefined;
      handlers.onRelease();
      redraw();
    });

  function onKey(event: KeyboardEvent, [name, span]: Bar): void {
    const steps = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const moves = steps !== undefined && handlers.mayEdit();
    if (moves || event.key === " ") event.preventDefault();
    if (moves) handlers.onChange(name, shifted(span, event.shiftKey ? "end" : "both", steps));
    else if (event.key === "Enter" || event.key === " ") handlers.onTap(name);
    else handlers.onKey(name, shortcutOf(event));
  }

  function rescale(model: Model): void {
    const ends = [...model.values()].flat();
    const [low, high] = ends.length > 0 ? [Math.min(...ends), Math.max(...ends)] : [0, 10];
    const power = 10 ** Math.floor(Math.log10((high - low || 8) / 8));
    unit = ends.every(Number.isInteger) ? Math.max(1, power) : power;
    x.domain([low - unit, high + unit]);
  }

  const draw: Bars["draw"] = (model, dots, sweep) => {
    redraw = () => draw(model, dots, sweep);
    if (!held) rescale(model);
    const { width, scale } = room;
    const row = Math.max(LOWEST_ROW, Math.min(HIGHEST_ROW, (room.height - AXIS - 4) / model.size));
    const height = AXIS + row * model.size + 2;
    x.range([PAD + 8, width - PAD - 12]);
    svg
      .attr("height", scale * height)
      .attr("viewBox", `0 0 ${width} ${height}`)
      .attr("aria-label", sweep ? `Intervals, with the sweep line at ${sweep.at}` : "Intervals");
    const ticks = x.ticks(7).filter((tick) => unit < 1 || Number.isInteger(tick));
    axis
      .selectAll("line")
      .data(ticks)
      .join("line")
      .attr("x1", x)
      .attr("x2", x)
      .attr("y1", AXIS - 4)
      .attr("y2", height);
    axis.selectAll("text").data(ticks).join("text").attr("x", x).attr("y", 12).text(String);
    line
      .attr("display", sweep ? null : "none")
      .attr("x1", x(sweep?.at ?? 0))
      .attr("x2", x(sweep?.at ?? 0))
      .attr("y2", height);
    rows
      .selectAll<SVGGElement, Bar>("g")
      .data([...model], ([name]) => name)
      .join((enter) => {
        const group = enter
          .append("g")
          .attr("tabindex", 0)
          .attr("role", "button")
          .attr("data-name", ([name]) => name)
          .call(dragging)
          .on("keydown", onKey);
        group.append("rect").attr("y", 2);
        group.append("path").attr("class", "grips");
        group.append("text");
        group
          .append("path")
          .attr("class", "smile")
          .attr("d", BADGE + SMILE);
        return group;
      })
      .attr("transform", (_, at) => `translate(0 ${AXIS + row * at})`)
      .each(function ([name, [start, end]]) {
        const dot = dots.get(name);
        const [left, right] = [x(start), x(end)];
        const text = dot?.swatch.letter ? `${name} · ${dot.swatch.letter}` : name;
        const isHappy = !!sweep?.happy.has(name);
        const isOpen = !!sweep?.open.includes(name);
        const inside = 7 * text.length < right - left - 4;
        const before = left > width - right;
        const group = select(this)
          .attr(
            "aria-label",
            [
              `${text}, from ${start} to ${end}`,
              dot?.precolored && `precolored ${dot.color}`,
              isOpen && "open",
              isHappy && "happy",
            ]
              .filter(Boolean)
              .join(", "),
          )
          .classed("precolored", !!dot?.precolored)
          .classed("open", isOpen)
          .classed("happy", isHappy);
        group
          .select("rect")
          .attr("x", left - PAD)
          .attr("height", row - 4)
          .attr("width", right - left + 2 * PAD)
          .attr("rx", dot?.precolored ? 3 : 11)
          .attr("fill", (dot?.precolored ? dot.swatch.strong : dot?.swatch.soft) ?? "none");
        group.select(".grips").attr("d", `M${left - 1} 7V${row - 7}M${right + 1} 7V${row - 7}`);
        group.select(".smile").attr("transform", `translate(${right + PAD} ${row / 2})`);
        group
          .select("text")
          .text(text)
          .attr("y", row / 2 + 4)
          .attr("class", inside ? "inside" : null)
          .attr("text-anchor", inside ? "middle" : before ? "end" : "start")
          .attr("x", inside ? (left + right) / 2 : before ? left - PAD - 5 : right + PAD + 11);
      });
  };
  return {
    element: svg.node() as SVGSVGElement,
    draw,
    fit(width, height) {
      if (width === 0) return;
      const scale = typeScaleOf(svg.node() as Element);
      room = { width: width / scale, height: height / scale, scale };
      redraw();
    },
  };
}
