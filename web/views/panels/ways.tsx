// The list of views, grouped by the question that each answers. A "way" is one entry in the list.

import { useId, useMemo } from "preact/hooks";
import { openExample, showView } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import { LESSONS } from "../../app/gallery.js";
import { GROUPS, VIEWS, type View } from "../../app/view-catalog.js";
import { PHOTO_EXAMPLES } from "../../photo/examples.js";
import { MOST_TARGET_VERTICES } from "../../scene/limits.js";
import { requestGraph } from "../../scene/request.js";
import { countsWeights, type Scene, type SceneGraph } from "../../scene/scene.js";
import type { Solver } from "../../solver/load.js";
import { Button, Muted } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";
import { Pictogram, type PictogramName } from "./pictograms.js";

/**
 * How prominent an entry is: a large card, a row with a description, or only an icon and a name.
 */
type Rank = "leading" | "plain" | "minor";
const RANKS: Record<PictogramName, Rank> = {
  why: "leading",
  "what-if": "leading",
  puzzle: "leading",
  summary: "minor",
  "clique-width": "plain",
  interval: "plain",
  reduction: "plain",
  build: "minor",
  treewidth: "minor",
  structure: "minor",
  compare: "minor",
  gallery: "plain",
  "cut-out": "plain",
  generate: "minor",
  text: "minor",
};

interface Way extends Pick<View, "label" | "line" | "group"> {
  name: PictogramName;
  misfit?: string;
  open(): void;
}

/**
 * Whether the graph may be an interval graph. The check blocks the page, so large graphs skip it.
 */
function mayBeIntervals(happy: Solver, graph: SceneGraph, isNetwork: boolean): boolean {
  if (graph.form === "intervals" || graph.form === "picture" || isNetwork) return true;
  const reply = happy.analyze({ graph: requestGraph(graph), search: false, timeLimitMs: 0 });
  return !reply.ok || reply.classes.interval;
}

/** Why the view cannot show the current graph, or undefined if it can. */
function misfitOf(app: App, view: View, hasIntervals: boolean): string | undefined {
  const { scene, photo } = app;
  if (photo) return view.suitsPhoto ? undefined : "It needs a graph.";
  if (view.name === "interval" && !hasIntervals) return "This graph is not made of intervals.";
  if (view.name === "clique-width" && countsWeights(scene)) return "It cannot count edge weights.";
  if (view.name === "build" && app.extentOf(scene.graph).vertices.length > MOST_TARGET_VERTICES)
    return "This graph is too large for that.";
  return undefined;
}

function WayButton({ name, label, line, misfit, open }: Way) {
  const id = useId();
  const isMinor = RANKS[name] === "minor";
  return (
    <Button class="choice" aria-describedby={id} title={isMinor ? line : undefined} onClick={open}>
      <Pictogram name={name} />
      <strong>{label}</strong>
      <span id={id} aria-hidden="true">
        <span hidden={isMinor}>{line} </span>
        {misfit && <em>{misfit} Opens an example.</em>}
      </span>
    </Button>
  );
}

const Credit = () => (
  <Muted>
    These three are from{" "}
    <a href="#paper">
      <cite>Maximizing Happiness in Graphs of Bounded Clique-Width</cite>
    </a>
    , by Ivan Bliznets and Danil Sagunov.
  </Muted>
);

export function Ways() {
  const app = useApp();
  const { happy, scene, isNetwork } = app;
  const hasIntervals = useMemo(
    () => mayBeIntervals(happy, scene.graph, isNetwork),
    [happy, scene.graph, isNetwork],
  );
  function wayTo(view: View): Way {
    const misfit = misfitOf(app, view, hasIntervals);
    const open = (): void => {
      if (misfit) openExample(app, { ...(LESSONS[view.example - 1] as Scene), view: null });
      showView(app, view.name);
    };
    return { ...view, misfit, open };
  }
  const ways: Way[] = [
    ...VIEWS.map(wayTo),
    {
      name: "cut-out",
      label: "Cut out a picture",
      group: "graph",
      line: "Paint two strokes, and the pixels take sides.",
      open: () => openExample(app, PHOTO_EXAMPLES.fruit),
    },
  ];
  function ranked(group: string, rank: Rank) {
    const members = ways.filter((way) => way.group === group && RANKS[way.name] === rank);
    return (
      members.length > 0 && (
        <div class={rank}>
          {members.map((way) => (
            <WayButton key={way.name} {...way} />
          ))}
        </div>
      )
    );
  }
  return Object.entries(GROUPS).map(([group, question]) => (
    <section key={group} class="ways">
      <h3>{question}</h3>
      {ranked(group, "leading")}
      {ranked(group, "plain")}
      {group === "method" && <Credit />}
      {ranked(group, "minor")}
    </section>
  ));
}
