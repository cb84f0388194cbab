// The SAT encoding of an instance. Each vertex has a literal for each color, and one for its
// happiness.
#ifndef HAPPY_SOLVE_SOFT_ENCODING_H
#define HAPPY_SOLVE_SOFT_ENCODING_H

#include "solve/soft/sat.h"

typedef struct {
  SoftSearch *search;
  Sat *sat;
  // For each vertex that is not precolored, its literal for color 0. Its literals for the other
  // colors belong to the SAT variables that follow, in order.
  Literal *first_color;
  Literal *happy; // For each vertex, a literal that can be true only if it is happy.
} Encoding;

// Builds the encoding in O(colors × (n + m)). Returns false if the search must stop.
bool encode(SoftSearch *search, Encoding *encoding);

// Reads a coloring from the last satisfying assignment, and keeps it if it is the best so far.
void offer_found(const Encoding *encoding);

#endif
