// Core-guided MaxSAT, by the algorithm OLL (Andres and others; Morgado and others).
//
// A soft literal costs one happy vertex if it is false. At first there is one for each vertex's
// happiness. A core is a set of soft literals that cannot all be true, so each core lowers the
// upper bound by 1. Its literals are then replaced by one new soft literal: "at most one of them is
// false". Once all soft literals can be true together, the satisfying assignment is an optimal
// coloring.
#ifndef HAPPY_SOLVE_SOFT_CORES_H
#define HAPPY_SOLVE_SOFT_CORES_H

#include "solve/soft/search.h"

typedef struct Cores Cores;

// Returns NULL if the search must stop.
Cores *cores_open(SoftSearch *search);

// Searches for about `work` more steps. Returns whether it found a core.
bool cores_advance(Cores *cores, int64_t work);

#endif
