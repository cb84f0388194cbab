// The list of views, grouped by the reader's question.

import { useMemo } from "preact/hooks";
import { openExample, showView } from "../../app/actions.js";
import type { App } from "../../app/app.js";
import { LESSONS } from "../../app/gallery.js";
import { GROUPS, type Group, VIEWS, type View } from "../../app/view-catalog.js";
import { MOST_TARGET_VERTICES } from "../../scene/limits.js";
import { requestGraph } from "../../scene/request.js";
import { countsWeights, type Scene, type SceneGraph } from "../../scene/scene.js";
import type { Solver } from "../../solver/load.js";
import { Choice } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";

/** Recognition runs on the page's own thread, so a large graph gets the benefit of the doubt. */
function mayBeIntervals(happy: Solver, graph: SceneGraph, isNetwork: boolean): boolean {
  if (graph.form === "intervals" || graph.form === "picture" || isNetwork) return true;
  const reply = happy.analyze({ graph: requestGraph(graph), search: false, timeLimitMs: 0 });
  return !reply.ok || reply.classes.interval;
}

/** Why the view has nothing to show of the present graph, if that is so. */
function misfitOf(app: App, view: View, hasIntervals: boolean): string | undefined {
  const { scene, photo } = app;
  if (photo) return view.suitsPhoto ? undefined : "It needs a graph.";
  if (view.name === "interval" && !hasIntervals) return "This graph is not made of intervals.";
  if (view.name === "clique-width" && countsWeights(scene)) return "It cannot count edge weights.";
  if (view.name === "build" && app.extentOf(scene.graph).vertices.length > MOST_TARGET_VERTICES)
    return "This graph is too large for that.";
  return undefined;
}

export function Ways() {
  const app = useApp();
  const { happy, scene, isNetwork } = app;
  const hasIntervals = useMemo(
    () => mayBeIntervals(happy, scene.graph, isNetwork),
    [happy, scene.graph, isNetwork],
  );
  function entry(view: View) {
    const misfit = misfitOf(app, view, hasIntervals);
    const open = (): void => {
      if (misfit) openExample(app, { ...(LESSONS[view.example - 1] as Scene), view: null });
      showView(app, view.name);
    };
    return (
      <Choice key={view.name} heading={view.label} onClick={open}>
        {view.line}
        {misfit && <em> {misfit} Opens an example.</em>}
      </Choice>
    );
  }
  return Object.entries(GROUPS).map(([group, question]) => (
    <section key={group} class="ways">
      <h3>{question}</h3>
      {VIEWS.filter((view) => view.group === (group as Group)).map(entry)}
    </section>
  ));
}
