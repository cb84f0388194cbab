#ifndef HAPPY_API_READ_RHO_H
#define HAPPY_API_READ_RHO_H

#include "api/call.h"
#include "solve/task.h"

// Reads the request's `rho`: the fraction of a vertex's neighbors that must have its color. The
// problem "soft" requires this field, and the other problems reject it. A JSON number is read as
// the shortest decimal that parses to the same double, so 0.1 is exactly one tenth.
bool read_rho(Call *call, Task *task);

#endif
