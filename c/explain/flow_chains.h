#ifndef HAPPY_EXPLAIN_FLOW_CHAINS_H
#define HAPPY_EXPLAIN_FLOW_CHAINS_H

#include "explain/packing.h"

// For two colors: decomposes a maximum flow from one color to the other into paths, and fills
// `packing` with those paths, which packing.h calls chains. By the max-flow min-cut theorem the
// paths prove the optimum, unless time runs out.
bool pack_flow_chains(const Ground *ground, Packing *packing);

#endif
