// Edge weights with decimals. The solvers compute with integers, to keep their proofs exact.
// Weights are therefore counted in units of the last decimal place: with two places, 1.25 is 125
// units.
#ifndef HAPPY_API_WEIGHTS_H
#define HAPPY_API_WEIGHTS_H

#include "api/call.h"
#include "graph/graph.h"

// Sets each edge's integer weight, and returns the number of decimal places d, so that one unit is
// 10^−d. It uses the fewest places that represent every weight exactly. If the heaviest weight
// would then exceed MAX_WEIGHT, it uses the most places that fit, and rounds the weights with a
// warning. web/scene/weights.ts follows the same rule.
int32_t scale_weights(Call *call, const double *weight, Edge *edges, int32_t count);

// Returns the least integer n for which n / 10^decimals, as a double, is at least `amount`.
int64_t units_reaching(double amount, int32_t decimals);

// 10 to the power of `decimals`.
double units_in_one(int32_t decimals);

#endif
