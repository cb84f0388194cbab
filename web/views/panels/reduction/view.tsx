import {
  coloringOfPlay,
  FIRST_FORMULA,
  type Game,
  isPlayable,
  MOST_PLAYED_VARIABLES,
  openingPlay,
  type Play,
  playOf,
} from "../../../lesson/play.js";
import { coloringOf } from "../../../scene/request.js";
import { unwrap } from "../../../solver/request.js";
import {
  button,
  field,
  fill,
  fillKeepingFocus,
  h,
  scroller,
  setText,
  whenChanged,
} from "../../dom.js";
import { disclosure, paragraph, placePrimer } from "../prose.js";
import { liveResult, type OpenView } from "../view.js";
import { type Board, boardOf } from "./board.js";
import { playControls } from "./controls.js";
import { decide, decisionSummary, reduce } from "./decision.js";
import { reductionDiagram } from "./diagram.js";
import { optionTable } from "./options.js";
import { reductionPrimer } from "./primer.js";
import { describeCopies, termTable, verdictOfPlay } from "./tally.js";

export const openReduction: OpenView = (context) => {
  const { app, root } = context;
  let game: Game | undefined;
  let play: Play | undefined;
  let board: Board | undefined;
  let selected = "";

  const text = (): string => app.scene.formula || FIRST_FORMULA;
  const area = h("textarea", {
    rows: 2,
    class: "code",
    spellcheck: "false",
    autocapitalize: "off",
  });
  // An empty formula would mean the first one, so a cleared box is kept as a space.
  area.addEventListener("input", () =>
    app.store.edit({ ...app.scene, formula: area.value || " " }, "formula"),
  );
  const cheats: HTMLInputElement = h("input", {
    type: "checkbox",
    change: () => game && move(cheats.checked ? play : openingPlay(game), selected),
  });
  const copies: HTMLInputElement = h("input", {
    type: "number",
    min: 1,
    input: () => copies.value !== "" && setCopies(Number(copies.value)),
  });
  const [home, body, controls, terms, options, reasons, diagram, solved] = [
    h("div"),
    h("div"),
    h("div"),
    h("div"),
    h("div"),
    h("div"),
    h("div"),
    h("div"),
  ];
  const verdict = h("div", { "aria-live": "polite" });
  /** The verdict again, for when it has scrolled out of sight. */
  const echo = h("p", { class: "sentence", "aria-hidden": "true" });
  const playing = [
    controls,
    h(
      "label",
      { class: "check" },
      cheats,
      "Let me cheat: foreign colors, and copies that disagree",
    ),
    verdict,
    terms,
    h("h3", {}, "Why does each vertex take one of its own literals?"),
    options,
    h("h3", {}, "Why so many copies?"),
    reasons,
    h("label", { class: "move" }, "Copies of each variable", copies),
    echo,
  ];
  fill(
    root,
    h("h2", {}, "From a formula to happy edges"),
    home,
    field("Formula, in words or symbols (or a DIMACS file's text)", area),
    body,
    solved,
  );
  placePrimer(context, reductionPrimer(), home);

  function setCopies(wanted: number): void {
    if (!play) return;
    const count = Math.max(1, Math.min(Math.round(wanted), Number(copies.max)));
    const variables = play.variables.map(({ color }) => ({ color, dissenters: 0 }));
    move({ ...play, variables, copies: count }, selected.replace(/\.\d+$/, ".1"));
  }

  function move(next: Play | undefined, vertex: string): void {
    if (!game || !next) return;
    play = next;
    selected = vertex;
    const coloring = coloringOfPlay(next);
    const tally = unwrap(
      app.happy.tallyReduction({ cnf: game.formula.cnf, coloring, copies: next.copies, vertex }),
    );
    board = boardOf(game, tally, app.scene, vertex);
    copies.value = String(next.copies);
    fillKeepingFocus(controls, playControls(game, next, cheats.checked, move));
    fill(verdict, ...verdictOfPlay(game, next, tally));
    setText(echo, `${verdict.firstChild?.textContent}.`);
    fill(terms, termTable(game, tally));
    fill(options, ...optionTable(game, tally, vertex));
    fill(reasons, paragraph("sentence", ...describeCopies(game, tally)));
    const hasAllCopies = String(next.copies) === copies.max;
    fill(
      diagram,
      hasAllCopies
        ? scroller(
            "The graph of the formula",
            reductionDiagram(game, new Map(Object.entries(coloring))),
          )
        : paragraph("muted", "It is drawn with m² copies only."),
    );
    const caption = `${text()}. ${Array.from(verdict.children, (each) => each.textContent).join(". ")}`;
    app.set({
      overlay: { ...board.overlay, caption },
      selection: undefined,
      attempt: { play: next },
    });
  }

  const askSolver = liveResult(
    context,
    solved,
    (client, signal) => decide(game as Game, client, signal),
    (decision) => {
      const own = game;
      if (!decision || !own) return;
      const showBest = (): void => {
        move(playOf(own, coloringOf(decision.solution)), selected);
        controls.scrollIntoView({ block: "nearest" });
      };
      fill(
        solved,
        h(
          "h3",
          {},
          `What the solver finds, with all ${own.reduction.variables[0]?.copies ?? 0} copies`,
        ),
        ...decisionSummary(own, decision),
        isPlayable(own) && button("Play its coloring", showBest),
      );
    },
  );
  const refresh = liveResult(
    context,
    body,
    (client, signal) => reduce(text(), client, signal),
    (reduced) => {
      game = reduced;
      board = undefined;
      fill(solved);
      if (!reduced) return app.set({ overlay: {} });
      if (isPlayable(reduced)) {
        fill(body, ...playing, disclosure("The precolored vertices, as nested sets", diagram));
        copies.max = String(openingPlay(reduced).copies);
        // The first vertex has none before it, and so shows least.
        move(openingPlay(reduced), reduced.reduction.clauses.at(-1)?.vertex ?? "C1");
      } else {
        fill(
          body,
          paragraph(
            "muted",
            `To be played, a formula needs a clause and from 1 to ${MOST_PLAYED_VARIABLES} variables.`,
          ),
        );
      }
      askSolver([reduced]);
    },
  );
  const pointing = whenChanged();
  return () => {
    if ((area.value || " ") !== text()) area.value = text();
    area.readOnly = app.permission === "none" || !!app.controls.veil || !!app.lesson?.locked;
    solved.hidden = !!app.controls.veil || !!app.lesson?.locked;
    refresh([text()]);
    const { selection } = app.controls;
    pointing([selection], () => {
      const vertex = selection?.length === 1 ? board?.vertexOf.get(selection[0]) : undefined;
      if (vertex === undefined) return;
      move(play, vertex);
      options.scrollIntoView({ block: "nearest" });
    });
  };
};
