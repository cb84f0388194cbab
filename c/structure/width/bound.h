// A proven lower bound on the clique-width. An induced subgraph never needs more labels than the
// whole graph, so a few vertices can serve as the witness.
#ifndef HAPPY_STRUCTURE_WIDTH_BOUND_H
#define HAPPY_STRUCTURE_WIDTH_BOUND_H

#include <assert.h>
#include <stdint.h>

typedef enum {
  SHOWN_BY_SHAPE,  // The graph has a vertex, an edge or an induced path of four vertices.
  SHOWN_BY_CYCLE,  // A chordless cycle of length 7 or more needs 4 labels (Makowsky and Rotics).
  SHOWN_BY_SEARCH, // The exact search found that these vertices need this many labels.
} BoundReason;

typedef struct {
  int32_t labels;
  BoundReason reason;
  // The vertices of a subgraph that needs `labels` labels. The array has room for all vertices of
  // the graph. It is not filled in when `reason` is SHOWN_BY_SHAPE.
  int32_t *vertices;
  int32_t vertex_count;
} Bound;

// Replaces the bound if `labels` is higher. The witness is `count` vertices of a subgraph: those
// listed in `vertices`, or 0 .. count - 1 if `vertices` is NULL. `original` maps the subgraph's
// vertex numbers to those of the whole graph.
static inline void raise_bound(Bound *bound, int32_t labels, BoundReason reason,
                               const int32_t *vertices, int32_t count, const int32_t *original) {
  assert(labels <= count); // No graph needs more labels than it has vertices.
  if (labels <= bound->labels)
    return;
  *bound = (Bound){labels, reason, bound->vertices, count};
  for (int32_t at = 0; at < count; at++)
    bound->vertices[at] = original[vertices ? vertices[at] : at];
}

#endif
