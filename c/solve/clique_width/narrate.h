// The trace of the clique-width algorithm: one step for each node of the expression.
#ifndef HAPPY_SOLVE_CLIQUE_WIDTH_NARRATE_H
#define HAPPY_SOLVE_CLIQUE_WIDTH_NARRATE_H

#include "solve/clique_width/live_labels.h"
#include "solve/clique_width/rules.h"
#include "solve/clique_width/table.h"

// Writes the trace step of a node. `label` holds each vertex's label so far, and is updated.
// `tried` is how many rows, or pairs of rows, were considered, and `rejected` is how many of those
// were infeasible.
void narrate_node(const Rules *rules, const LiveLabels *live, int32_t node, const Table *table,
                  int64_t tried, int64_t rejected, int32_t *label);

#endif
