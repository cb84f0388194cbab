#ifndef HAPPY_API_CALL_H
#define HAPPY_API_CALL_H

#include "api/api.h"
#include "base/json_writer.h"

#include <cJSON.h>

typedef struct {
  Context *ctx;
  const Host *host;
  const cJSON *request; // A JSON object. finish_reading frees it.
  // The reply: a JSON object that is not yet closed, and already has the field "ok".
  JsonWriter reply;
  JsonWriter warnings; // The warnings so far, as the items of a JSON array without its brackets.
  struct RequestChunk *request_memory;
} Call;

// Applies the request's time and memory limits, frees the parsed request and starts the clock.
bool finish_reading(Call *call);

void warn(Call *call, const char *format, ...) __attribute__((format(printf, 2, 3)));
void write_warnings(const Call *call, JsonWriter *json);

// Each call reads its request, calls finish_reading, and adds its fields to the reply.
bool call_solve(Call *call);
bool call_solve_compact(Call *call);
bool call_explain(Call *call);
bool call_what_if(Call *call);
bool call_optimal_colors(Call *call);
bool call_table(Call *call);
bool call_plan(Call *call);
bool call_analyze(Call *call);
bool call_complete(Call *call);
bool call_reduce_sat(Call *call);
bool call_read_assignment(Call *call);
bool call_tally_reduction(Call *call);
bool call_list_graph(Call *call);

#endif
