// Coarsening, as in multilevel graph algorithms: repeatedly deletes a vertex that is nearly a twin
// of another, meaning that their neighborhoods differ little. What is left keeps most of the
// clique-width, and a deleted vertex belongs near its near-twin in an expression.
#ifndef HAPPY_STRUCTURE_WIDTH_LOCAL_THINNING_H
#define HAPPY_STRUCTURE_WIDTH_LOCAL_THINNING_H

#include "structure/width/effort.h"
#include "structure/width/local/matrix.h"

// The caller gives both arrays room for every vertex.
typedef struct {
  int32_t *order; // The vertices in reverse order of deletion.
  // For each vertex but order[0]: its near-twin, which is earlier in the order.
  int32_t *twin;
} Thinning;

// `random` breaks ties. Returns false if the time ran out.
bool thin_out(Effort *effort, const Matrix *matrix, uint64_t *random, Thinning *thinning);

#endif
