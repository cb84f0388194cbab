#ifndef HAPPY_STRUCTURE_CLASSES_CHORDAL_H
#define HAPPY_STRUCTURE_CLASSES_CHORDAL_H

#include "structure/classes/classes.h"

// Lexicographic breadth-first search (Lex-BFS; Rose, Tarjan and Lueker, 1976). The graph is chordal
// exactly when, in this order, every vertex's earlier neighbors form a clique. The search stops at
// the first vertex for which they do not.
typedef struct {
  int32_t *order, *position;
  // For each vertex, the last of its neighbors that precede it in `order`, or NONE.
  int32_t *parent;
  int32_t *earlier_count; // The number of earlier neighbors.
  int32_t culprit;        // The vertex at which the search stopped, or NONE.
  // An earlier neighbor of the culprit that is not adjacent to the culprit's parent.
  int32_t stranger;
} LexOrder;

bool search_lexicographically(Context *ctx, const Graph *graph, LexOrder *lex);

// Finds an induced cycle of four or more vertices through lex->culprit, which must not be NONE.
bool find_hole(Context *ctx, const Graph *graph, const LexOrder *lex, Witness *witness);

#endif
