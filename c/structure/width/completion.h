// Whether pieces that someone has built can still be made into a graph, and by which moves.
#ifndef HAPPY_STRUCTURE_WIDTH_COMPLETION_H
#define HAPPY_STRUCTURE_WIDTH_COMPLETION_H

#include "structure/expression/expression.h"
#include "structure/width/exact/decider.h"

typedef struct {
  BitGraph target;
  int32_t width;
  // For each vertex: its piece, or 0 if it is in none; its label there; the neighbors it has so
  // far.
  Bits piece[MAX_BITS];
  int32_t label[MAX_BITS];
  Bits built[MAX_BITS];
} Workbench;

// A piece is named by any of its vertices. Only a union has `other`, and a vertex has only `i`.
typedef struct {
  NodeKind kind;
  int32_t vertex, other;
  int32_t i, j;
} Move;

typedef struct {
  Move *moves;
  int64_t count, capacity;
} Moves;

// `piece` is the one that the move ends with.
void apply_move(Workbench *bench, Bits piece, Move move);

// Searches until the time limit. If the verdict is POSSIBLE, sets the moves, which have been played
// through on the workbench.
Verdict complete(Context *ctx, Workbench *bench, Moves *moves);

#endif
