// Finds a narrow expression for a graph, and a proven bound on how narrow one can be.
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
  Expression expression; // It has been compared with the graph.
  Bound bound;
  Ending ending;
} Width;

// Follows a search, and may end it early.
typedef struct Watcher {
  double time_share; // Of the call's limit.
  int64_t patience;  // The search ends after the round that brings its work to this.
  // Between rounds, if there is news, `due` is asked whether to report it. The width that is
  // reported does not outlive the report.
  bool (*due)(struct Watcher *self);
  void (*report)(struct Watcher *self, const Width *width);
} Watcher;

// `pruning` is with pendant vertices. `given` may be NULL, and is kept unless it is beaten.
//
// With no watcher this takes a few passes over the graph, which find the least width of
// distance-hereditary graphs and of those with up to 13 vertices besides twins. With one, it goes
// on to search. The first pass is always finished, so the time limit causes no failure.
bool find_expression(Context *ctx, const Graph *graph, const Pruning *pruning,
                     const Expression *given, Watcher *watcher, Width *width);

#endif
