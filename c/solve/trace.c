#include "solve/trace.h"

#include "base/limits.h"
#include "base/numbers.h"

void trace_open(Context *ctx, Trace *trace) {
  *trace = (Trace){.steps.text.ctx = ctx};
  // Allocates the text's buffer before any algorithm runs. A buffer first allocated during a run
  // would be freed when the algorithm calls memory_release.
  text_add(&trace->steps.text, "");
}

void trace_clear(Trace *trace) {
  *trace = (Trace){.steps.text = trace->steps.text};
  trace->steps.text.length = 0;
}

bool trace_has_room(const Task *task) {
  Trace *trace = task->trace;
  if (!trace)
    return false;
  trace->truncated = trace->count >= MAX_TRACE_STEPS || trace->steps.text.length >= MAX_TRACE_BYTES;
  return !trace->truncated;
}

JsonWriter *trace_step(const Task *task, const char *kind) {
  if (!trace_has_room(task))
    return NULL;
  task->trace->count++;
  json_open_object(&task->trace->steps, NULL);
  json_string(&task->trace->steps, "kind", kind);
  return &task->trace->steps;
}

void trace_vertex(JsonWriter *json, const char *key, const Task *task, int32_t vertex) {
  if (vertex == NONE)
    json_raw(json, key, "null");
  else
    json_string(json, key, name_of(&task->source->names, vertex));
}

void trace_color(JsonWriter *json, const char *key, const Task *task, int32_t color) {
  if (color == NONE)
    json_raw(json, key, "null");
  else
    json_string(json, key, name_of(task->color_names, color));
}
