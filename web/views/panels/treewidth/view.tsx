import type { App } from "../../../app/app.js";
import type { Turn } from "../../../app/channel.js";
import { solveRequest } from "../../../scene/request.js";
import { unwrap } from "../../../solver/request.js";
import type { BagState, Table } from "../../../solver/table-types.js";
import type { Problem } from "../../../solver/types.js";
import { colorChips, paragraph, say, sub, sup, term } from "../../../telling/prose.js";
import { clipped, type TreeStep } from "../../../telling/tables/telling.js";
import { settledAt, tellTreewidth } from "../../../telling/treewidth/telling.js";
import { useApp } from "../../widgets/hooks.js";
import { explainers } from "../parts.js";
import { type Prepared, Stepper, usePrepared } from "../tables/stepper.js";

function primer(problem: Problem) {
  return explainers(
    [
      "What a row remembers, and why that is enough",
      paragraph(
        "",
        say`Vertices are ${term("settled")} one at a time. A settled region touches the rest of the graph through only a few unsettled vertices.`,
        say`So a ${term("row")} supposes a color for each of those few, and remembers only the best that the region can earn beside them.`,
        "How the region earns it cannot matter to the rest, which has no other edge into it.",
        say`The most vertices that ever must be supposed at once, in the best order, is the graph's ${term("treewidth")}.`,
      ),
      problem === "mhv" &&
        paragraph(
          "",
          say`A vertex may also ${term("claim")} to be happy. A claim counts 1 when its vertex is settled, and a row is removed if a claimant has a neighbor of another color.`,
          "Claims against a precolored neighbor are never tried.",
        ),
    ],
    [
      "In the usual notation",
      paragraph(
        "",
        say`The vertex v that is settled and the supposed set S are a bag of a tree decomposition. Its width w is the largest |S|.`,
        say`A row is T${sub("v")}(s) for a choice s on S: the most, over the choices of v, of what v earns plus the rows of the tables that the step reads.`,
        say`With ℓ colors a step tries ℓ${sup("w+1")} rows for happy edges, and (2ℓ)${sup("w+1")} for happy vertices.`,
        "The paper cites this program, and extends its reach to dense graphs through clique-width.",
      ),
    ],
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

async function prepare(
  { scene, listing }: App,
  { client, signal }: Turn,
): Promise<Prepared<BagState>> {
  if (!listing) return { instead: <p>This graph is too large to follow step by step.</p> };
  const request = { ...solveRequest(scene), algorithm: "treewidth" } as const;
  const first = unwrap(
    await client.table({ ...request, maxLines: 0 }, { signal }),
  ) as Table<BagState>;
  const chip = colorChips(scene.colors);
  return {
    run: {
      title: "Treewidth",
      tree: treeSteps(first),
      request,
      stepCount: first.path.length,
      tell: (table) => tellTreewidth(scene, listing.edges, table, chip),
    },
  };
}

export function Treewidth() {
  const app = useApp();
  return <Stepper prepared={usePrepared(prepare)}>{primer(app.scene.problem)}</Stepper>;
}
