// A graph under construction by the clique-width operations: new vertex, union, join and rename.
// Labels count from 0 here.
import { edgeTest, type Pair } from "../drawing/overlay.js";
import type { Listing } from "../scene/scene.js";
import type { Solver } from "../solver/load.js";
import { unwrap } from "../solver/request.js";
import type { BuildMove } from "../solver/structure-types.js";

/** One part of the construction, which has not yet been united with the other parts. */
export interface Piece {
  readonly expression: string;
  readonly labels: ReadonlyMap<string, number>;
}

export type Pieces = readonly Piece[];

export const labelsOf = ({ labels }: Piece): number[] =>
  [...new Set(labels.values())].sort((a, b) => a - b);
export const having = ({ labels }: Piece, label: number): string[] =>
  [...labels.keys()].filter((vertex) => labels.get(vertex) === label);

function asInExpression(name: string): string {
  return /^[\p{L}\d_]+$/u.test(name) ? name : `"${name.replace(/["\\]/g, "\\$&")}"`;
}

export const vertexPiece = (name: string, label: number): Piece => ({
  expression: `${label + 1}(${asInExpression(name)})`,
  labels: new Map([[name, label]]),
});

export const united = (a: Piece, b: Piece): Piece => ({
  expression: `union(${a.expression}, ${b.expression})`,
  labels: new Map([...a.labels, ...b.labels]),
});

export const joined = ({ expression, labels }: Piece, i: number, j: number): Piece => ({
  expression: `join(${i + 1},${j + 1}, ${expression})`,
  labels,
});

export const renamed = ({ expression, labels }: Piece, from: number, to: number): Piece => ({
  expression: `rename(${from + 1},${to + 1}, ${expression})`,
  labels: new Map(Array.from(labels, ([vertex, label]) => [vertex, label === from ? to : label])),
});

export const pieceOf = (pieces: Pieces, vertex: string): Piece =>
  pieces.find(({ labels }) => labels.has(vertex)) as Piece;

/**
 * Applies a move, and puts the resulting piece last. Labels count from 1 in moves, and from 0 in
 * pieces.
 */
export function afterMove(pieces: Pieces, move: BuildMove): Pieces {
  if (move.kind === "vertex") return [...pieces, vertexPiece(move.vertex, move.label - 1)];
  const piece = pieceOf(pieces, move.vertex);
  const other = move.kind === "union" ? pieceOf(pieces, move.other) : piece;
  const made =
    move.kind === "union"
      ? united(piece, other)
      : (move.kind === "join" ? joined : renamed)(piece, move.i - 1, move.j - 1);
  return [...pieces.filter((each) => each !== piece && each !== other), made];
}

/**
 * The longest prefix of the moves that is valid for these vertices. A move may have become invalid
 * because its vertex was deleted.
 */
export function possibleMoves(
  moves: readonly BuildMove[],
  vertices: readonly string[],
): readonly BuildMove[] {
  let pieces: Pieces = [];
  for (const [at, move] of moves.entries()) {
    const piece: Piece | undefined = pieceOf(pieces, move.vertex);
    const isPossible =
      move.kind === "vertex"
        ? !piece && vertices.includes(move.vertex)
        : move.kind === "union"
          ? piece && ![undefined, piece].includes(pieceOf(pieces, move.other))
          : piece && move.i !== move.j;
    if (!isPossible) return moves.slice(0, at);
    pieces = afterMove(pieces, move);
  }
  return moves;
}

export const piecesAfter = (moves: readonly BuildMove[]): Pieces => moves.reduce(afterMove, []);

/** The edges that the pieces have so far, which the solver lists from their expressions. */
export const edgesOf = (happy: Solver, pieces: Pieces): Pair[] =>
  pieces.flatMap(({ expression }) =>
    (unwrap(happy.listGraph({ graph: { expression } })).edges ?? []).map(([u, v]): Pair => [u, v]),
  );

/** Why the construction can no longer become the target graph, with any number of labels. */
export type DeadEnd =
  | { kind: "extra"; edge: Pair }
  | { kind: "unjoinable"; edge: Pair }
  /**
   * The edge from `wanting` to `to` is missing. Adding it would also join `to` with `twin`, which
   * has the same label as `wanting`, and the target has no such edge.
   */
  | { kind: "inseparable"; wanting: string; twin: string; to: string };

export interface Progress {
  built: Pair[];
  missing: Pair[];
  unused: string[];
  deadEnd: DeadEnd | undefined;
  isDone: boolean;
}

function findDeadEnd(
  target: Listing,
  pieces: Pieces,
  built: Pair[],
  missing: Pair[],
): DeadEnd | undefined {
  const inTarget = edgeTest(target.edges);
  const extra = built.find(([u, v]) => !inTarget(u, v));
  if (extra) return { kind: "extra", edge: extra };
  const twinsOf = (vertex: string): string[] => {
    const piece = pieces.find(({ labels }) => labels.has(vertex));
    return piece ? having(piece, piece.labels.get(vertex) ?? 0) : [vertex];
  };
  const unjoinable = missing.find(([u, v]) => twinsOf(u).includes(v));
  if (unjoinable) return { kind: "unjoinable", edge: unjoinable };
  for (const [wanting, to] of missing.flatMap(([u, v]): Pair[] => [
    [u, v],
    [v, u],
  ])) {
    const twin = twinsOf(wanting).find((each) => !inTarget(each, to));
    if (twin !== undefined) return { kind: "inseparable", wanting, twin, to };
  }
  return undefined;
}

export function progressOf(happy: Solver, target: Listing, pieces: Pieces): Progress {
  const built = edgesOf(happy, pieces);
  const isBuilt = edgeTest(built);
  const missing = target.edges.filter(([u, v]) => !isBuilt(u, v)).map(([u, v]): Pair => [u, v]);
  const unused = target.vertices.filter(
    (vertex) => !pieces.some(({ labels }) => labels.has(vertex)),
  );
  const deadEnd = findDeadEnd(target, pieces, built, missing);
  const isDone = !deadEnd && missing.length === 0 && unused.length === 0 && pieces.length === 1;
  return { built, missing, unused, deadEnd, isDone };
}
