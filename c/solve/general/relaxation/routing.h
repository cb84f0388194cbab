// A dual warm start: uses maximum flows to find dual variables (shares) that satisfy complementary
// slackness with a good coloring, as nearly as possible.
#ifndef HAPPY_SOLVE_GENERAL_RELAXATION_ROUTING_H
#define HAPPY_SOLVE_GENERAL_RELAXATION_ROUTING_H

#include "solve/general/relaxation/relaxation.h"

// Call this after relaxation_start_cold with the same coloring. It costs several maximum flows for
// each color. The values from relaxation_start_cold are kept if there are very many colors or if
// time runs out. They are also kept if any group (hyperedge) has three or more members, or has two
// and can be happy in only one color.
void route_shares(Context *ctx, Relaxation *lp, const int32_t *color);

#endif
