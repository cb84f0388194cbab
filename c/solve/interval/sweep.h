#ifndef HAPPY_SOLVE_INTERVAL_SWEEP_H
#define HAPPY_SOLVE_INTERVAL_SWEEP_H

#include "base/json_writer.h"
#include "solve/task.h"

// Opens the trace step of an endpoint, with its vertex. Returns NULL if nothing is recorded.
JsonWriter *trace_endpoint(const Task *task, int32_t rank);

#endif
