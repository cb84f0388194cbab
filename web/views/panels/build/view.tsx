import { showView } from "../../../app/actions.js";
import { labelSymbol } from "../../../drawing/label-symbols.js";
import { MOST_TARGET_VERTICES, type Pieces, progressOf } from "../../../lesson/construction.js";
import { Lookout, type Outlook } from "../../../lesson/outlook.js";
import { requestGraph } from "../../../scene/request.js";
import { hasWeights, type Listing, type SceneGraph } from "../../../scene/scene.js";
import { unwrap } from "../../../solver/request.js";
import { counted } from "../../../wording/phrases.js";
import { button, fill, h, menu, setText, whenChanged } from "../../dom.js";
import { disclosure, labelTag, paragraph, placePrimer, primerOf, say, term } from "../prose.js";
import { liveResult, type OpenView } from "../view.js";
import { buildControls } from "./controls.js";
import {
  constructionOverlay,
  describeLoss,
  describeProgress,
  hintFor,
  pieceList,
} from "./feedback.js";
import { TARGETS } from "./targets.js";

/** The budget may be set this far above the width that the solver found. */
const SPARE_LABELS = 3;
/** For the width of a target, and again for each state of its construction. */
const SEARCH_MS = 2000;

/** The pieces after each move so far. It is kept by graph, so that a look at another view loses nothing. */
const histories = new WeakMap<SceneGraph, Pieces[]>();

const labelsUsedIn = (history: readonly Pieces[]): Set<number> =>
  new Set(history.flat().flatMap(({ labels }) => [...labels.values()]));

const rules = (): HTMLElement =>
  primerOf(
    disclosure(
      "The rules",
      paragraph(
        "",
        say`${term("Vertex")} makes a new piece: one vertex with a label, such as ${labelTag(labelSymbol(0))}. ${term("Union")} makes two pieces one, and adds no edge.`,
        say`Within a piece, ${term("Join")} adds all edges between two labels, and ${term("Rename")} turns one label into another.`,
      ),
      paragraph(
        "",
        "Vertices of a piece that share a label can never be told apart again. So let two of them share a label only when they need the same further neighbors; that frees a label to use again. Two pieces may use the same label, and after their union it is one.",
        say`The fewest labels that can build a graph is its ${term("clique-width")}.`,
      ),
    ),
  );

export const openBuild: OpenView = (context) => {
  const { app, root } = context;
  const history = (): Pieces[] => histories.get(app.scene.graph) ?? [];
  const setHistory = (next: Pieces[]): void => {
    histories.set(app.scene.graph, next);
    update();
  };
  const controls = buildControls((pieces) => setHistory([...history(), pieces]));
  const budget = menu([], () => update());
  const [goal, home, body, pieces] = [
    h("span"),
    h("div"),
    h("div"),
    h("ul", { class: "pieces", "aria-label": "Pieces" }),
  ];
  const [verdict, said] = [
    h("p", { "aria-live": "polite" }),
    h("p", { class: "sentence", "aria-live": "polite" }),
  ];
  /** One for each budget, for the present target. */
  const lookouts = new Map<number, Lookout>();
  let outlook: Outlook | undefined;
  let wantsHint = false;
  const showHint = (): void =>
    fill(
      said,
      wantsHint && (outlook ? say`${hintFor(history().at(-1) ?? [], outlook)}` : "Looking…"),
    );
  const back = button("Take back", () => setHistory(history().slice(0, -1)));
  const restart = button("Start over", () => setHistory([]));
  const hint = button("Suggest a move", () => {
    wantsHint = true;
    showHint();
  });
  const run = button(
    "Run the algorithm on your steps",
    () => {
      const expression = history().at(-1)?.[0]?.expression ?? "";
      app.store.edit({
        ...app.scene,
        graph: { form: "expression", expression },
        view: { name: "clique-width", step: 0 },
      });
    },
    "primary",
  );
  const watch = button("Watch a solution", () => showView(app, "clique-width"));
  const budgeting = h("p", { class: "move" }, h("label", {}, "Budget: ", budget), goal);
  const workbench = [
    budgeting,
    controls.element,
    verdict,
    pieces,
    h("div", { class: "buttons" }, run, back, restart, hint, watch),
    said,
  ];
  const others = h(
    "div",
    { class: "buttons" },
    ...TARGETS.map((scene) => button(scene.title, () => app.load(scene))),
  );
  const practice = h("div", {}, h("h3", {}, "Other targets"), others);
  fill(root, h("h2", {}, "Build this graph"), home, body, practice);
  placePrimer(context, rules(), home);
  // A question starts from nothing, or one that was solved before would answer itself.
  if (app.controls.veil) histories.delete(app.scene.graph);

  let isReady = false;
  const refresh = liveResult(
    context,
    body,
    async (client, signal) => {
      const { graph } = app.scene;
      const { length } = app.extentOf(graph).vertices;
      if (length === 0 || length > MOST_TARGET_VERTICES)
        throw new Error(
          `A target has from 1 to ${MOST_TARGET_VERTICES} vertices. Draw one with Edit, or choose one below.`,
        );
      const request = { graph: requestGraph(graph), timeLimitMs: SEARCH_MS };
      // A lesson sets the budget itself.
      return unwrap(await client.analyze({ ...request, search: !app.lesson }, { signal }))
        .expression;
    },
    (found) => {
      isReady = !!found;
      lookouts.clear();
      if (!found) return app.set({ overlay: { coloring: new Map() } });
      const counts = Array.from({ length: found.width + SPARE_LABELS }, (_, at) => at + 1);
      fill(budget, ...counts.map((count) => new Option(counted(count, "label"), String(count))));
      budget.value = String(
        Math.max(found.width, ...[...labelsUsedIn(history())].map((label) => label + 1)),
      );
      setText(goal, `${found.width} can do it${found.minimal ? ", and no fewer" : ""}.`);
      fill(body, ...workbench);
      update();
    },
  );

  /** `isExplained` says that the verdict already names a dead end, and its plain cause. */
  function lookAhead(labels: number, isExplained: boolean): void {
    const [moves, graph] = [history(), requestGraph(app.scene.graph)];
    const lookout = lookouts.get(labels) ?? new Lookout(app.happy);
    lookouts.set(labels, lookout);
    [outlook, wantsHint] = [undefined, false];
    showHint();
    const settle = (found: Outlook): void => {
      outlook = found;
      showHint();
      if (found.kind !== "lost" || (isExplained && found.since === moves.length)) return;
      verdict.className = "sentence problem";
      fill(verdict, say`${describeLoss(found.since, moves.length, labels)}`);
    };
    void context.channel.run(
      ({ client, signal }) =>
        lookout.outlook(moves, async (state) => {
          const request = { graph, labels, pieces: state.map(({ expression }) => expression) };
          return unwrap(await client.complete({ ...request, timeLimitMs: SEARCH_MS }, { signal }));
        }),
      settle,
      () => settle({ kind: "unknown" }),
    );
  }

  const [showing, pointing] = [whenChanged(), whenChanged()];
  function show(target: Listing): void {
    const now = history().at(-1) ?? [];
    const used = labelsUsedIn(history());
    const progress = progressOf(app.happy, target, now);
    const hadFocus = root.contains(document.activeElement) ? document.activeElement : undefined;
    for (const option of budget.options)
      option.disabled = used.has(Number(option.value)) || Math.max(...used) > Number(option.value);
    const labels = app.controls.veil?.budget ?? Number(budget.value);
    controls.show({ pieces: now, unused: progress.unused, budget: labels });
    verdict.className = progress.deadEnd
      ? "sentence problem"
      : progress.isDone
        ? "figure"
        : "sentence";
    fill(verdict, say`${describeProgress(now, progress, used.size)}`);
    fill(pieces, ...pieceList(now));
    lookAhead(labels, !!progress.deadEnd);
    back.disabled = restart.disabled = now.length === 0;
    hint.hidden = progress.isDone || !!app.lesson?.locked;
    // A lesson sets the budget and the target, and decides what comes next.
    for (const each of [budgeting, watch]) each.hidden = !!app.lesson;
    // An expression has no weights, so running it would lose them.
    run.hidden =
      !!app.lesson || !progress.isDone || !app.may("edit") || hasWeights(app.scene.graph);
    if (hadFocus?.matches(":disabled"))
      root.querySelector<HTMLElement>("button.operation:enabled")?.focus();
    app.set({
      overlay: constructionOverlay(app.scene, target, now, progress),
      attempt: { construction: now },
    });
  }

  function update(): void {
    const {
      listing,
      scene,
      controls: { selection },
    } = app;
    practice.hidden = !app.may("edit") || !!app.lesson;
    if (!isReady || !listing) return;
    showing(
      [scene.graph, scene.positions, histories.get(scene.graph), budget.value, budget.firstChild],
      () => show(listing),
    );
    pointing([selection], () => selection?.length === 1 && controls.point(selection[0]));
  }
  return () => {
    refresh([app.scene.graph]);
    update();
  };
};
