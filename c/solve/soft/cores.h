// Bounds from cores, as in the MaxSAT algorithm OLL (Andres and others; Morgado and others).
//
// A wish is a literal that costs one happy vertex if it is false. At first each vertex's happiness
// is one. A core is a set of wishes that cannot all hold, and so proves a loss of one. Its wishes
// give way to the single wish that at most one of them fails. When all wishes can hold, the bound
// is met.
#ifndef HAPPY_SOLVE_SOFT_CORES_H
#define HAPPY_SOLVE_SOFT_CORES_H

#include "solve/soft/search.h"

typedef struct Cores Cores;

// NULL if the search must stop.
Cores *cores_open(SoftSearch *search);

// Goes on for about so much work. Returns whether it found a core.
bool cores_advance(Cores *cores, int64_t work);

#endif
