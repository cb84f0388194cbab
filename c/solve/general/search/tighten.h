#ifndef HAPPY_SOLVE_GENERAL_SEARCH_TIGHTEN_H
#define HAPPY_SOLVE_GENERAL_SEARCH_TIGHTEN_H

#include "solve/general/search/node.h"

// Lowers the node's bound by iterating on its relaxation, and rounds the fractional solution to
// colorings on the way. Stops when the node is closed (pruned by its bound), or when more steps are
// unlikely to close it. Unless the node is closed or the search must stop, node->exact and
// node->level are then up to date.
void tighten(Search *search, Node *node);

#endif
