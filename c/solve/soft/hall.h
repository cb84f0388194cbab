// Hall's condition for the backtracking search. Vertices of different colors cannot share an
// uncolored neighbor. So for any set P of uncolored vertices,
//
//   Σ over colors c of max over happy members v of c (lack(v) − |candidates(v) \ P|)  ≤  |P|,
//
// where a negative term counts as 0. P is tried as the candidates of each member that lacks any.
#ifndef HAPPY_SOLVE_SOFT_HALL_H
#define HAPPY_SOLVE_SOFT_HALL_H

#include "solve/soft/domains.h"

// False if the propagated node has no coloring. O(n²), and O(n) more for each spare.
bool meets_hall_condition(Constraints *constraints, const Node *node);

#endif
