// Runs the treewidth dynamic program on a scene, for the view that steps through its tables.

import { solveRequest } from "../../scene/request.js";
import type { Listing, Scene } from "../../scene/scene.js";
import { unwrap } from "../../solver/request.js";
import type { BagState, Table } from "../../solver/table-types.js";
import { clipped } from "../../wording/clipped.js";
import { colorChips } from "../prose.js";
import type { Asking, Showing, Stage } from "../showing.js";
import { showRun } from "../tables/step.js";
import type { Run, TreeStep } from "../tables/telling.js";
import { settledAt, tellTreewidth } from "./telling.js";

const treeSteps = (table: Table<BagState>): TreeStep[] =>
  table.path.map(({ step, reads }) => ({
    text:
      step === table.path.length - 1
        ? "add up"
        : `settle ${clipped(settledAt(table, step).join(", "), 11)}`,
    reads,
  }));

export async function runTreewidth(
  scene: Scene,
  { edges }: Listing,
  { client, signal }: Asking,
): Promise<Run<BagState>> {
  const request = { ...solveRequest(scene), algorithm: "treewidth" } as const;
  const first = unwrap(
    await client.table({ ...request, maxLines: 0 }, { signal }),
  ) as Table<BagState>;
  const chip = colorChips(scene.colors);
  return {
    title: "Treewidth",
    tree: treeSteps(first),
    request,
    stepCount: first.path.length,
    tell: (table) => tellTreewidth(scene, edges, table, chip),
  };
}

export const showTreewidth = async (stage: Stage): Promise<Showing> =>
  showRun(await runTreewidth(stage.scene, stage.listing, stage), stage);
