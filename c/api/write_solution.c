#include "api/write_solution.h"

#include "base/limits.h"
#include "base/memory.h"
#include "solve/verify.h"

static void write_happy_vertices(JsonWriter *json, const Source *source, const bool *happy) {
  json_open_array(json, "happy");
  for (int32_t v = 0; v < source->vertex_count; v++) {
    if (happy[v])
      json_string(json, NULL, name_of(&source->names, v));
  }
  json_close_array(json);
}

static void write_happy_edges(JsonWriter *json, const Source *source, const int32_t *color) {
  json_open_array(json, "happy");
  for (int32_t e = 0; e < source->graph->edge_count; e++) {
    Edge edge = source->graph->edges[e];
    if (color[edge.u] != color[edge.v])
      continue;
    json_open_array(json, NULL);
    json_string(json, NULL, name_of(&source->names, edge.u));
    json_string(json, NULL, name_of(&source->names, edge.v));
    json_close_array(json);
  }
  json_close_array(json);
}

static void write_counter(JsonWriter *json, const char *key, int64_t count) {
  if (count > 0)
    json_integer(json, key, count);
}

static void write_stats(const Context *ctx, JsonWriter *json, const Stats *stats) {
  json_open_object(json, "stats");
  json_decimal(json, "timeMs", elapsed_ms(ctx));
  json_integer(json, "peakBytes", (int64_t)ctx->peak_bytes);
  write_counter(json, "states", stats->states);
  write_counter(json, "largestTable", stats->largest_table);
  write_counter(json, "nodes", stats->nodes);
  write_counter(json, "iterations", stats->iterations);
  write_counter(json, "width", stats->width);
  json_close_object(json);
}

static const char *decision(const Solution *solution, int64_t target) {
  if (solution->value >= target)
    return "yes";
  return solution->upper_bound < target ? "no" : "unknown";
}

void write_coloring(JsonWriter *json, const TaskInput *input, const int32_t *color) {
  json_open_object(json, "coloring");
  for (int32_t v = 0; v < input->source.vertex_count; v++)
    write_color(json, name_of(&input->source.names, v), input, v, color[v]);
  json_close_object(json);
}

static void write_parts(JsonWriter *json, const TaskInput *input, const int32_t *color,
                        const bool *happy) {
  const Source *source = &input->source;
  if (input->is_compact) {
    json_open_array(json, "colors");
    for (int32_t v = 0; v < source->vertex_count; v++)
      json_raw(json, NULL, name_of(&input->colors, color[v]));
    json_close_array(json);
    return;
  }
  write_coloring(json, input, color);
  if (!task_problem(&input->task)->counts_edges)
    write_happy_vertices(json, source, happy);
  else if (source->form == FORM_EDGES)
    write_happy_edges(json, source, color);
}

void warn_of_limits(Call *call, const Solution *solution) {
  if (solution->out_of_memory)
    warn(call, "The search stopped at the memory limit of %zu MB.", call->ctx->byte_limit >> 20);
  else if (solution->warning)
    warn(call, "%s", solution->warning);
}

void lift_memory_limit(Context *ctx) {
  ctx->byte_limit = (size_t)MAX_MEMORY_LIMIT_MB << 20;
}

bool write_solution(const Call *call, JsonWriter *json, const TaskInput *input,
                    const Solution *solution) {
  Context *ctx = call->ctx;
  const Task *task = &input->task;
  const Source *source = task->source;
  bool *happy = ALLOCATE(ctx, bool, source->vertex_count);
  if (!happy || !verify_solution(ctx, task, solution, happy))
    return false;
  json_string(json, "status", solution->value == solution->upper_bound ? "optimal" : "feasible");
  json_amount(json, "value", task, solution->value);
  json_amount(json, "upperBound", task, solution->upper_bound);
  json_amount(json, "total", task, task_total(task));
  if (task->has_target)
    json_string(json, "decision", decision(solution, task->target));
  json_string(json, "algorithm", solution->algorithm);
  if (solution->reason[0])
    json_string(json, "reason", solution->reason);

  write_parts(json, input, solution->color, happy);
  memory_free(ctx, happy);
  write_stats(ctx, json, &solution->stats);
  write_warnings(call, json);
  return !failed(ctx);
}
