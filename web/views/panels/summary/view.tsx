// The Summary view: the coloring as counts. It also works for a graph that is too large to draw.

import { useMemo, useState } from "preact/hooks";
import { chooseInView, groupByColor, select } from "../../../app/actions.js";
import { extentOf, MOST_COUNTED_EDGES } from "../../../scene/extent.js";
import { withGoal } from "../../../scene/goal.js";
import { coloringOf, solveRequest } from "../../../scene/request.js";
import { hasWeights, type Labels } from "../../../scene/scene.js";
import { type Census, censusOf } from "../../../scoring/census.js";
import { type Confusion, confusionOf } from "../../../scoring/confusion.js";
import { unreachedAmong } from "../../../scoring/evidence.js";
import { countRecovered } from "../../../scoring/recovery.js";
import { unwrap } from "../../../solver/request.js";
import { missesOverlay } from "../../../telling/summary.js";
import { quoted } from "../../../wording/phrases.js";
import { inFull } from "../../../wording/summary.js";
import { downloadColoring } from "../../sharing/download.js";
import { Button, Buttons, Field, Muted, Pending } from "../../widgets/controls.js";
import { useApp, useInstance, useOverlay, useWork } from "../../widgets/hooks.js";
import { AccuracyTable } from "./accuracy.js";
import { focusOnColor, focusOnVertex, type Network, vertexButtons, verticesLike } from "./focus.js";
import { ColorTable, colorNames, Matrix } from "./tables.js";

interface Counted {
  network: Network;
  census: Census;
  unreached: ReadonlySet<string>;
  /**
   * Compares the coloring with the known labels that were not given as precolors, if there are any.
   */
  confusion: Confusion | undefined;
}

function Matrices({ network: { scene, names }, census, confusion }: Counted) {
  const order = census.colors.map(({ color }) => color);
  return (
    <>
      {confusion && (
        <>
          <Muted>
            Each row is a true label, and each column the color that its vertices got. The diagonal
            is right. Precolored vertices are left out, and so are those that no precolor reaches.
          </Muted>
          <Matrix
            label="Recovered against true labels"
            headings={["True label", "Right"]}
            order={[...new Set([...order, ...confusion.sizes.map(([label]) => label)])]}
            counts={confusion.counts}
            names={names}
          />
        </>
      )}
      <h3>Edges between colors</h3>
      <Muted>
        {census.edges
          ? `The diagonal has the happy edges, and all others are unhappy. Inside is the share of a color’s edges that stay in it.${hasWeights(scene.graph) ? " Weights are not counted." : ""}`
          : "This graph has too many edges to list, so they and its happy vertices are not counted by color."}
      </Muted>
      {census.edges && (
        <Matrix
          label="Edges between colors"
          headings={["Color", "Inside"]}
          order={order}
          counts={census.edges}
          names={names}
        />
      )}
    </>
  );
}

function Search({ network }: { network: Network }) {
  const [typed, setTyped] = useState("");
  const text = typed.trim();
  const matches = useMemo(
    () => (text === "" ? [] : verticesLike(text, network.coloring.keys())),
    [text, network],
  );
  const choose = (vertex: string): void => {
    setTyped("");
    network.choose(vertex);
  };
  return (
    <>
      <Field label="Find a vertex">
        <input
          type="search"
          autocomplete="off"
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
          onKeyDown={({ key }) => key === "Enter" && matches[0] !== undefined && choose(matches[0])}
        />
      </Field>
      <div aria-live="polite">
        {matches.length > 0 && vertexButtons(matches, { ...network, choose })}
        {matches.length === 0 && text !== "" && (
          <Muted>No vertex has {quoted(text)} in its name.</Muted>
        )}
      </div>
    </>
  );
}

/** How many known labels a baseline algorithm recovers, or an error or "Working…" message. */
function useRecovered(algorithm: "greedy" | "harmonic"): number | string {
  const { hiddenLabels } = useApp();
  const instance = useInstance();
  const { result, error } = useWork<Labels>(
    async ({ client, signal }) => {
      // The harmonic algorithm rejects soft happiness. Its colors do not depend on
      // ρ, so ask for MHV.
      const dropsRho = algorithm === "harmonic" && instance.problem === "soft";
      const posed = dropsRho ? withGoal(instance, { problem: "mhv" }) : instance;
      const request = { ...solveRequest(posed), algorithm };
      const reply = unwrap(await client.solve(request, { signal }));
      // An accuracy from a run that was cut short would be unfair to the method.
      if (reply.warnings.some((warning) => warning.includes("not converged")))
        throw new Error("Not finished in time");
      return coloringOf(reply);
    },
    [instance, algorithm],
    !!hiddenLabels,
  );
  return result && hiddenLabels ? countRecovered(hiddenLabels, result) : (error ?? "Working…");
}

function useCounts(coloring: Labels): Counted {
  const app = useApp();
  const instance = useInstance();
  const { graph, labels, colors } = app.scene;
  const { hiddenLabels } = app;
  const edges = useMemo(
    () => app.extentOf(graph).edges ?? extentOf(app.happy, graph, MOST_COUNTED_EDGES).edges,
    [app, graph],
  );
  return useMemo(() => {
    const { precoloring, rho } = instance;
    const scene = { ...instance, labels, colors };
    const confusion = hiddenLabels && confusionOf(hiddenLabels, coloring);
    const choose = (vertex: string): void => select(app, [vertex]);
    return {
      network: { scene, coloring, names: colorNames(colors), edges, choose },
      census: censusOf(coloring, precoloring, edges, rho),
      unreached: edges ? unreachedAmong(coloring.keys(), edges, precoloring) : new Set(),
      confusion: confusion?.sizes.length ? confusion : undefined,
    };
  }, [app, instance, edges, coloring, labels, hiddenLabels, colors]);
}

function Counts({ coloring }: { coloring: Labels }) {
  const app = useApp();
  const { listing, offers } = app;
  const counted = useCounts(coloring);
  const { network, census, confusion, unreached } = counted;
  const baselines = { greedy: useRecovered("greedy"), harmonic: useRecovered("harmonic") };
  const [marksMisses, setMarksMisses] = useState(true);
  const chosen = app.viewState.choice;
  const { selection } = app;
  const vertex = selection?.length === 1 ? selection[0] : undefined;
  const color = census.colors.some((each) => each.color === chosen) ? chosen : undefined;
  function chooseColor(choice: string | undefined): void {
    select(app, undefined);
    chooseInView(app, { choice });
  }

  const focus = useMemo(() => {
    if (vertex !== undefined) return focusOnVertex(vertex, network);
    return color === undefined ? undefined : focusOnColor(color, census, network);
  }, [network, census, vertex, color]);
  useOverlay(
    useMemo(() => {
      const misses =
        confusion &&
        marksMisses &&
        listing &&
        missesOverlay(confusion.misses, focus?.overlay.framed);
      return { ...misses, ...focus?.overlay };
    }, [confusion, listing, focus, marksMisses]),
  );
  // These tables are large. Memoizing the element lets Preact skip rendering them again.
  const matrices = useMemo(() => <Matrices {...counted} />, [counted]);
  const card = focus && (
    <div class="card">
      {focus.words}
      <Button onClick={() => chooseColor(undefined)}>
        {listing ? "Show the whole graph" : "Close"}
      </Button>
    </div>
  );
  const mayGroup = listing && offers.tapEdits;
  return (
    <>
      <Search network={network} />
      <div aria-live="polite">{vertex !== undefined && card}</div>
      <ColorTable census={census} names={network.names} chosen={color} choose={chooseColor} />
      {/* A color's card goes below the table, so that opening it does not move the
          row just clicked. */}
      {vertex === undefined && card}
      {unreached.size > 0 && (
        <p>
          <strong>No evidence for {inFull(unreached.size)} of the vertices.</strong> No precolor
          reaches them, so the color that they are counted under is arbitrary.
          {confusion && " No accuracy below counts them."}
        </p>
      )}
      <Buttons>
        {mayGroup && <Button onClick={() => groupByColor(app)}>Group by color</Button>}
        <Button onClick={() => downloadColoring(app)}>Download the coloring as CSV</Button>
      </Buttons>
      {mayGroup && (
        <Muted>Grouped, each color is a disk with its unhappy vertices outermost.</Muted>
      )}
      {confusion && (
        <>
          <h3>Against the true labels</h3>
          <AccuracyTable confusion={confusion} {...baselines} names={network.names} />
          {listing && (
            <Button aria-pressed={marksMisses} onClick={() => setMarksMisses(!marksMisses)}>
              Mark the misses
            </Button>
          )}
        </>
      )}
      {matrices}
    </>
  );
}

export function Summary() {
  const { coloring, phase, error } = useApp().solving.outcome;
  if (coloring) return <Counts coloring={coloring} />;
  return (
    <Pending
      error={phase === "solving" ? undefined : (error ?? "There is no coloring to count.")}
    />
  );
}
