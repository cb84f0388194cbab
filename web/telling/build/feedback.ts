// The text and drawing of the Build view, where the user builds a graph by clique-width operations.

import { PRINT } from "../../drawing/glyphs.js";
import { labelSymbol, operationText } from "../../drawing/label-symbols.js";
import { edgeTest, type Overlay } from "../../drawing/overlay.js";
import { softHue } from "../../drawing/palette.js";
import { pictureOf } from "../../drawing/picture.js";
import {
  type DeadEnd,
  having,
  type Piece,
  type Pieces,
  type Progress,
  pieceOf,
  piecesAfter,
} from "../../lesson/construction.js";
import type { Outlook } from "../../lesson/outlook.js";
import type { Listing, Notation, Scene } from "../../scene/scene.js";
import type { BuildMove } from "../../solver/structure-types.js";
import { counted, inWords, verbatim } from "../../wording/phrases.js";
import { listed, named, namedEdge, names, nthLabel, operator, say, type Words } from "../prose.js";
import { inPaperSymbols } from "./paper-symbols.js";

/**
 * Piece tints skip the palette's first hues, so that they are not mistaken for colors A, B and C.
 */
const TAKEN_HUES = 3;

/** The tint of a piece (a subgraph built so far), which is decided by its first vertex. */
export function tintOf({ labels }: Piece, vertices: readonly string[]): string {
  const [first] = labels.keys();
  return softHue(TAKEN_HUES + vertices.indexOf(first ?? ""));
}

const nameOfPiece = ({ labels }: Piece): string =>
  `{${inWords([...labels.keys()], 5).replace(" and ", ", ")}}`;

/** A move in a few words, for the list of moves. */
export function shortMove(move: BuildMove, notation: Notation): string {
  const symbol = (label: number): string => labelSymbol(label - 1, notation);
  if (move.kind === "vertex")
    return notation ? `${move.label}(${move.vertex})` : `add ${move.vertex} ${symbol(move.label)}`;
  if (move.kind === "union")
    return notation ? `${move.vertex} ⊕ ${move.other}` : `unite ${move.vertex}, ${move.other}`;
  return operationText(move.kind, [move.i, move.j].map(symbol), notation);
}

/** Describes the move that was just made or undone, by comparing the two lists of moves. */
export function describeNewMoves(
  before: readonly BuildMove[],
  after: readonly BuildMove[],
  notation: Notation,
): string {
  const [made, undone] = [after[before.length], before[after.length]];
  if (made?.kind === "union") {
    const piece = pieceOf(piecesAfter(after), made.vertex);
    return `Done: unite. The piece now has ${inWords([...piece.labels.keys()].map(verbatim), 12)}.`;
  }
  if (made) return `Done: ${shortMove(made, notation)}.`;
  return undone && after.length > 0
    ? `Taken back: ${shortMove(undone, notation)}.`
    : "No move is left.";
}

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
  if (isDone) return `It is built, with ${counted(labelsUsed, "label")}.`;
  if (pieces.length === 0) return "Tap a vertex of the drawing to add it.";
  if (missing.length + unused.length === 0) return "All is there. Unite the pieces into one.";
  return `${counted(unused.length, "vertex", "vertices")} and ${counted(missing.length, "edge")} to go. Tap a label to unite, join or rename.`;
}

/**
 * Explains that the graph can no longer be built within `budget` labels. It has been impossible
 * since move number `since`, of the `moveCount` moves made; 0 means from the start.
 */
export function describeLoss(
  since: number,
  moveCount: number,
  budget: number,
  { deadEnd }: Progress,
): Words {
  const labels = counted(budget, "label");
  if (since === 0) return `This graph cannot be built with ${labels}. Raise the budget.`;
  if (since < moveCount) {
    const wayBack = `Take ${moveCount - since + 1} steps back, to before the one that made it.`;
    return deadEnd?.kind === "extra"
      ? say`Still a dead end. ${describeDeadEnd(deadEnd)} ${wayBack}`
      : `Still a dead end. ${wayBack}`;
  }
  return `A dead end. Nothing is wrong yet, but every way to go on from these pieces needs more than ${labels}. Take the step back.`;
}

export function describeMove(pieces: Pieces, move: BuildMove, notation: Notation): Words {
  const tag = (label: number): Words => nthLabel(label - 1, notation);
  if (move.kind === "vertex")
    return say`Add the vertex ${named(move.vertex)} with the label ${tag(move.label)}.`;
  const piece = nameOfPiece(pieceOf(pieces, move.vertex));
  if (move.kind === "union")
    return `Unite ${piece} and ${nameOfPiece(pieceOf(pieces, move.other))}${notation ? ": ⊕" : ""}.`;
  const inSymbols = notation && say`: ${operator(move.kind, move.i, move.j)}`;
  return say`In ${piece}, ${move.kind} ${tag(move.i)} to ${tag(move.j)}${inSymbols}.`;
}

export function hintFor(pieces: Pieces, outlook: Outlook, notation: Notation): Words {
  if (outlook.kind === "unknown") return "The search has found no sure move in its time.";
  if (outlook.kind === "lost")
    return outlook.since === 0
      ? "Raise the budget."
      : "Take steps back until the dead end is gone.";
  const [move, ...rest] = outlook.moves;
  if (!move) return undefined;
  const then =
    rest.length === 0 ? "That finishes it." : `${counted(rest.length, "more move")} can finish it.`;
  return say`${describeMove(pieces, move, notation)} ${then}`;
}

/** Says what the user can tap next, after tapping the vertex `held`. */
export function describeHeld(pieces: Pieces, held: string, notation: Notation): Words {
  const { labels } = pieceOf(pieces, held);
  const tag = nthLabel(labels.get(held) ?? 0, notation);
  const ways = [
    pieces.length > 1 && "another piece to unite them",
    new Set(labels.values()).size > 1 && say`another label of this piece to join it to ${tag}`,
    say`a ${notation ? "number" : "symbol"} button to rename ${tag}`,
  ];
  return say`Now tap ${listed(ways.filter(Boolean), 3, "or")}.`;
}

/** Draws the target graph tinted by piece instead of by color, plus any edges built by mistake. */
export function constructionOverlay(
  scene: Scene,
  target: Listing,
  pieces: Pieces,
  { built }: Progress,
  held: string | undefined,
): Overlay {
  const inTarget = edgeTest(target.edges);
  const extra = built.filter(([u, v]) => !inTarget(u, v));
  const edges = [...target.edges.map(([u, v]) => [u, v] as const), ...extra];
  const isBuilt = edgeTest(built);
  const picture = pictureOf({ ...scene, precoloring: new Map() }, { ...target, edges }, undefined);
  for (const dot of picture.dots) {
    const piece = pieceOf(pieces, dot.name);
    dot.meaning = "not added yet";
    if (!piece) continue;
    const letter = labelSymbol(piece.labels.get(dot.name) ?? 0, scene.notation);
    dot.swatch = { ...dot.swatch, soft: tintOf(piece, target.vertices), letter };
    dot.meaning = `label ${letter}, in the piece of ${verbatim([...piece.labels.keys()][0] ?? "")}`;
  }
  const holder = pieceOf(pieces, held ?? "");
  const written = ({ expression }: Piece): string =>
    scene.notation ? inPaperSymbols(expression) : expression;
  return {
    picture,
    marksEdge: (u, v) => isBuilt(u, v) && inTarget(u, v),
    bands: [{ hue: PRINT.bad, edges: extra }],
    marked: new Set(holder && having(holder, holder.labels.get(held ?? "") ?? 0)),
    crossedEdges: extra,
    legend: [
      ["circle", "one tint for each piece"],
      ["halo", "built"],
      ...(extra.length > 0 ? [["cross", "not in the target"] as const] : []),
    ],
    hint: "Tap two labels, or drag from one to the other, to unite or join.",
    caption: `Built so far: ${pieces.map(written).join("; ") || "nothing"}.`,
  };
}
