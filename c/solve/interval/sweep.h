#ifndef HAPPY_SOLVE_INTERVAL_SWEEP_H
#define HAPPY_SOLVE_INTERVAL_SWEEP_H

#include "base/json_writer.h"
#include "solve/task.h"

// Starts a trace step (see trace.h) for the interval endpoint at position `rank` from the left, and
// writes the interval's vertex. The caller must close the step's JSON object. Returns NULL if the
// task has no trace or the trace is full.
JsonWriter *trace_endpoint(const Task *task, int32_t rank);

#endif
