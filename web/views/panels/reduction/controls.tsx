// The reader's choices: a value for each variable and a color for each clause, honest or not.

import {
  clauseText,
  colorOfLiteral,
  type Game,
  opposite,
  type Play,
} from "../../../lesson/play.js";
import { type Child, h, menu, toggleButton } from "../../dom.js";

/** `vertex` is the clique vertex that the move was about. */
export type Move = (play: Play, vertex: string) => void;

export function literalChip({ literal, swatch }: Game, color: string): HTMLElement {
  const chip = h("span", { class: "chip" }, literal(color));
  chip.style.background = swatch(color).strong;
  return chip;
}

/** The colors that are not a vertex's own, as a menu that shows one only if it is chosen. */
function foreignMenu(
  game: Game,
  subject: string,
  own: readonly string[],
  chosen: string,
  choose: (color: string) => void,
): Child {
  const foreign = game.colors.filter((color) => !own.includes(color));
  const select = menu(
    [["", "foreign…"], ...foreign.map((color) => [color, game.literal(color)] as const)],
    () => choose(select.value || (own[0] ?? chosen)),
  );
  select.value = foreign.includes(chosen) ? chosen : "";
  select.dataset.key = `foreign ${subject}`;
  select.setAttribute("aria-label", `A foreign color for ${subject}`);
  return foreign.length > 0 && select;
}

const group = (label: string, ...children: Child[]): HTMLElement =>
  h(
    "div",
    { class: "move", role: "group", "aria-label": label },
    h("span", { class: "operation" }, label),
    ...children,
  );

function variableRow(game: Game, play: Play, at: number, cheats: boolean, move: Move): HTMLElement {
  const { color = "", dissenters = 0 } = play.variables[at] ?? {};
  const own = [`x${at + 1}`, `¬x${at + 1}`];
  const name = game.literal(`x${at + 1}`);
  const set = (change: Partial<Play["variables"][number]>): void =>
    move(
      { ...play, variables: play.variables.with(at, { color, dissenters, ...change }) },
      `x${at + 1}.1`,
    );
  const values = own.map((each, side) =>
    toggleButton(
      `variable ${each}`,
      each === color,
      () => set({ color: each }),
      "",
      side === 0 ? "true: " : "false: ",
      literalChip(game, each),
    ),
  );
  const count = h("input", {
    type: "number",
    min: 0,
    max: play.copies - 1,
    value: dissenters,
    "data-key": `dissenters ${at}`,
  });
  count.addEventListener("change", () =>
    set({ dissenters: Math.max(0, Math.min(Math.round(Number(count.value)), play.copies - 1)) }),
  );
  return group(
    name,
    ...values,
    cheats && foreignMenu(game, name, own, color, (each) => set({ color: each })),
    cheats &&
      play.copies > 1 &&
      h("label", {}, "but ", count, ` copies ${game.literal(opposite(color))}`),
  );
}

function clauseRow(game: Game, play: Play, at: number, cheats: boolean, move: Move): HTMLElement {
  const { vertex = "", literals = [] } = game.reduction.clauses[at] ?? {};
  const own = literals.map(colorOfLiteral);
  const chosen = play.clauses[at] ?? "";
  const set = (color: string): void =>
    move({ ...play, clauses: play.clauses.with(at, color) }, vertex);
  const row = group(
    vertex,
    ...own.map((color) =>
      toggleButton(
        `${vertex} ${color}`,
        color === chosen,
        () => set(color),
        "",
        literalChip(game, color),
      ),
    ),
    (cheats || own.length === 0) && foreignMenu(game, vertex, own, chosen, set),
  );
  row.title = clauseText(game, at);
  return row;
}

export function playControls(game: Game, play: Play, cheats: boolean, move: Move): HTMLElement {
  const column = (heading: string, rows: HTMLElement[]): HTMLElement =>
    h("div", { class: "moves" }, h("h3", {}, heading), ...rows);
  return h(
    "div",
    { class: cheats ? "play cheats" : "play" },
    column(
      "Give each clause one of its literals",
      play.clauses.map((_, at) => clauseRow(game, play, at, cheats, move)),
    ),
    column(
      "Set each variable, and so its copies' color",
      play.variables.map((_, at) => variableRow(game, play, at, cheats, move)),
    ),
  );
}
