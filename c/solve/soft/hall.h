// A pruning rule for the backtracking search, in the manner of Hall's marriage condition. An
// uncolored vertex takes only one color, so it cannot help neighbors of two different colors to be
// happy. So for any set P of uncolored vertices,
//
//   Σ over colors c of max over happy v of color c (lack(v) − |candidates(v) \ P|)  ≤  |P|,
//
// where a negative term counts as 0. lack(v) is the number of matching neighbors that v still
// needs, and candidates(v) are its uncolored neighbors that may take its color. The sets tried as P
// are candidates(v), for each colored vertex v that may be happy and has lack(v) > 0.
#ifndef HAPPY_SOLVE_SOFT_HALL_H
#define HAPPY_SOLVE_SOFT_HALL_H

#include "solve/soft/domains.h"

// Returns false if the condition shows that no coloring fits the node. Call propagate_domains on
// the node first. O(n²).
bool meets_hall_condition(Constraints *constraints, const Node *node);

#endif
