// A spectral bound, as in the expander mixing lemma. In a graph with a small second eigenvalue,
// only a large color class can keep most of its edges inside.
//
// Let V be the sum of all degrees, and λ at least the second eigenvalue of the normalized adjacency
// matrix. Take a color class whose degrees sum to x (its volume). At most x(λ + (1 − λ)x/V) of its
// x edge ends lead back into the class, while a happy vertex needs a share ρ of its edges to stay
// inside its class. So if λ < ρ, a small class must have unhappy vertices, and only a few classes
// can be large. Leaving a color without a happy vertex has a cost too: all its precolored vertices
// are then unhappy.
#ifndef HAPPY_SOLVE_SOFT_MIXING_H
#define HAPPY_SOLVE_SOFT_MIXING_H

#include "solve/soft/search.h"

// Lowers the search's upper bound if the spectral bound is better. Only in that case does it verify
// the estimated eigenvalue, which takes O(n³).
void bound_by_mixing(SoftSearch *search);

#endif
