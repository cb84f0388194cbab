// The second largest eigenvalue of the normalized adjacency matrix.
#ifndef HAPPY_SOLVE_SOFT_SPECTRUM_H
#define HAPPY_SOLVE_SOFT_SPECTRUM_H

#include "solve/soft/search.h"

// Estimates the second eigenvalue from below, by up to 80 steps of the Lanczos method. Each step
// takes O(n + m). The result is not a proven bound.
double guess_second_eigenvalue(SoftSearch *search);

// True only if the eigenvalue is certainly below `limit`, which is from 0 to 1. O(n³).
bool is_second_eigenvalue_below(SoftSearch *search, double limit);

// The rounding margin in is_second_eigenvalue_below is valid for up to this many vertices.
enum { MOST_SPECTRUM_VERTICES = 4000 };

#endif
