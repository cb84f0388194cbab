// A run's steps from top to bottom, with a line from each step to the one that reads its table.
import { create } from "d3-selection";
import { scroller } from "../../dom.js";

export const MOST_TREE_STEPS = 400;
const ROW = 23;
const TEXT_WIDTH = 112;

export interface TreeStep {
  text: string;
  reads: readonly number[];
}

export interface StepTree {
  element: HTMLElement;
  /** Marks a step and scrolls to it. */
  select(step: number): void;
}

/** A step goes on in the leftmost lane of those that it reads, and frees the others. */
function lanesOf(steps: readonly TreeStep[]): number[] {
  const lanes: number[] = [];
  const taken = new Set<number>();
  for (const { reads } of steps) {
    const inherited = reads.map((step) => lanes[step] ?? 0);
    for (const lane of inherited) taken.delete(lane);
    let lane = inherited.length > 0 ? Math.min(...inherited) : 0;
    while (taken.has(lane)) lane++;
    taken.add(lane);
    lanes.push(lane);
  }
  return lanes;
}

export function stepTree(steps: readonly TreeStep[], onChoose: (step: number) => void): StepTree {
  const lanes = lanesOf(steps);
  const laneCount = Math.max(...lanes) + 1;
  const laneWidth = Math.min(13, 70 / laneCount);
  const x = (step: number): number => 34 + laneWidth * (lanes[step] ?? 0);
  const y = (step: number): number => ROW * (step + 0.5);
  const textX = 34 + laneWidth * laneCount;
  const width = textX + TEXT_WIDTH;
  const svg = create("svg")
    .attr("class", "tree")
    .attr("role", "img")
    .attr("aria-label", "The steps, and which tables each one reads")
    .attr("viewBox", `0 0 ${width} ${ROW * steps.length}`);
  const rows = svg
    .selectAll("g")
    .data(steps.map((_, at) => at))
    .join("g")
    .on("click", (_, at) => onChoose(at));
  rows
    .append("rect")
    .attr("y", (at) => y(at) - ROW / 2)
    .attr("width", width)
    .attr("height", ROW)
    .attr("rx", 6);
  rows
    .append("text")
    .attr("class", "number")
    .attr("x", 23)
    .attr("y", (at) => y(at) + 4)
    .text((at) => at + 1);
  rows
    .append("text")
    .attr("x", textX)
    .attr("y", (at) => y(at) + 4)
    .text((at) => steps[at]?.text ?? "");
  const links = steps.flatMap(({ reads }, at) =>
    reads.map((source) => `M${x(source)} ${y(source)}V${y(at) - 10}L${x(at)} ${y(at)}`),
  );
  const dots = steps.map((_, at) => `M${x(at)} ${y(at)}h0`);
  svg.append("path").attr("d", links.join(""));
  svg.append("path").attr("class", "dots").attr("d", dots.join(""));
  const element = scroller("Steps", svg.node());
  return {
    element,
    select(step) {
      rows.attr("class", (at) => (at === step ? "current" : at < step ? "done" : ""));
      const middle = ((step + 0.5) / steps.length) * element.scrollHeight;
      element.scrollTop = middle - element.clientHeight / 2;
    },
  };
}

/** A name cut to fit beside the tree. */
export const clipped = (name: string, most = 8): string =>
  [...name].length > most ? `${[...name].slice(0, most - 1).join("")}…` : name;
