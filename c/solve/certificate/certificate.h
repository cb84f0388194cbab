// A certificate of the upper bound, which can be checked without any of the solver's reductions. It
// consists of Lagrangian dual solutions on the original graph (see
// general/relaxation/relaxation.h), and of case analysis where a dual solution alone is too weak.
// docs/certificates.md gives the format.
#ifndef HAPPY_SOLVE_CERTIFICATE_CERTIFICATE_H
#define HAPPY_SOLVE_CERTIFICATE_CERTIFICATE_H

#include "base/json_writer.h"
#include "solve/task.h"

// Writes the certificate as one JSON object, and sets `bound` to the upper bound that it proves.
// That bound is the solution's value unless the proof would be too long or time runs out.
bool write_certificate(Context *ctx, const Task *task, const Solution *solution, JsonWriter *json,
                       int64_t *bound);

#endif
