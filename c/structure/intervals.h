// An interval model with its 2n endpoints ranked 0 .. 2n - 1. At equal coordinates starts come
// before ends, so that closed intervals that touch are adjacent.
#ifndef HAPPY_STRUCTURE_INTERVALS_H
#define HAPPY_STRUCTURE_INTERVALS_H

#include "graph/graph.h"

typedef struct {
  int32_t vertex_count;
  int32_t *left, *right; // The ranks of each vertex's ends.
  // For each rank, the endpoint there: v for the start of vertex v's interval, and the negative
  // number ~v for its end.
  int32_t *event;
  int64_t edge_count;
} Intervals;

// `coordinate` holds the n left ends and then the n right ends.
bool intervals_rank(Context *ctx, Intervals *intervals, const double *coordinate, int32_t n);

// Writes the graph's edges to `edges`, which must have room for intervals->edge_count of them.
bool intervals_list_edges(Context *ctx, const Intervals *intervals, Edge *edges);

// For each vertex, the color common to its closed neighborhood. See graph/common_color.h.
void intervals_common_colors(const Intervals *intervals, const int32_t *color, int32_t *common);

// For each vertex, how many of its neighbors have its color and how many have not.
bool intervals_count_neighbors(Context *ctx, const Intervals *intervals, const int32_t *color,
                               int32_t *alike, int32_t *unlike);

#endif
