// A Source is the graph of a request. The request gives it in one of three forms: an edge list, a
// clique-width expression or intervals. The other forms are computed on demand.
#ifndef HAPPY_STRUCTURE_SOURCE_H
#define HAPPY_STRUCTURE_SOURCE_H

#include "base/names.h"
#include "graph/graph.h"
#include "structure/intervals.h"
#include "structure/width/find_expression.h"

typedef enum { FORM_EDGES, FORM_EXPRESSION, FORM_INTERVALS } Form;

typedef struct {
  Form form;
  int32_t vertex_count;
  int64_t edge_count;
  // A stored edge weight w stands for w / 10^decimals.
  int32_t decimals;
  Names names; // The vertices' names. Empty for solveCompact, whose replies name no vertex.
  // The field for the form that the request gave is set from the start. The functions below compute
  // the other forms and cache them in the context's memory. Releasing a memory mark frees any form
  // cached since that mark, so the caller must then restore the Source to what it was at the mark.
  const Graph *graph;
  const Expression *expression;
  const Intervals *intervals;
} Source;

// Whether source_graph may build an edge list. Records an error and returns false if there are more
// than MAX_EDGES edges.
bool source_can_list(Context *ctx, const Source *source);

// Returns source->graph, the explicit edge and adjacency lists. Builds them first if need be.
// Returns NULL on failure.
const Graph *source_graph(Context *ctx, Source *source);

// Returns the expression that the request gave, or else finds one: by quick heuristics if `watcher`
// is NULL, and otherwise by a search.
const Expression *source_expression(Context *ctx, Source *source, Watcher *watcher);

// Returns the interval model that the request gave, or else finds one. Sets an error and returns
// NULL if the graph is not an interval graph.
const Intervals *source_intervals(Context *ctx, Source *source);

// For each vertex, returns the one color that occurs in its closed neighborhood: NONE if no color
// occurs, and MIXED if several do. Entries of `color` may be NONE. Builds no edge list.
int32_t *source_common_colors(Context *ctx, const Source *source, const int32_t *color);

// These two functions find a coloring's happy vertices, and the total weight of its happy edges.
// They work on the form that the request gave, and build no edge list.
bool source_mark_happy(Context *ctx, const Source *source, const int32_t *color, bool *happy);
bool source_happy_weight(Context *ctx, const Source *source, const int32_t *color, int64_t *weight);

// The weight of all edges.
int64_t source_total_weight(const Source *source);

#endif
