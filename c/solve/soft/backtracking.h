// An exact search for graphs of up to 64 vertices. It counts, which clause learning does badly, and
// so closes the dense graphs that the cores leave open.
//
// It asks whether some coloring reaches the present upper bound, by depth-first search with
// constraint propagation (domains.h). A refutation lowers the bound by 1, and a coloring is
// optimal.
#ifndef HAPPY_SOLVE_SOFT_BACKTRACKING_H
#define HAPPY_SOLVE_SOFT_BACKTRACKING_H

#include "solve/soft/search.h"

enum { MOST_BACKTRACKED_VERTICES = 64 };

typedef struct Backtracking Backtracking;

// NULL if memory is short.
Backtracking *backtracking_open(SoftSearch *search);

// Goes on for about `work` steps, from where it last stopped.
void backtracking_advance(Backtracking *backtracking, int64_t work);

#endif
