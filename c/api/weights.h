// Decimal weights. The solvers count in whole units of the last decimal place, so proofs stay
// exact.
#ifndef HAPPY_API_WEIGHTS_H
#define HAPPY_API_WEIGHTS_H

#include "api/call.h"
#include "graph/graph.h"

// Sets each edge's integer weight, and returns the number of decimal places d, so that one unit is
// 10^−d. It uses the fewest places that represent every weight exactly. If the heaviest weight
// would then exceed MAX_WEIGHT, it uses the most places that fit, and rounds the weights with a
// warning. web/scene/weights.ts follows the same rule.
int32_t scale_weights(Call *call, const double *weight, Edge *edges, int32_t count);

// The least whole number of units that, as a reply prints it, is at least `amount`.
int64_t units_reaching(double amount, int32_t decimals);

// 10 to the power of `decimals`.
double units_in_one(int32_t decimals);

#endif
