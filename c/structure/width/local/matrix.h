// The adjacency matrix of a graph, with one bit for each entry.
#ifndef HAPPY_STRUCTURE_WIDTH_LOCAL_MATRIX_H
#define HAPPY_STRUCTURE_WIDTH_LOCAL_MATRIX_H

#include "base/memory.h"
#include "structure/width/bit_graph.h"

// The matrix of this many vertices takes 78 MB.
enum { MAX_MATRIX_VERTICES = 25000 };

typedef struct {
  const Graph *graph;
  int32_t words; // The number of 64-bit words in a row.
  Bits *bits;
} Matrix;

static inline Bits *row_of(const Matrix *matrix, int32_t v) {
  return matrix->bits + (ptrdiff_t)v * matrix->words;
}

static inline Bits bit_in(const Bits *row, int32_t v) {
  return (row[v >> 6] >> (v & 63)) & 1;
}

static inline void flip_bit(Bits *row, int32_t v) {
  row[v >> 6] ^= bit(v & 63);
}

static inline bool matrix_open(Context *ctx, const Graph *graph, Matrix *matrix) {
  *matrix = (Matrix){.graph = graph, .words = (graph->vertex_count + 63) / 64};
  matrix->bits = ALLOCATE(ctx, Bits, (int64_t)graph->vertex_count * matrix->words);
  for (int32_t e = 0; matrix->bits && e < graph->edge_count; e++) {
    flip_bit(row_of(matrix, graph->edges[e].u), graph->edges[e].v);
    flip_bit(row_of(matrix, graph->edges[e].v), graph->edges[e].u);
  }
  return matrix->bits != NULL;
}

#endif
