// Records the treewidth dynamic program in the task's ledger (see ledger/ledger.h): one step for
// each bag, and a last step that adds up the components.
#ifndef HAPPY_SOLVE_TREEWIDTH_RECORD_H
#define HAPPY_SOLVE_TREEWIDTH_RECORD_H

#include "solve/treewidth/buckets.h"
#include "solve/treewidth/pairwise.h"

bool record_bag(const Pairwise *terms, const Decomposition *d, const Scope *bag,
                const int64_t *table);

// Records the last step. Its one line adds up the components, and picks the colors of the vertices
// that have no variable.
bool record_sum(const Pairwise *terms, const Decomposition *d);

#endif
