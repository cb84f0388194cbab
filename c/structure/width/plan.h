// A plan is the order in which parts of the graph are united. After each union, every edge between
// the two parts is added, and vertices with the same neighbors outside get one label. Such vertices
// form a class. This always gives an expression, but the narrowest may have to keep a class split.
#ifndef HAPPY_STRUCTURE_WIDTH_PLAN_H
#define HAPPY_STRUCTURE_WIDTH_PLAN_H

#include "base/list.h"
#include "graph/graph.h"

typedef struct {
  List unions; // Pairs: a vertex of each part. There are n - 1 in a whole plan.
  // Triples, in order: the number of a union, and a vertex from each part whose classes have one
  // label in it. Classes that the union adds no edge to share a label without being listed.
  List sharing;
} Plan;

// The planners add the unions of a core, a subgraph whose vertices are `original` in the graph.

// Grows one part in breadth-first order from `start`, lower degrees first (Cuthill and McKee). From
// a corner of an n × n grid this takes n + 2 labels. Sets `start` to the vertex reached last.
bool plan_by_layers(Context *ctx, const Graph *core, const int32_t *original, int32_t *start,
                    Plan *plan);

// Follows an elimination order, which suits graphs that are like trees. Leaves the plan short if
// the order is too wide.
bool plan_by_elimination(Context *ctx, const Graph *core, const int32_t *original, Plan *plan);

// Grows one part from `start`, always by the vertex that leaves the fewest classes.
enum { MAX_GREEDY_CORE = 64 };
bool plan_greedily(Context *ctx, const Graph *core, const int32_t *original, int32_t start,
                   Plan *plan);

// Finds a plan of at most `width` labels if whole classes allow one, or leaves the plan short.
enum { MAX_EXACT_CORE = 13 };
bool plan_exactly(Context *ctx, const Graph *core, const int32_t *original, int32_t width,
                  Plan *plan);

#endif
