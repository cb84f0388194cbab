// The linear program for a fractional packing of obstacles. An obstacle o is a set of groups
// (hyperedges), of which at least loses[o] must be unhappy. t[o] is how often obstacle o is
// counted, and room[g] is the capacity of group g:
//
//   maximize    Σ_o loses[o] t[o]
//   subject to  Σ_{o ∋ g} t[o] ≤ room[g]    for each group g
//               t ≥ 0
//
// The dual variable of group g is price[g]. The LP is solved in floating point, so it only suggests
// a packing; verify_packing proves it.
#ifndef HAPPY_EXPLAIN_SIMPLEX_H
#define HAPPY_EXPLAIN_SIMPLEX_H

#include "explain/cheapest.h"

typedef struct {
  Finder finder;
  int32_t rows; // The number of rows of the LP, one for each group.
  // For each row, `basic` is the index in `finder.pool` of the obstacle that is basic there, or
  // NONE if a slack variable is. `amount` is the value of the row's basic variable.
  int32_t *basic;
  double *amount;
  double *inverse; // The inverse of the basis, as a dense matrix.
  double *price, *toll, *cost, *direction;
  // The work done and the most allowed. Both are counted in steps, not time, so that results are
  // reproducible.
  int64_t work, work_limit;
} Simplex;

bool simplex_open(const Ground *ground, Simplex *simplex, int64_t work_limit);

// Perturbs the objective: each use of a group costs a tiny toll, so that of equally good packings
// the one with the shortest obstacles wins. The seed varies the tolls, and so breaks the remaining
// ties differently.
void simplex_set_tolls(Simplex *simplex, uint64_t seed);

// Solves the LP, sets `basic` and `amount`, and returns the objective without tolls. The solution
// is optimal unless time or the work limit runs out.
double simplex_solve(Simplex *simplex, const int64_t *room, bool with_trees);

bool simplex_is_spent(const Simplex *simplex);

#endif
