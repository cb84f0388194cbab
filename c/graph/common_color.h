// The common color of a set of vertices, some of which may be uncolored. It is NONE if no vertex
// has a color, MIXED if two have different colors, and otherwise the one color that occurs. `blend`
// gives the common color of the union of two sets.
#ifndef HAPPY_GRAPH_COMMON_COLOR_H
#define HAPPY_GRAPH_COMMON_COLOR_H

#include "base/numbers.h"

enum { MIXED = -2 };

static inline int32_t blend(int32_t a, int32_t b) {
  if (a == NONE || a == b)
    return b;
  return b == NONE ? a : MIXED;
}

#endif
