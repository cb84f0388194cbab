// Binary labeling by a graph cut. Each vertex chooses the source side or the sink side, and a group
// (hyperedge) is happy, and its weight counts, when all its members are on one side that it allows.
// One minimum cut finds the best choice. Both α-expansion moves and isolating cuts are problems of
// this form.
#ifndef HAPPY_SOLVE_GENERAL_MODEL_CHOICE_H
#define HAPPY_SOLVE_GENERAL_MODEL_CHOICE_H

#include "graph/flow.h"
#include "solve/general/model/model.h"

typedef struct {
  Network network;  // The flow network. Its first nodes are the model's vertices.
  int32_t *members; // Where the caller lists the members of the next group.
  bool *on_sink_side;
} Choice;

// Allocates a network that is large enough for each group of the model to be added once.
bool choice_open(Context *ctx, Choice *choice, const Model *model);

typedef struct {
  bool at_source, at_sink;
} Earns;

// Adds a group that consists of the first `count` vertices in choice->members. `earns` says on
// which sides of the cut the group can be happy.
void choice_add(Choice *choice, int32_t count, int64_t weight, Earns earns);

// Finds the best choice with the fewest vertices on the sink side, and marks those vertices in
// `on_sink_side`. Returns false on failure. If time runs out, it also returns false, but sets no
// error.
static inline bool choice_make(Context *ctx, Choice *choice) {
  return !ctx->expired && network_cut(ctx, &choice->network, choice->on_sink_side);
}

#endif
