import { type Overlay, pickOut } from "../../../drawing/overlay.js";
import { type UnionNode, unionTreeOf } from "../../../drawing/union-tree.js";
import { requestGraph } from "../../../scene/request.js";
import { hasWeights } from "../../../scene/scene.js";
import { unwrap } from "../../../solver/request.js";
import type { Analysis } from "../../../solver/structure-types.js";
import { counted } from "../../../wording/phrases.js";
import { describeSize } from "../../../wording/summary.js";
import { describeLowerBound, describeWidth } from "../../../wording/width.js";
import {
  button,
  fill,
  fillKeepingFocus,
  h,
  setText,
  toggleButton,
  whenChanged,
} from "../../dom.js";
import { paragraph } from "../prose.js";
import { type OpenView, problemText, workingText } from "../view.js";
import { classFindings, type Finding } from "./classes.js";
import { describeNode, isFolded, overlayOfNode, treeFigure, treeOverview } from "./tree.js";

const FIRST_SECONDS = 10;
/** A search cannot be resumed, so a longer one must be long enough to be worth starting over. */
const LONGER_BY = 6;
const MEMORY_MB = 600;

/** A longer search passes through the same bounds again, and those are no news. */
function better(known: Analysis | undefined, found: Analysis): Analysis {
  if (!known) return found;
  const [old, now] = [known.expression, found.expression];
  const { text, width } = now.width < old.width ? now : old;
  const { lowerBound, obstruction } = now.lowerBound > old.lowerBound ? now : old;
  const minimal = width === lowerBound;
  const cutShort = now.cutShort && !minimal;
  return { ...found, expression: { text, width, lowerBound, obstruction, minimal, cutShort } };
}

export const openStructure: OpenView = ({ app, root, channel }) => {
  const body = h("div");
  const headline = h("p", { class: "figure", "aria-live": "polite" });
  fill(root, h("h2", {}, "Structure"), headline, body);
  let analysis: Analysis | undefined;
  let seconds = FIRST_SECONDS;
  let isSearching = false;
  /** The pieces that were opened, from the whole graph down. The tree shows the last. */
  let opened: UnionNode[] = [];
  let selected: UnionNode | string | undefined;

  function select(choice: typeof selected, overlay: Overlay): void {
    selected = choice;
    app.set({ overlay });
    render();
  }

  function take(found: Analysis): void {
    const known = analysis?.expression;
    analysis = better(analysis, found);
    const { text, lowerBound } = analysis.expression;
    const whole = text === known?.text ? undefined : unionTreeOf(text);
    if (whole) opened = [whole];
    const isOutdated =
      selected === "bound"
        ? lowerBound !== known?.lowerBound
        : typeof selected === "object" && whole;
    if (isOutdated) select(undefined, {});
    else render();
  }

  function search(): void {
    isSearching = true;
    render();
    const graph = requestGraph(app.scene.graph);
    const request = { graph, timeLimitMs: 1000 * seconds, memoryLimitMb: MEMORY_MB };
    void channel.run(
      async ({ client, signal, isCurrent }) =>
        unwrap(
          await client.analyze(request, {
            signal,
            onProgress: ({ best }) => isCurrent() && take(best),
          }),
        ),
      (found) => {
        isSearching = false;
        seconds *= LONGER_BY;
        take(found);
      },
      (message) => {
        isSearching = false;
        render();
        body.prepend(problemText(message));
      },
    );
  }

  function stop(): void {
    channel.cancel();
    isSearching = false;
    render();
  }

  function searchControls({ expression, warnings }: Analysis): HTMLElement | undefined {
    if (expression.minimal) return undefined;
    if (!expression.cutShort)
      return paragraph("muted", "The graph is too large or too wide for the search to do better.");
    const limit = seconds < 120 ? counted(seconds, "second") : counted(seconds / 60, "minute");
    const control = isSearching ? button("Stop", stop) : button(`Search for ${limit}`, search);
    control.dataset.key = "search";
    const state = isSearching
      ? workingText(`Searching, for up to ${limit}…`)
      : paragraph("muted", warnings.at(-1) ?? "A longer search may narrow this.");
    return h("div", { class: "searching" }, state, control);
  }

  function findingRow({ key, heading, text, vertices }: Finding): HTMLElement {
    const content = [h("strong", {}, heading), h("span", {}, text)];
    const toggle = (): void =>
      selected === key ? select(undefined, {}) : select(key, pickOut(vertices ?? []));
    const row = vertices
      ? toggleButton(key, selected === key, toggle, "choice", ...content)
      : h("div", { class: "choice holds" }, ...content);
    row.dataset.class = key;
    return row;
  }

  function selectNode(node: UnionNode): void {
    if (node === selected) {
      select(undefined, {});
      return;
    }
    const hadFocus = body.contains(document.activeElement);
    if (isFolded(node, opened.at(-1) ?? node)) opened.push(node);
    select(node, overlayOfNode(node));
    if (hadFocus)
      body.querySelector<HTMLElement>("[data-key=selected]")?.focus({ preventScroll: true });
  }

  function treeSection({ expression }: Analysis): HTMLElement | undefined {
    const [whole, top, above] = [opened[0], opened.at(-1), opened.at(-2)];
    if (!whole || !top) return undefined;
    const node = typeof selected === "object" ? selected : undefined;
    const goUp = (): void => {
      opened.pop();
      selected = undefined;
      if (above) selectNode(above);
    };
    const jumpTo = (picked: UnionNode): void => {
      opened = picked === whole ? [whole] : [whole, picked];
      select(picked, overlayOfNode(picked));
    };
    const run = (): void =>
      app.store.edit({
        ...app.scene,
        graph: { form: "expression", expression: expression.text },
        view: { name: "clique-width", step: 0 },
      });
    // An expression has no weights, so running it would lose them.
    const canRun =
      app.may("edit") && !app.lesson && !app.scene.puzzle && !hasWeights(app.scene.graph);
    return h(
      "div",
      {},
      h("h3", {}, `How ${counted(expression.width, "label")} can build it`),
      treeOverview(whole, node ?? (above && top), jumpTo),
      h(
        "div",
        { class: "node-told", "aria-live": "polite" },
        node
          ? describeNode(node)
          : paragraph(
              "muted",
              "Read from left to right. Each circle unites two pieces, and counts the labels in use. Choose one to see its piece in the drawing, or open a piece of several vertices.",
            ),
      ),
      treeFigure(top, node, expression.width, selectNode),
      h(
        "div",
        { class: "buttons" },
        above && button(`Back to the piece of ${counted(above.size, "vertex", "vertices")}`, goUp),
        canRun && button("Run the algorithm on these steps", run),
      ),
    );
  }

  function render(): void {
    setText(headline, analysis ? `Clique-width ${describeWidth(analysis.expression)}` : "");
    if (!analysis) {
      fill(body, isSearching && workingText());
      return;
    }
    const { expression, vertices, edges } = analysis;
    const bound: Finding = {
      key: "bound",
      heading: `Why at least ${expression.lowerBound}`,
      text: describeLowerBound(expression, vertices),
      vertices: expression.obstruction?.vertices,
    };
    fillKeepingFocus(
      body,
      paragraph(
        "muted",
        `${describeSize(vertices, edges)}. Clique-width is the fewest labels that can build the graph.`,
      ),
      searchControls(analysis),
      !!expression.obstruction && findingRow(bound),
      treeSection(analysis),
      h("h3", {}, "Graph classes"),
      paragraph("muted", "Choose one that fails to see why in the drawing."),
      h("div", { class: "choices" }, ...classFindings(analysis).map(findingRow)),
    );
  }

  const changed = whenChanged();
  return () =>
    changed([app.scene.graph], () => {
      [analysis, seconds, opened] = [undefined, FIRST_SECONDS, []];
      select(undefined, {});
      search();
    });
};
