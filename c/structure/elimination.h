// A tree decomposition as an elimination order: removing a vertex makes a clique of its neighbors,
// and the vertex with those neighbors is a bag.
#ifndef HAPPY_STRUCTURE_ELIMINATION_H
#define HAPPY_STRUCTURE_ELIMINATION_H

#include "graph/graph.h"

typedef struct {
  // Whether all vertices were eliminated. If not, `width` or `entries` is past its limit, and the
  // other fields are unset.
  bool complete;
  int32_t width;
  double entries;
  int32_t *order, *position;
  // The neighbors that order[i] had when it was eliminated:
  // later[start[i]] .. later[start[i + 1] - 1], in elimination order.
  int32_t *start, *later;
} Elimination;

// The limits past which `eliminate` gives up.
typedef struct {
  int32_t max_width;
  // For each vertex, how many states it can have in a dynamic program over the bags. A bag's table
  // has an entry for each combination of its vertices' states. If `states` is NULL, entries are not
  // counted.
  const int32_t *states;
  double max_entries; // The most entries allowed in all bags together.
} EliminationLimits;

// The minimum-degree heuristic: always eliminates a vertex of least degree. Gives up past a limit.
// O(m + n max_width²).
bool eliminate(Context *ctx, const Graph *graph, EliminationLimits limits, Elimination *out);

#endif
