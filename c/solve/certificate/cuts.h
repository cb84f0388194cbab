// Isolating cuts in a certificate. A color's isolating cut is a minimum cut between the vertices
// fixed to that color and those fixed to other colors. The maximum flow that finds the cut also
// proves that giving that color to every vertex inside the cut never lowers the value of a
// coloring.
#ifndef HAPPY_SOLVE_CERTIFICATE_CUTS_H
#define HAPPY_SOLVE_CERTIFICATE_CUTS_H

#include "base/json_writer.h"
#include "solve/certificate/case.h"

// Writes the field "cuts". Fixes the vertices inside each cut to the cut's color, both in
// `present->fixed` and in `coloring`. This never lowers the value of `coloring`. When time runs out
// there are fewer cuts.
bool write_cuts(JsonWriter *json, const Task *task, Case *present, int32_t *coloring);

#endif
