// Estimates the time of the dynamic program on an expression. The estimate also limits how long it
// is worth searching for a narrower expression.
#ifndef HAPPY_SOLVE_CLIQUE_WIDTH_COST_H
#define HAPPY_SOLVE_CLIQUE_WIDTH_COST_H

#include "solve/clique_width/rules.h"

// Returns a rough overestimate of the time to fill all tables, in nanoseconds. Stops adding once
// the sum reaches `enough`. Returns infinity if time runs out, or if follow_labels (live_labels.h)
// fails because a state would have too many labels. In the second case an error is set.
double cost_of_tables(Context *ctx, const Rules *rules, const Expression *expression,
                      double enough);

// Returns the clique-width expression that the task already has. If it has none, searches for up to
// half of the time limit and returns the best expression found.
const Expression *search_for_expression(Context *ctx, const Rules *rules);

#endif
