// An exact search for graphs of up to 64 vertices. It prunes by counting arguments, which clause
// learning handles badly. These arguments let it solve dense graphs that the SAT-based search in
// cores.h cannot.
//
// It asks whether some coloring reaches the present upper bound, by depth-first search with
// constraint propagation (domains.h). If one does, that coloring is optimal. If none does, the
// bound falls by 1 and the search starts again.
#ifndef HAPPY_SOLVE_SOFT_BACKTRACKING_H
#define HAPPY_SOLVE_SOFT_BACKTRACKING_H

#include "solve/soft/search.h"

enum { MOST_BACKTRACKED_VERTICES = 64 };

typedef struct Backtracking Backtracking;

// Sets up the search. Returns NULL if memory runs out.
Backtracking *backtracking_open(SoftSearch *search);

// Resumes the search where it last stopped, for about `work` steps.
void backtracking_advance(Backtracking *backtracking, int64_t work);

#endif
