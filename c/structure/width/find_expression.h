#ifndef HAPPY_STRUCTURE_WIDTH_FIND_EXPRESSION_H
#define HAPPY_STRUCTURE_WIDTH_FIND_EXPRESSION_H

#include "structure/classes/pruning.h"
#include "structure/expression/expression.h"

// Finds a narrow expression and checks that it gives the graph. `pruning` is with pendant vertices.
// Sets `least_width` to a proven lower bound on the clique-width, which the expression meets for
// distance-hereditary graphs.
bool find_expression(Context *ctx, const Graph *graph, const Pruning *pruning,
                     Expression *expression, int32_t *least_width);

#endif
