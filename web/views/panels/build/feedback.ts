// What the builder says and draws of a construction.

import { PRINT } from "../../../drawing/glyphs.js";
import { labelSymbol } from "../../../drawing/label-symbols.js";
import { edgeTest, type Overlay } from "../../../drawing/overlay.js";
import { pictureOf } from "../../../drawing/picture.js";
import {
  type DeadEnd,
  having,
  labelsOf,
  type Pieces,
  type Progress,
  pieceOf,
} from "../../../lesson/construction.js";
import type { Outlook } from "../../../lesson/outlook.js";
import type { Listing, Scene } from "../../../scene/scene.js";
import type { BuildMove } from "../../../solver/structure-types.js";
import { counted } from "../../../wording/phrases.js";
import {
  named,
  namedEdge,
  names,
  nthLabel,
  say,
  separated,
  type Words,
} from "../../widgets/prose.js";
import { nameOfPiece } from "./controls.js";

function describeDeadEnd(deadEnd: DeadEnd): Words {
  switch (deadEnd.kind) {
    case "extra":
      return say`The target has no edge ${namedEdge(deadEnd.edge)}, and no step takes an edge away.`;
    case "unjoinable":
      return say`${names(deadEnd.edge)} now share a label for good, and a join needs two labels. So their edge can never be made.`;
    case "inseparable":
      return say`${names([deadEnd.wanting, deadEnd.twin])} now share a label for good, so they get the same new neighbors. But ${named(deadEnd.wanting)} still needs an edge to ${named(deadEnd.to)}, and ${named(deadEnd.twin)} must not have one.`;
  }
}

export function describeProgress(
  pieces: Pieces,
  { deadEnd, isDone, missing, unused }: Progress,
  labelsUsed: number,
): Words {
  if (deadEnd) return say`A dead end. ${describeDeadEnd(deadEnd)} Take the step back.`;
  if (isDone) return `You built it, with ${counted(labelsUsed, "label")}.`;
  if (pieces.length === 0) return "The drawing is the target. Begin by adding a vertex.";
  if (missing.length + unused.length === 0) return "All is there. Unite the pieces into one.";
  return `${counted(unused.length, "vertex", "vertices")} and ${counted(missing.length, "edge")} to go.`;
}

/** `moveCount` moves have been made, and the search has found that they lead nowhere. */
export function describeLoss(since: number, moveCount: number, budget: number): Words {
  const labels = counted(budget, "label");
  if (since === 0) return `This graph cannot be built with ${labels}. Raise the budget.`;
  if (since < moveCount)
    return `Still a dead end. Take ${moveCount - since + 1} steps back, to before the one that made it.`;
  return `A dead end. Nothing is wrong yet, but every way to go on from these pieces needs more than ${labels}. Take the step back.`;
}

function describeMove(pieces: Pieces, move: BuildMove): Words {
  if (move.kind === "vertex")
    return say`Add the vertex ${named(move.vertex)} with the label ${nthLabel(move.label - 1)}.`;
  const piece = nameOfPiece(pieceOf(pieces, move.vertex));
  if (move.kind === "union")
    return `Unite ${piece} and ${nameOfPiece(pieceOf(pieces, move.other))}.`;
  return say`In ${piece}, ${move.kind} ${nthLabel(move.i - 1)} to ${nthLabel(move.j - 1)}.`;
}

export function hintFor(pieces: Pieces, outlook: Outlook): Words {
  if (outlook.kind === "unknown") return "The search has found no sure move in its time.";
  if (outlook.kind === "lost")
    return outlook.since === 0
      ? "Raise the budget."
      : "Take steps back until the dead end is gone.";
  const [move, ...rest] = outlook.moves;
  if (!move) return undefined;
  const then =
    rest.length === 0 ? "That finishes it." : `${counted(rest.length, "more move")} can finish it.`;
  return say`${describeMove(pieces, move)} ${then}`;
}

export function describePieces(pieces: Pieces): Words[] {
  return pieces.map((piece) => {
    const groups = labelsOf(piece).map(
      (label) => say`${nthLabel(label)} ${names(having(piece, label), 30)}`,
    );
    return say`${separated(groups, " · ")}`;
  });
}

/** The target without its colors, and with any edge that was built by mistake. */
export function constructionOverlay(
  scene: Scene,
  target: Listing,
  pieces: Pieces,
  { built }: Progress,
): Overlay {
  const inTarget = edgeTest(target.edges);
  const extra = built.filter(([u, v]) => !inTarget(u, v));
  const labels = new Map(pieces.flatMap((piece) => [...piece.labels]));
  const edges = [...target.edges.map(([u, v]) => [u, v] as const), ...extra];
  const isBuilt = edgeTest(built);
  return {
    picture: pictureOf({ ...scene, precoloring: new Map() }, { ...target, edges }, undefined),
    tags: new Map(Array.from(labels, ([vertex, label]) => [vertex, labelSymbol(label)])),
    marksEdge: (u, v) => isBuilt(u, v) && inTarget(u, v),
    bands: [{ hue: PRINT.bad, edges: extra }],
    marked: new Set(pieces.at(-1)?.labels.keys()),
    crossedEdges: extra,
    legend: [
      ["tag", "label"],
      ["halo", "built"],
      ["ring", "latest piece"],
      ...(extra.length > 0 ? [["cross", "not in the target"] as const] : []),
    ],
    hint: "Tap a vertex to pick it, or its piece, in the menus.",
    caption: `Built so far: ${pieces.map(({ expression }) => expression).join("; ") || "nothing"}.`,
  };
}
