// An outline is the summary of a part (set of vertices) that the local search works with: the
// part's classes (its vertices grouped by their neighbors outside it), and which of them are
// completely joined to each other. The time to unite two outlines depends on their numbers of
// classes, and not of vertices.
#ifndef HAPPY_STRUCTURE_WIDTH_LOCAL_OUTLINE_H
#define HAPPY_STRUCTURE_WIDTH_LOCAL_OUTLINE_H

#include "structure/width/local/matrix.h"
#include "structure/width/plan.h"

typedef struct {
  uint64_t keys;    // A hash of the class: the sum of its vertices' random keys.
  uint64_t outside; // The sum of the keys of its neighbors outside the part.
  Bits joined;      // The part's classes that are completely joined to this class.
  int32_t vertex;   // Any one vertex of the class, to stand for it.
} OutlineClass;

typedef struct {
  int32_t count;
  OutlineClass *classes;
} Outline;

enum { TOO_WIDE = MAX_BITS + 1 };

// Returns the number of labels needed to unite the parts that `a` and `b` summarize. To save
// labels, it greedily picks pairs of classes, one from each part, to share a label. Writes the
// union's outline to `united`, and a SHARE instruction for each pair to `plan`; either may be NULL.
// Returns TOO_WIDE, and writes nothing, if the union needs more than `most` labels or the parts
// have more than 64 classes together.
int32_t unite_outlines(const Matrix *matrix, const Outline *a, const Outline *b, int32_t most,
                       Outline *united, Plan *plan);

#endif
