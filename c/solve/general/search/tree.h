#ifndef HAPPY_SOLVE_GENERAL_SEARCH_TREE_H
#define HAPPY_SOLVE_GENERAL_SEARCH_TREE_H

#include "solve/general/search/node.h"

// Computes an upper bound for a new node, and looks for good colorings, without branching.
void visit(Search *search, Node *node);

// Call this after visit(). Searches below the node, depth first, until the node is closed (pruned
// by its bound) or the search must stop.
void descend(Search *search, Node *node);

#endif
