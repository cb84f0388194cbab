// The instance as constraints: a literal for each color of each vertex, and one for its happiness.
#ifndef HAPPY_SOLVE_SOFT_ENCODING_H
#define HAPPY_SOLVE_SOFT_ENCODING_H

#include "solve/soft/sat.h"

typedef struct {
  SoftSearch *search;
  Sat *sat;
  Literal *first_color; // A free vertex's colors are consecutive variables.
  Literal *happy;       // For each vertex, a literal that can be true only if it is happy.
} Encoding;

// O(colors × (n + m)). False if the search must stop.
bool encode(SoftSearch *search, Encoding *encoding);

// Reads a coloring from the last satisfying assignment, and keeps it if it is the best so far.
void offer_found(const Encoding *encoding);

#endif
