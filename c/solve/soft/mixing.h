// A spectral bound, as in the expander mixing lemma. In a graph with a small second eigenvalue,
// only a large color class can keep most of its edges inside.
//
// Let V be the sum of all degrees, and λ at least the second eigenvalue of the normalized adjacency
// matrix. A class whose degrees sum to x (its volume) keeps at most x(λ + (1 − λ)x/V) of them
// inside, and a happy vertex keeps a share ρ. That limits how many colors can have a happy vertex.
// The precolored vertices of all other colors are unhappy.
#ifndef HAPPY_SOLVE_SOFT_MIXING_H
#define HAPPY_SOLVE_SOFT_MIXING_H

#include "solve/soft/search.h"

// Lowers the bound if it can. The eigenvalue is verified only if it would help, in O(n³).
void bound_by_mixing(SoftSearch *search);

#endif
