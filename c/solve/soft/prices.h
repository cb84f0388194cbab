// A Lagrangian bound, for sparse graphs. Its multipliers are called prices.
//
// In the linear program, x[v,c] is how much of color c a free (not precolored) vertex v has, and
// y[v,c] how happy v is in that color. Let spare[v,c] be the number of v's free neighbors that may
// have another color while v is happy in c, and let s[v,u,c] be a slack for each free neighbor u.
// The program takes the convex hull of each vertex's condition for being happy:
//
//   maximize    Σ y[v,c]
//   subject to  Σ_c x[v,c] ≤ 1                       (dual: income)
//               y[v,c] ≤ x[v,c]                      (own_price)
//               y[v,c] ≤ x[u,c] + s[v,u,c]           (price)
//               Σ_u s[v,u,c] ≤ spare[v,c] · y[v,c]   (slack_price)
//
// Read the multipliers as payments. For each color, a vertex offers a price to itself and to each
// free neighbor for taking that color. A free vertex "earns" the prices offered to it for the color
// that it takes. A happy vertex receives 1, pays the prices that it offered to itself and to the
// free neighbors of its color, and "keeps" the remainder. It keeps the most if only the cheapest
// neighbors, as many as it needs, have its color. Every payment is part of some vertex's earnings,
// so the number of happy vertices is at most the total earned plus the total kept. Taking for each
// vertex the most that it can earn in any color, plus the most that it can keep in any color,
// therefore gives an upper bound, whatever the prices are.
//
// The primal-dual hybrid gradient method (Chambolle and Pock, 2011) finds good prices in floats.
// The bound is then summed in integers.
#ifndef HAPPY_SOLVE_SOFT_PRICES_H
#define HAPPY_SOLVE_SOFT_PRICES_H

#include "solve/soft/search.h"

typedef struct Prices Prices;

// Takes O(colors × (n + m)) memory. Returns NULL if the search must stop.
Prices *prices_open(SoftSearch *search);

// Iterates for at least `work` more steps. Returns whether the upper bound still changes fast
// enough that it could come down to the best coloring's value.
bool prices_advance(Prices *prices, int64_t work);

// Rounds the linear program's solution: each free vertex v gets the color c with the largest
// x[v,c].
void round_shares(const Prices *prices, int32_t *color);

#endif
