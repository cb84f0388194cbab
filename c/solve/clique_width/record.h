// Records the clique-width dynamic program in the task's ledger (see ledger/ledger.h). Each node of
// the expression is one step.
#ifndef HAPPY_SOLVE_CLIQUE_WIDTH_RECORD_H
#define HAPPY_SOLVE_CLIQUE_WIDTH_RECORD_H

#include "solve/clique_width/live_labels.h"
#include "solve/clique_width/rules.h"
#include "solve/clique_width/table.h"

// The result of one transition: the state that it leads to, and the value that it adds. A
// transition starts from a vertex's choice of color (an "option" in rules.h), or from rows of the
// operands' tables. `state` is NONE if the transition is infeasible.
typedef struct {
  int32_t state;
  int64_t gain;
} Outcome;

bool record_option(const Rules *rules, int32_t vertex, int32_t option, Outcome outcome);

// Records the transition that applies `node` to row `rows.left` of its left operand's table. At a
// union, the transition also uses row `rows.right` of the right operand's table.
bool record_rows(const Rules *rules, const ExpressionNode *node, Origin rows, Outcome outcome);

bool record_table(const Rules *rules, const LiveLabels *live, int32_t node, const Table *table);

#endif
