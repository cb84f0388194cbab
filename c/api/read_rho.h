#ifndef HAPPY_API_READ_RHO_H
#define HAPPY_API_READ_RHO_H

#include "api/call.h"
#include "solve/task.h"

// Reads `rho`, which the problem "soft" needs and no other takes. A number is read as the shortest
// decimal that stands for it, so 0.1 is one tenth.
bool read_rho(Call *call, Task *task);

#endif
