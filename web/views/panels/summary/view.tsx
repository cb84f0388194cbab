// The answer in counts. It needs no drawing, so it also serves a graph that is too large for one.
import type { App } from "../../../app/app.js";
import { extentOf } from "../../../scene/extent.js";
import { coloringOf, solveRequest } from "../../../scene/request.js";
import { hasWeights, type SceneGraph } from "../../../scene/scene.js";
import { type Census, censusOf } from "../../../scoring/census.js";
import { type Confusion, confusionOf, recovery } from "../../../scoring/recovery.js";
import { unwrap } from "../../../solver/request.js";
import { quoted } from "../../../wording/phrases.js";
import {
  button,
  type Child,
  field,
  fill,
  fillKeepingFocus,
  h,
  toggleButton,
  whenChanged,
} from "../../dom.js";
import { downloadColoring } from "../../download.js";
import { type OpenView, problemText, type ViewContext, workingText } from "../view.js";
import { accuracyTable, confusionTable, missesOverlay } from "./accuracy.js";
import { focusOnColor, focusOnVertex, type Network, vertexButtons, verticesLike } from "./focus.js";
import { colorNames, colorTable, matrixOf } from "./tables.js";

/** Of an expression or intervals, which the page's own thread must list. */
const MOST_LISTED_EDGES = 1_000_000;

interface Counted {
  network: Network;
  census: Census;
  /** Set where some true labels are hidden. */
  confusion: Confusion | undefined;
}

function edgesSection({ network: { scene, names }, census }: Counted): Child[] {
  const heading = h("h3", {}, "Edges between colors");
  if (!census.edges)
    return [
      heading,
      h(
        "p",
        { class: "muted" },
        "This graph has too many edges to list, so they and its happy vertices are not counted by color.",
      ),
    ];
  const order = census.colors.map(({ color }) => color);
  return [
    heading,
    h(
      "p",
      { class: "muted" },
      `The diagonal has the happy edges, and all others are unhappy. Inside is the share of a color’s edges that stay in it.${hasWeights(scene.graph) ? " Weights are not counted." : ""}`,
    ),
    ...matrixOf(
      { label: "Edges between colors", rows: "Color", diagonal: "Inside" },
      order,
      census.edges,
      names,
    ),
  ];
}

class Summary {
  private readonly app: App;
  private readonly search = h("input", {
    type: "search",
    autocomplete: "off",
    input: () => this.showMatches(),
    keydown: ({ key }: KeyboardEvent) => key === "Enter" && this.chooseVertex(this.matches[0]),
  });
  private readonly found = h("div", { "aria-live": "polite" });
  private readonly focused = h("div", { "aria-live": "polite" });
  private readonly colors = h("div");
  private readonly accuracy = h("div");
  private readonly matrices = h("div");
  private readonly group = button("Group by color", () => this.app.groupByColor());
  private readonly groupNote = h(
    "p",
    { class: "muted" },
    "Grouped, each color is a disk with its unhappy vertices outermost.",
  );
  private readonly changes = {
    graph: whenChanged(),
    counts: whenChanged(),
    greedy: whenChanged(),
    focus: whenChanged(),
    accuracy: whenChanged(),
  };
  private edges: Network["edges"];
  private counted: Counted | undefined;
  private color: string | undefined;
  private marksMisses = true;
  private greedy: number | string = "";

  constructor(private readonly context: ViewContext) {
    this.app = context.app;
    fill(
      context.root,
      h("h2", {}, "Summary"),
      field("Find a vertex", this.search),
      this.found,
      this.focused,
      this.colors,
      h(
        "div",
        { class: "buttons" },
        this.group,
        button("Download the coloring as CSV", () => downloadColoring(this.app)),
      ),
      this.groupNote,
      this.accuracy,
      this.matrices,
    );
  }

  update(): void {
    const { app, changes } = this;
    const { graph, precoloring, labels, colors, problem } = app.scene;
    const { coloring, phase } = app.solving.outcome;
    const { selection } = app.controls;
    const vertex = selection?.length === 1 ? selection[0] : undefined;
    if (vertex !== undefined) this.color = undefined;
    changes.graph([graph], () => this.listEdges(graph));
    changes.greedy([graph, precoloring, labels, problem], () => this.runGreedy());
    changes.counts([coloring, labels, colors, !coloring && phase], () => this.count());
    changes.focus([this.counted, this.color, vertex, this.marksMisses], () =>
      this.showFocus(vertex),
    );
    changes.accuracy([this.counted, this.greedy, this.marksMisses], () => this.showAccuracy());
    this.group.hidden = !app.listing || !app.mayTouch("edit");
    this.groupNote.hidden = this.group.hidden;
  }

  private get matches(): string[] {
    const text = this.search.value.trim();
    return text === "" ? [] : verticesLike(text, this.counted?.network.coloring.keys() ?? []);
  }

  private listEdges(graph: SceneGraph): void {
    this.edges =
      this.app.extentOf(graph).edges ?? extentOf(this.app.happy, graph, MOST_LISTED_EDGES).edges;
  }

  private runGreedy(): void {
    const { scene } = this.app;
    const { labels, precoloring } = scene;
    const take = (result: number | string): void => {
      this.greedy = result;
      this.update();
    };
    this.greedy = "Working…";
    if (!labels) return;
    void this.context.channel.run(
      async ({ client, signal }) =>
        coloringOf(
          unwrap(await client.solve({ ...solveRequest(scene), algorithm: "greedy" }, { signal })),
        ),
      (coloring) => take(recovery(labels, precoloring, (vertex) => coloring.get(vertex)).recovered),
      take,
    );
  }

  private count(): void {
    const { scene, solving } = this.app;
    const { coloring, phase, error } = solving.outcome;
    this.counted = undefined;
    if (!coloring) {
      fill(
        this.colors,
        phase === "solving"
          ? workingText()
          : problemText(error ?? "There is no coloring to count."),
      );
      fill(this.matrices);
      return;
    }
    const names = colorNames(scene.colors);
    const confusion = scene.labels && confusionOf(scene.labels, scene.precoloring, coloring);
    this.counted = {
      network: {
        scene,
        coloring,
        names,
        edges: this.edges,
        choose: (vertex) => this.chooseVertex(vertex),
      },
      census: censusOf(coloring, scene.precoloring, this.edges),
      confusion: confusion?.sizes.length ? confusion : undefined,
    };
    if (!this.counted.census.colors.some(({ color }) => color === this.color))
      this.color = undefined;
    fill(
      this.matrices,
      ...(this.counted.confusion
        ? confusionTable(
            this.counted.confusion,
            this.counted.census.colors.map(({ color }) => color),
            names,
          )
        : []),
      ...edgesSection(this.counted),
    );
    this.showMatches();
  }

  private chooseVertex(vertex: string | undefined): void {
    if (vertex === undefined) return;
    this.search.value = "";
    this.showMatches();
    this.app.set({ selection: [vertex] });
  }

  private chooseColor(color: string | undefined): void {
    this.color = color;
    this.app.set({ selection: undefined });
  }

  private showMatches(): void {
    const { matches, counted } = this;
    const text = this.search.value.trim();
    if (!counted || text === "") fill(this.found);
    else if (matches.length > 0) fill(this.found, vertexButtons(matches, counted.network));
    else fill(this.found, h("p", { class: "muted" }, `No vertex has ${quoted(text)} in its name.`));
  }

  private showFocus(vertex: string | undefined): void {
    if (!this.counted) {
      fill(this.focused);
      this.app.set({ overlay: {} });
      return;
    }
    const { network, census, confusion } = this.counted;
    const focus =
      vertex !== undefined
        ? focusOnVertex(vertex, network)
        : this.color === undefined
          ? undefined
          : focusOnColor(this.color, census, network);
    const card =
      focus &&
      h(
        "div",
        { class: "card" },
        ...focus.words,
        button(this.app.listing ? "Show the whole graph" : "Close", () =>
          this.chooseColor(undefined),
        ),
      );
    fillKeepingFocus(
      this.colors,
      ...colorTable(census, network.names, this.color, (color) => this.chooseColor(color)),
    );
    // A color's card goes below its table, which must not move under the hand.
    fill(this.focused, vertex !== undefined && card);
    if (card && vertex === undefined) this.colors.append(card);
    const misses =
      confusion && this.marksMisses && this.app.listing
        ? missesOverlay(confusion, focus?.overlay.framed)
        : {};
    this.app.set({ overlay: { ...misses, ...focus?.overlay } });
  }

  private showAccuracy(): void {
    const { confusion, network } = this.counted ?? {};
    const toggle = (): void => {
      this.marksMisses = !this.marksMisses;
      this.update();
    };
    if (!confusion || !network) fill(this.accuracy);
    else
      fillKeepingFocus(
        this.accuracy,
        h("h3", {}, "Against the true labels"),
        accuracyTable(confusion, this.greedy, network.names),
        !!this.app.listing &&
          toggleButton("misses", this.marksMisses, toggle, "", "Mark the misses"),
      );
  }
}

export const openSummary: OpenView = (context) => {
  const summary = new Summary(context);
  return () => summary.update();
};
