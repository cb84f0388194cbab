// Isolating cuts in a certificate. The maximum flow that finds a cut is also the proof that giving
// the color to every vertex inside the cut never lowers the value of a coloring.
#ifndef HAPPY_SOLVE_CERTIFICATE_CUTS_H
#define HAPPY_SOLVE_CERTIFICATE_CUTS_H

#include "base/json_writer.h"
#include "solve/certificate/case.h"

// Writes the field "cuts". Fixes the vertices inside each cut to the cut's color, both in the case
// and in `coloring`, which never lowers that coloring's value. When time runs out there are fewer
// cuts.
bool write_cuts(JsonWriter *json, const Task *task, Case *present, int32_t *coloring);

#endif
