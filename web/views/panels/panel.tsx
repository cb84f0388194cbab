// The open view, alone in the column or inside a lesson's step.

import { resetView, showView } from "../../app/actions.js";
import type { ViewName } from "../../app/view-catalog.js";
import { Boundary } from "../widgets/boundary.js";
import { Problem, Working } from "../widgets/controls.js";
import { useApp, useLoaded } from "../widgets/hooks.js";

const loadViews = () => import("./all-views.js");

function FromViews({ name }: { name: ViewName | "ways" | "withheld" }) {
  const { part, error } = useLoaded(loadViews);
  const Component = part?.COMPONENTS[name];
  if (Component) return <Component />;
  return error ? <Problem>{error}</Problem> : <Working>Loading…</Working>;
}

export const Ways = () => <FromViews name="ways" />;

export function OpenView() {
  const app = useApp();
  const { offers, session, documentId } = app;
  const { view, obstacle } = offers;
  if (!view && !obstacle) return null;
  const startAfresh = (): void => (session ? session.clearWork() : resetView(app));
  // The key remounts the view at each step of a lesson. Outside a lesson it stays mounted when the
  // document changes, so that the Gallery keeps its scroll position.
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
        <FromViews name={view?.name ?? "withheld"} />
      </Boundary>
    </div>
  );
}
