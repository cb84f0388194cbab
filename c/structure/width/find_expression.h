// Finds a clique-width expression with few labels for a graph, and a proven lower bound on its
// clique-width. docs/clique-width.md describes the stages.
#ifndef HAPPY_STRUCTURE_WIDTH_FIND_EXPRESSION_H
#define HAPPY_STRUCTURE_WIDTH_FIND_EXPRESSION_H

#include "structure/classes/pruning.h"
#include "structure/expression/expression.h"
#include "structure/width/bound.h"

typedef enum {
  SEARCH_ENDED, // The width is proven, or there is nothing more to try.
  NOT_FINISHED, // More time might do better.
  OUT_OF_MEMORY,
} Ending;

typedef struct {
  Expression expression; // The narrowest expression found, checked to build exactly the graph.
  Bound bound;
  Ending ending;
} Width;

// Receives progress reports from a search, and sets its budgets.
typedef struct Watcher {
  double time_share; // The fraction of the call's time limit that the search may use.
  // The search begins no new round after this many units of work (see effort.h).
  int64_t patience;
  // Between rounds, if the width or the bound has improved, `due` is asked whether to call
  // `report`. The Width that is reported is freed when `report` returns.
  bool (*due)(struct Watcher *self);
  void (*report)(struct Watcher *self, const Width *width);
} Watcher;

// `pruning` must be the result of prune() on `graph`, with the removal of pendant (degree 1)
// vertices turned on. `given` is an expression that is known already, or NULL. `given` is the
// result unless an expression with fewer labels is found.
//
// If `watcher` is NULL, this makes only a few passes over the graph. They find the exact
// clique-width of distance-hereditary graphs, and of graphs with up to 13 vertices once twins are
// removed. With a watcher, a longer search follows. The first pass ignores the time limit, so there
// is always an expression.
bool find_expression(Context *ctx, const Graph *graph, const Pruning *pruning,
                     const Expression *given, Watcher *watcher, Width *width);

#endif
