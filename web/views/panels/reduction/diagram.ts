// Draws the threshold graph of a formula. Each row has a clause vertex or a variable's copies, and
// some new precolored vertices. The clause vertex or the copies are adjacent to the precolored
// vertices of their own row and of all rows above.
import { create } from "d3-selection";
import { BLANK } from "../../../drawing/palette.js";
import { clauseText, type Game } from "../../../lesson/play.js";

interface Row {
  label: string;
  note: string;
  color: string;
  groups: Map<string, number>;
}

const [ROW, TOP, CLIQUE_X, SETS_X, GROUP] = [50, 34, 44, 190, 112];

function rowsOf(game: Game, coloring: ReadonlyMap<string, string>): Row[] {
  const {
    literal,
    reduction: { clauses, variables, groups },
  } = game;
  const rows = new Map<string, Row>();
  const add = (vertex: string, label: string, note: string): unknown =>
    rows.set(vertex.replace(/\..*/, ""), {
      label,
      note,
      color: coloring.get(vertex) ?? "",
      groups: new Map(),
    });
  for (const [at, { vertex }] of clauses.entries()) add(vertex, vertex, clauseText(game, at));
  for (const { vertex, trueColor, copies } of variables)
    add(vertex, literal(trueColor), `${copies} ${copies === 1 ? "copy" : "copies"}`);
  for (const { vertex, color, count } of groups) {
    const own = rows.get(vertex.replace(/\..*/, ""))?.groups;
    own?.set(color, (own.get(color) ?? 0) + count);
  }
  return [...rows.values()];
}

function describeRow(game: Game, { label, note, color, groups }: Row): string {
  const own = Array.from(groups, ([each, count]) => `${count} × ${game.literal(each)}`);
  return `${label} (${note}) takes ${game.literal(color)}, beside ${own.join(", ") || "no group"}.`;
}

export function reductionDiagram(game: Game, coloring: ReadonlyMap<string, string>): SVGSVGElement {
  const rows = rowsOf(game, coloring);
  const inset = Math.min(5, 50 / rows.length);
  const setsWidth =
    GROUP * Math.max(2, ...rows.map(({ groups }) => groups.size)) + 2 * inset * rows.length;
  const [width, height] = [SETS_X + setsWidth + 8, TOP + ROW * rows.length + 8];
  const middle = (at: number): number => TOP + ROW * (at + 0.5);
  const margin = (at: number): number => inset * (rows.length - 1 - at);
  const svg = create("svg")
    .attr("class", "reduction")
    .attr("role", "img")
    .attr("viewBox", `0 0 ${width} ${height}`)
    .attr("width", 1.25 * width)
    .attr(
      "aria-label",
      `The threshold graph: ${rows.length} rows of clique vertices, each adjacent to the precolored groups of its own row and all rows above. ${rows.map((row) => describeRow(game, row)).join(" ")}`,
    );
  svg
    .append("text")
    .attr("class", "heading")
    .attr("x", 12)
    .attr("y", 18)
    .text("Clique (all adjacent)");
  svg
    .append("text")
    .attr("class", "heading")
    .attr("x", SETS_X)
    .attr("y", 18)
    .text("Nested precolored sets");
  svg
    .append("rect")
    .attr("class", "set")
    .attr("x", 8)
    .attr("y", TOP - 4)
    .attr("width", 2 * CLIQUE_X - 16)
    .attr("height", ROW * rows.length + 4)
    .attr("rx", 16);

  const row = svg.selectAll("g").data(rows).join("g");
  row
    .append("rect")
    .attr("class", "set")
    .attr("rx", 8)
    .attr("x", (_, at) => SETS_X + margin(at))
    .attr("y", TOP - 4)
    .attr("width", (_, at) => setsWidth - 2 * margin(at))
    .attr("height", (_, at) => ROW * (at + 1));
  row
    .append("line")
    .attr("x1", CLIQUE_X)
    .attr("x2", (_, at) => SETS_X + margin(at))
    .attr("y1", (_, at) => middle(at))
    .attr("y2", (_, at) => middle(at));
  row
    .append("text")
    .attr("class", "note")
    .attr("x", 2 * CLIQUE_X - 2)
    .attr("y", (_, at) => middle(at) - 6)
    .text(({ note }) => (note.length > 17 ? `${note.slice(0, 16)}…` : note));
  row
    .append("rect")
    .attr("class", "token")
    .attr("x", CLIQUE_X - 29)
    .attr("y", (_, at) => middle(at) - 19)
    .attr("width", 58)
    .attr("height", 38)
    .attr("rx", 19)
    .attr("fill", ({ color }) => (color ? game.swatch(color) : BLANK).soft);
  row
    .append("text")
    .attr("class", "on-token strong")
    .attr("x", CLIQUE_X)
    .attr("y", (_, at) => middle(at) - 2)
    .text(({ label }) => label.slice(0, 6));
  row
    .append("text")
    .attr("class", "on-token")
    .attr("x", CLIQUE_X)
    .attr("y", (_, at) => middle(at) + 12)
    .text(({ color }) => `takes ${game.literal(color).slice(0, 3)}`);

  const groups = rows.flatMap((each, at) =>
    Array.from(each.groups, ([color, count], column) => ({
      color,
      count,
      x: SETS_X + inset * rows.length + GROUP * column + 4,
      y: middle(at) - 3,
    })),
  );
  const group = svg
    .append("g")
    .selectAll("g")
    .data(groups)
    .join("g")
    .attr("class", "group")
    .attr("transform", ({ x, y }) => `translate(${x} ${y})`);
  group
    .append("rect")
    .attr("class", "token")
    .attr("y", -14)
    .attr("width", GROUP - 8)
    .attr("height", 28)
    .attr("rx", 5)
    .attr("fill", ({ color }) => game.swatch(color).strong);
  group
    .append("text")
    .attr("class", "on-token strong")
    .attr("x", GROUP / 2 - 4)
    .attr("y", 4)
    .text(
      ({ color, count }) => `${count.toLocaleString("en-US")} × ${game.literal(color).slice(0, 5)}`,
    );
  return svg.node() as SVGSVGElement;
}
