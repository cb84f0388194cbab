// The steps of a run, for teaching. docs/api.md lists the steps that each algorithm records.
#ifndef HAPPY_SOLVE_TRACE_H
#define HAPPY_SOLVE_TRACE_H

#include "base/json_writer.h"
#include "solve/task.h"

typedef struct Trace {
  JsonWriter steps; // The steps so far, as the items of a JSON array without its brackets.
  int32_t count;
  bool truncated;
} Trace;

void trace_open(Context *ctx, Trace *trace);
void trace_clear(Trace *trace);

// Whether another step would be recorded. If the trace is full, this also marks it as truncated.
bool trace_has_room(const Task *task);

// Starts a step of the trace as a JSON object, which the caller must fill and close. Returns NULL
// if the task has no trace or the trace is full.
JsonWriter *trace_step(const Task *task, const char *kind);

void trace_vertex(JsonWriter *json, const char *key, const Task *task, int32_t vertex);
// Writes the color's name, or null if `color` is NONE.
void trace_color(JsonWriter *json, const char *key, const Task *task, int32_t color);

#endif
