// The second largest eigenvalue of the normalized adjacency matrix.
#ifndef HAPPY_SOLVE_SOFT_SPECTRUM_H
#define HAPPY_SOLVE_SOFT_SPECTRUM_H

#include "solve/soft/search.h"

// A guess from below, by the Lanczos method. It proves nothing. O(n + m) for each of 80 steps.
double guess_second_eigenvalue(SoftSearch *search);

// True only if the eigenvalue is certainly below `limit`, which is from 0 to 1. O(n³).
bool is_second_eigenvalue_below(SoftSearch *search, double limit);

// The proof's allowance for rounding holds up to here.
enum { MOST_SPECTRUM_VERTICES = 4000 };

#endif
