// All that the local search knows of a part: its classes, and how they see each other. Uniting two
// outlines costs nothing that depends on the size of the parts.
#ifndef HAPPY_STRUCTURE_WIDTH_LOCAL_OUTLINE_H
#define HAPPY_STRUCTURE_WIDTH_LOCAL_OUTLINE_H

#include "structure/width/local/matrix.h"
#include "structure/width/plan.h"

typedef struct {
  uint64_t keys;    // The sum of its vertices' random keys.
  uint64_t outside; // The same for its neighbors outside the part.
  Bits joined;      // The classes of the part that it has every edge to.
  int32_t vertex;   // Any one.
} OutlineClass;

typedef struct {
  int32_t count;
  OutlineClass *classes;
} Outline;

enum { TOO_WIDE = MAX_BITS + 1 };

// Returns the labels that the union takes, pairing whole classes greedily. Sets `united` unless it
// is NULL, and adds the pairs to `plan` unless that is NULL. Returns TOO_WIDE, and sets nothing, if
// there are more than `most` labels or more than 64 classes to pair.
int32_t unite_outlines(const Matrix *matrix, const Outline *a, const Outline *b, int32_t most,
                       Outline *united, Plan *plan);

#endif
