// Estimates the time of the dynamic program on an expression. The estimate also limits how long it
// is worth searching for a narrower expression.
#ifndef HAPPY_SOLVE_CLIQUE_WIDTH_COST_H
#define HAPPY_SOLVE_CLIQUE_WIDTH_COST_H

#include "solve/clique_width/rules.h"

// Returns a rough overestimate in nanoseconds, and stops adding once it reaches `enough`. Returns
// infinity, perhaps with an error, if too many labels are live or the time runs out.
double cost_of_tables(Context *ctx, const Rules *rules, const Expression *expression,
                      double enough);

// The task's own expression, or else the best that a search finds in up to half of the time limit.
const Expression *search_for_expression(Context *ctx, const Rules *rules);

#endif
