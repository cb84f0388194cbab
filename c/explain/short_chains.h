#ifndef HAPPY_EXPLAIN_SHORT_CHAINS_H
#define HAPPY_EXPLAIN_SHORT_CHAINS_H

#include "explain/packing.h"

// Fills `packing` greedily with chains, which are paths between vertices fixed to different colors.
// It takes short chains first, counts each a whole number of times, and works on a graph of any
// size. When time runs out it keeps the chains packed so far.
bool pack_short_chains(const Ground *ground, Packing *packing);

#endif
