// The open view, alone in the column or inside a lesson's step.

import { leavePuzzle, resetView, setGoal, showView } from "../../app/actions.js";
import type { ViewName } from "../../app/view-catalog.js";
import { Boundary } from "../widgets/boundary.js";
import { Button, Buttons, Problem, Working } from "../widgets/controls.js";
import { useApp, useLoaded } from "../widgets/hooks.js";

const loadViews = () => import("./all-views.js");

/** The view of this name, or with none the list of them all. */
function FromViews({ name }: { name?: ViewName }) {
  const { part, error } = useLoaded(loadViews);
  const Component = name ? part?.COMPONENTS[name] : part?.Ways;
  if (Component) return <Component />;
  return error ? <Problem>{error}</Problem> : <Working>Loading…</Working>;
}

export const Ways = () => <FromViews />;

function Withheld() {
  const app = useApp();
  if (app.offers.obstacle === "photo")
    return (
      <>
        <p>This view is for graphs, and a picture is open.</p>
        {app.offers.detours && (
          <Button onClick={() => showView(app, "gallery")}>Choose a graph from the gallery</Button>
        )}
      </>
    );
  if (app.offers.obstacle === "problem")
    return (
      <>
        <p>
          This view does not take soft happiness. Its reasoning needs a happy vertex to match all
          its neighbors.
        </p>
        {app.offers.problemSwitch && (
          <Button onClick={() => setGoal(app, { problem: "mhv" })}>Ask for all neighbors</Button>
        )}
      </>
    );
  return (
    <>
      <p>A puzzle is in progress, and this view could give its answer away.</p>
      <Buttons>
        <Button class="primary" onClick={() => showView(app, "puzzle")}>
          Back to the puzzle
        </Button>
        <Button onClick={() => leavePuzzle(app)}>Leave the puzzle</Button>
      </Buttons>
    </>
  );
}

export function OpenView() {
  const app = useApp();
  const { offers, session, documentId } = app;
  const { view, obstacle } = offers;
  if (!view && !obstacle) return null;
  const startAfresh = (): void => (session ? session.clearWork() : resetView(app));
  // A view starts afresh with each step of a lesson. Outside one, the Gallery keeps its place.
  return (
    <div key={`${view?.name} ${session && documentId}`} class="view stack" data-view={view?.name}>
      <Boundary
        what="This view"
        subject={documentId}
        ways={[
          ["Start it afresh", startAfresh],
          offers.detours && ["Close it", () => showView(app, undefined)],
        ]}
      >
        {view ? <FromViews name={view.name} /> : <Withheld />}
      </Boundary>
    </div>
  );
}
