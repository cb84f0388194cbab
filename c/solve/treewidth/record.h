// Records the treewidth dynamic program in the task's ledger (see ledger/ledger.h): one step for
// each bag, and a last step that adds up the components.
#ifndef HAPPY_SOLVE_TREEWIDTH_RECORD_H
#define HAPPY_SOLVE_TREEWIDTH_RECORD_H

#include "solve/treewidth/buckets.h"
#include "solve/treewidth/pairwise.h"

bool record_bag(const Pairwise *terms, const Decomposition *d, const Scope *bag,
                const int64_t *table);

// Records the last step, which has a single transition. That transition adds up the values of the
// connected components, and colors the vertices that have no variable (see pairwise.h).
bool record_sum(const Pairwise *terms, const Decomposition *d);

#endif
