// Decides whether pieces that a user has built can be extended to a clique-width expression for a
// graph, and finds the operations (moves) that do it. A piece is a labeled graph, built by a
// subexpression.
#ifndef HAPPY_STRUCTURE_WIDTH_COMPLETION_H
#define HAPPY_STRUCTURE_WIDTH_COMPLETION_H

#include "structure/expression/expression.h"
#include "structure/width/exact/decider.h"

typedef struct {
  BitGraph target;
  int32_t width;
  // For each vertex: the vertices of its piece, or 0 if it is in none; its label; and the neighbors
  // that it has so far.
  Bits piece[MAX_BITS];
  int32_t label[MAX_BITS];
  Bits built[MAX_BITS];
} Workbench;

// One operation. It names a piece by any of its vertices. A union also uses `other`, a new vertex
// uses the label `i`, and a join or rename uses `i` and `j`.
typedef struct {
  NodeKind kind;
  int32_t vertex, other;
  int32_t i, j;
} Move;

typedef struct {
  Move *moves;
  int64_t count, capacity;
} Moves;

// Carries out a move. `piece` holds the vertices of the piece that results from it.
void apply_move(Workbench *bench, Bits piece, Move move);

// Searches, until the time limit, for moves that complete the pieces in `bench` to `bench->target`.
// If the verdict is POSSIBLE, `moves` holds the moves, and they have been applied to `bench`.
Verdict complete(Context *ctx, Workbench *bench, Moves *moves);

#endif
