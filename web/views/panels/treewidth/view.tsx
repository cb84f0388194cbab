import { solveRequest } from "../../../scene/request.js";
import type { Client } from "../../../solver/client.js";
import { unwrap } from "../../../solver/request.js";
import type { BagState, Table } from "../../../solver/table-types.js";
import { byId, type Child, fill, h, whenChanged } from "../../dom.js";
import { colorChips, disclosure, paragraph, primerOf, say, sub, sup, term } from "../prose.js";
import {
  clipped,
  MOST_TREE_STEPS,
  type StepTree,
  stepTree,
  type TreeStep,
} from "../tables/step-tree.js";
import { Stepper } from "../tables/stepper.js";
import type { Run } from "../tables/telling.js";
import type { OpenView } from "../view.js";
import { settledAt, tellTreewidth } from "./telling.js";

function primer(claims: HTMLElement): HTMLElement {
  return primerOf(
    disclosure(
      "What a row remembers, and why that is enough",
      paragraph(
        "",
        say`Vertices are ${term("settled")} one at a time. A settled region touches the rest of the graph through only a few unsettled vertices.`,
        say`So a ${term("row")} supposes a color for each of those few, and remembers only the best that the region can earn beside them.`,
        "How the region earns it cannot matter to the rest, which has no other edge into it.",
        say`The most vertices that ever must be supposed at once, in the best order, is the graph's ${term("treewidth")}.`,
      ),
      claims,
    ),
    disclosure(
      "In the usual notation",
      paragraph(
        "",
        say`The vertex v that is settled and the supposed set S are a bag of a tree decomposition. Its width w is the largest |S|.`,
        say`A row is T${sub("v")}(s) for a choice s on S: the most, over the choices of v, of what v earns plus the rows of the tables that the step reads.`,
        say`With ℓ colors a step tries ℓ${sup("w+1")} rows for happy edges, and (2ℓ)${sup("w+1")} for happy vertices.`,
        "The paper cites this program, and extends its reach to dense graphs through clique-width.",
      ),
    ),
  );
}

const treeSteps = (table: Table<BagState>): TreeStep[] =>
  table.path.map(({ step, reads }) => ({
    text:
      step === table.path.length - 1
        ? "add up"
        : `settle ${clipped(settledAt(table, step).join(", "), 11)}`,
    reads,
  }));

export const openTreewidth: OpenView = (context) => {
  const { app } = context;
  const claims = paragraph(
    "",
    say`A vertex may also ${term("claim")} to be happy. A claim counts 1 when its vertex is settled, and a row is removed if a claimant has a neighbor of another color.`,
    "Claims against a precolored neighbor are never tried.",
  );
  let tree: StepTree | undefined;

  async function prepare(client: Client, signal: AbortSignal): Promise<Run<BagState> | Child[]> {
    const { scene, listing } = app;
    if (!listing) return [h("p", {}, "This graph is too large to follow step by step.")];
    const request = { ...solveRequest(scene), algorithm: "treewidth" } as const;
    const first = unwrap(
      await client.table({ ...request, maxLines: 0 }, { signal }),
    ) as Table<BagState>;
    const stepCount = first.path.length;
    if (app.scene.graph === scene.graph)
      tree =
        stepCount <= MOST_TREE_STEPS ? stepTree(treeSteps(first), stepper.player.seek) : undefined;
    const chip = colorChips(scene.colors);
    return {
      request,
      stepCount,
      tell: (table) => tellTreewidth(scene, listing.edges, table, chip),
    };
  }

  const showingTree = whenChanged();
  const stepper: Stepper<BagState> = new Stepper(context, {
    title: "Treewidth",
    primer: primer(claims),
    prepare,
    onTable(table) {
      const element = table && tree?.element;
      showingTree([element], () => fill(byId("figure"), element));
      if (table) tree?.select(table.step);
    },
  });
  return () => {
    claims.hidden = app.scene.problem !== "mhv";
    stepper.update();
  };
};
