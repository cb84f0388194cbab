// Graphs of up to 64 vertices, with each set of vertices as a 64-bit mask.
#ifndef HAPPY_STRUCTURE_WIDTH_BIT_GRAPH_H
#define HAPPY_STRUCTURE_WIDTH_BIT_GRAPH_H

#include "graph/graph.h"

enum { MAX_BITS = 64 };
typedef uint64_t Bits;

typedef struct {
  Bits all;
  Bits neighbors[MAX_BITS];
} BitGraph;

// Disjoint sets of vertices.
typedef struct {
  int32_t count;
  Bits sets[MAX_BITS];
} Blocks;

static inline Bits bit(int32_t v) {
  return 1ULL << v;
}

static inline int32_t lowest(Bits set) {
  return __builtin_ctzll(set);
}

static inline Bits lowest_bit(Bits set) {
  return set & (0 - set);
}

static inline int32_t size_of(Bits set) {
  return __builtin_popcountll(set);
}

static inline bool is_subset(Bits set, Bits of) {
  return (set & ~of) == 0;
}

BitGraph bit_graph_of(const Graph *graph);

// Whether the graph is far from both empty and complete. For each vertex, count its neighbors or
// its non-neighbors, whichever are fewer. The mean count must be at least (n - 1) / 5.
bool is_dense(const BitGraph *graph);

static inline Bits neighbors_of_any(const BitGraph *graph, Bits set) {
  Bits neighbors = 0;
  for (; set; set &= set - 1)
    neighbors |= graph->neighbors[lowest(set)];
  return neighbors;
}

// The vertices that are adjacent to every vertex of the set. For the empty set, that is all of
// them.
static inline Bits neighbors_of_all(const BitGraph *graph, Bits set) {
  Bits neighbors = graph->all;
  for (; set; set &= set - 1)
    neighbors &= graph->neighbors[lowest(set)];
  return neighbors;
}

// The index of the first of the sets in `blocks` that intersects `set`, or their count if none
// does.
static inline int32_t block_meeting(const Blocks *blocks, Bits set) {
  int32_t at = 0;
  while (at < blocks->count && !(blocks->sets[at] & set))
    at++;
  return at;
}

// Groups the vertices of `part` by their neighbors outside `part`, and writes the groups to
// `classes`. Unless `apart` is NULL, vertices in different sets of `apart` go to different groups
// too. The groups come in the order of their lowest vertices.
void find_classes(const BitGraph *graph, Bits part, const Blocks *apart, Blocks *classes);

#endif
