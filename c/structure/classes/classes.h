// Certifying recognition of graph classes. A "yes" comes with a model of the graph, and a "no" with
// a witness: a forbidden induced subgraph, or an asteroidal triple.
#ifndef HAPPY_STRUCTURE_CLASSES_CLASSES_H
#define HAPPY_STRUCTURE_CLASSES_CLASSES_H

#include "graph/graph.h"
#include "structure/intervals.h"

typedef struct {
  const char *kind;  // The kind of obstruction found, or NULL if the graph is in the class.
  int32_t *vertices; // The obstruction's vertices; those of a path or a cycle come in order.
  int32_t count;
} Witness;

// For a threshold graph, `order` gets the vertices so that each is adjacent to all before it
// (`dominating`) or to none. Otherwise the witness is an induced P4, C4 or 2K2.
bool recognize_threshold(Context *ctx, const Graph *graph, int32_t *order, bool *dominating,
                         Witness *witness);

// Sets `is_interval`. For an interval graph it also sets `model`, unless that is NULL.
// O((n + m) log n).
bool recognize_interval(Context *ctx, const Graph *graph, bool *is_interval, Intervals *model);

// Each function below finds a witness against the class in its name. The graph must be outside that
// class. The witness's kind is "P4" for cographs; "hole", "house", "gem" or "domino" for
// distance-hereditary graphs; and "hole" or "asteroidal-triple" for interval graphs.
bool find_cograph_witness(Context *ctx, const Graph *graph, Witness *witness);
bool find_distance_hereditary_witness(Context *ctx, const Graph *graph, Witness *witness);
bool find_interval_witness(Context *ctx, const Graph *graph, Witness *witness);

#endif
