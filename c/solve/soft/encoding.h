// The instance as constraints: a literal for each color of each vertex, and one for its happiness.
#ifndef HAPPY_SOLVE_SOFT_ENCODING_H
#define HAPPY_SOLVE_SOFT_ENCODING_H

#include "solve/soft/sat.h"

typedef struct {
  SoftSearch *search;
  Sat *sat;
  Literal *first_color; // A free vertex's colors are consecutive variables.
  Literal *happy;       // If one is true its vertex is happy, and it can be true whenever that is.
} Encoding;

// O(colors × (n + m)). False if the search must stop.
bool encode(SoftSearch *search, Encoding *encoding);

// Offers the coloring of the values that were last found.
void offer_found(const Encoding *encoding);

#endif
