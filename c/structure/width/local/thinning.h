// Thins a graph out, always deleting a vertex that is nearly the twin of another. What is left
// keeps most of the width, and a deleted vertex belongs near its twin in an expression.
#ifndef HAPPY_STRUCTURE_WIDTH_LOCAL_THINNING_H
#define HAPPY_STRUCTURE_WIDTH_LOCAL_THINNING_H

#include "structure/width/effort.h"
#include "structure/width/local/matrix.h"

// The caller gives both arrays room for every vertex.
typedef struct {
  int32_t *order; // The last to go come first.
  int32_t *twin;  // For each vertex but the first: one that is earlier in the order.
} Thinning;

// `random` breaks ties. False if the time ran out.
bool thin_out(Effort *effort, const Matrix *matrix, uint64_t *random, Thinning *thinning);

#endif
