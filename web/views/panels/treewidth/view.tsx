import type { App } from "../../../app/app.js";
import type { Turn } from "../../../app/channel.js";
import type { BagState } from "../../../solver/table-types.js";
import type { Problem } from "../../../solver/types.js";
import { paragraph, say, sub, sup, term } from "../../../telling/prose.js";
import { runTreewidth } from "../../../telling/treewidth/run.js";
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

async function prepare({ scene, listing }: App, turn: Turn): Promise<Prepared<BagState>> {
  if (!listing) return { instead: <p>This graph is too large to follow step by step.</p> };
  return { run: await runTreewidth(scene, listing, turn) };
}

export function Treewidth() {
  const app = useApp();
  return <Stepper prepared={usePrepared(prepare)}>{primer(app.scene.problem)}</Stepper>;
}
