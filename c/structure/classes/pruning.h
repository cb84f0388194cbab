// Pruning sequences. A graph is a cograph exactly when repeatedly removing twins (vertices with the
// same neighbors as another) leaves one vertex. It is distance-hereditary exactly when removing
// twins and pendant vertices (of degree 1) does (Bandelt and Mulder).
#ifndef HAPPY_STRUCTURE_CLASSES_PRUNING_H
#define HAPPY_STRUCTURE_CLASSES_PRUNING_H

#include "graph/graph.h"

typedef enum { FALSE_TWIN, TRUE_TWIN, PENDANT } Relation;

typedef struct {
  int32_t vertex, partner; // The removed vertex, and its twin or only neighbor, which stays.
  Relation relation;
} Removal;

typedef struct {
  Removal *removals;
  int32_t count;
  int32_t twin_count; // The number of removals before the first pendant vertex.
} Pruning;

// Removes twins, and pendant vertices if `pendants_too`, until there are none. Takes expected time
// O(n + m). Neighborhoods are compared by 64-bit hashes, and a collision could give a false pair of
// twins. A clique-width expression built from the result is therefore checked against the graph.
bool prune(Context *ctx, const Graph *graph, bool pendants_too, Pruning *pruning);

// The vertices that remain after the first `count` removals.
int32_t *vertices_left(Context *ctx, const Graph *graph, const Pruning *pruning, int32_t count);

#endif
