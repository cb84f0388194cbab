#ifndef HAPPY_SOLVE_GENERAL_SEARCH_TREE_H
#define HAPPY_SOLVE_GENERAL_SEARCH_TREE_H

#include "solve/general/search/node.h"

// Bounds a new node, without branching.
void visit(Search *search, Node *node);

// Searches below a visited node, depth first, until it is closed (pruned by its bound) or the
// search must stop.
void descend(Search *search, Node *node);

#endif
