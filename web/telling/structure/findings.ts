// What the Structure view highlights in the drawing, and its expression tree for exports.

import type { Overlay } from "../../drawing/overlay.js";
import { pickOut } from "../../drawing/overlay.js";
import type { UnionNode } from "../../drawing/union-tree.js";
import { unionTreeOf } from "../../drawing/union-tree.js";
import { requestGraph } from "../../scene/request.js";
import type { Notation, SceneGraph } from "../../scene/scene.js";
import { stateOfView } from "../../scene/view-state.js";
import { unwrap } from "../../solver/request.js";
import type { Analysis, AnalyzeRequest } from "../../solver/structure-types.js";
import { describeLowerBound, describeWidth } from "../../wording/width.js";
import { term } from "../prose.js";
import type { Showing, Stage } from "../showing.js";
import { paragraphsOf } from "../snippets.js";
import type { Finding } from "./classes.js";
import { classFindings } from "./classes.js";
import { describeNode, overlayOfNode } from "./nodes.js";

const MEMORY_MB = 600;

export const analysisRequest = (graph: SceneGraph, timeLimitMs: number): AnalyzeRequest => ({
  graph: requestGraph(graph),
  timeLimitMs,
  memoryLimitMb: MEMORY_MB,
});

export const boundFinding = ({ expression, vertices }: Analysis): Finding => ({
  key: "bound",
  heading: `Why at least ${expression.lowerBound}`,
  text: describeLowerBound(expression, vertices),
  vertices: expression.obstruction?.vertices,
});

export const HOW_TO_READ =
  "Read from left to right. Each circle unites two pieces, and counts the labels in use.";

/**
 * Highlights the `selected` node of the expression tree, or else the finding named by `key`. `top`
 * is the tree's root.
 */
export function structureOverlay(
  analysis: Analysis,
  key: string | undefined,
  top: UnionNode | undefined,
  notation: Notation,
  selected?: UnionNode,
): Overlay {
  const { expression } = analysis;
  const findings = [boundFinding(analysis), ...classFindings(analysis)];
  const found = findings.find((each) => each.key === key && each.vertices);
  const told = selected
    ? describeNode(selected, notation)
    : found && [term(`${found.heading}.`), " ", found.text];
  return {
    ...(selected ? overlayOfNode(selected, notation) : found?.vertices && pickOut(found.vertices)),
    exhibit: {
      heading: `Clique-width ${describeWidth(expression)}`,
      paragraphs: paragraphsOf([told], [top && `The tree builds the graph. ${HOW_TO_READ}`]),
      tree: top && { top, selected, width: expression.width, notation },
    },
  };
}

export async function showStructure({
  scene,
  timeLimitMs,
  client,
  signal,
}: Stage): Promise<Showing> {
  const analysis = unwrap(
    await client.analyze(analysisRequest(scene.graph, timeLimitMs), { signal }),
  );
  const { choice } = stateOfView(scene, "structure");
  const top = unionTreeOf(analysis.expression.text);
  return { overlay: structureOverlay(analysis, choice, top, scene.notation) };
}
