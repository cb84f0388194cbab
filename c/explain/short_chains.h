#ifndef HAPPY_EXPLAIN_SHORT_CHAINS_H
#define HAPPY_EXPLAIN_SHORT_CHAINS_H

#include "explain/packing.h"

// Packs chains greedily, short ones first and each a whole number of times, on a graph of any size.
// When time runs out it keeps the chains packed so far.
bool pack_short_chains(const Ground *ground, Packing *packing);

#endif
