// Records the clique-width dynamic program in the task's ledger (see ledger/ledger.h). Each node of
// the expression is one step.
#ifndef HAPPY_SOLVE_CLIQUE_WIDTH_RECORD_H
#define HAPPY_SOLVE_CLIQUE_WIDTH_RECORD_H

#include "solve/clique_width/live_labels.h"
#include "solve/clique_width/rules.h"
#include "solve/clique_width/table.h"

// The state and gain that result from a vertex's option, or from rows of the operands. The state is
// NONE if the result is infeasible.
typedef struct {
  int32_t state;
  int64_t gain;
} Outcome;

bool record_option(const Rules *rules, int32_t vertex, int32_t option, Outcome outcome);

// `rows.right` is used only at a union.
bool record_rows(const Rules *rules, const ExpressionNode *node, Origin rows, Outcome outcome);

bool record_table(const Rules *rules, const LiveLabels *live, int32_t node, const Table *table);

#endif
