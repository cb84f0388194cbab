// A dual warm start: uses maximum flows to find dual variables (shares) that satisfy complementary
// slackness with a good coloring, as nearly as possible.
#ifndef HAPPY_SOLVE_GENERAL_RELAXATION_ROUTING_H
#define HAPPY_SOLVE_GENERAL_RELAXATION_ROUTING_H

#include "solve/general/relaxation/relaxation.h"

// Call this after relaxation_start_cold with the same coloring. It costs several maximum flows for
// each color. The cold start stays unchanged if there are very many colors, if some group is
// neither a single vertex nor two vertices with no forced color, or if time runs out.
void route_shares(Context *ctx, Relaxation *lp, const int32_t *color);

#endif
