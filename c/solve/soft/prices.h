// A bound from prices, for sparse graphs.
//
// Each vertex offers a price, for each color, to itself and to each free neighbor that takes that
// color. A free vertex earns at most the offers of its best color. A happy vertex pays at least its
// own price and those of the cheapest neighbors that it needs, and keeps what is left of 1. So the
// most that all can earn and keep is a bound, whatever the prices. It is summed in integers.
//
// The best prices solve the dual of the linear program that has each vertex's threshold as its
// convex hull. The primal-dual method of Chambolle and Pock approaches them, in floats.
#ifndef HAPPY_SOLVE_SOFT_PRICES_H
#define HAPPY_SOLVE_SOFT_PRICES_H

#include "solve/soft/search.h"

typedef struct Prices Prices;

// O(colors × (n + m)) memory. NULL if the search must stop.
Prices *prices_open(SoftSearch *search);

// Goes on for at least so much work. Returns whether the bound still moves at a pace that
// could close the gap.
bool prices_advance(Prices *prices, int64_t work);

// Gives each free vertex the color of which it has most in the linear program.
void round_shares(const Prices *prices, int32_t *color);

#endif
