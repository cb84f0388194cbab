#include "api/read_task.h"

#include "api/fields.h"
#include "api/read_graph.h"
#include "api/read_rho.h"
#include "base/limits.h"
#include "base/memory.h"
#include "base/numbers.h"

#include <stdio.h>
#include <string.h>

bool read_problem(Call *call, Problems taken, Problem *problem) {
  const char *name = cJSON_GetStringValue(field(call->request, "problem"));
  for (*problem = 0; name && *problem < PROBLEM_COUNT; ++*problem) {
    if (strcmp(name, problem_descriptions[*problem].name) == 0)
      return require_problem(call->ctx, *problem, taken, "This call", "solve");
  }
  return fail(
      call->ctx, ERROR_INVALID_REQUEST,
      "problem must be \"mhv\" (happy vertices) or \"mhe\" (happy edges), or \"soft\" with rho.");
}

static bool read_precolor(Context *ctx, TaskInput *input, const cJSON *item, int32_t *precolor) {
  int32_t vertex = names_find(&input->source.names, item->string, strlen(item->string));
  if (vertex == NONE)
    return fail(ctx, ERROR_INVALID_REQUEST,
                "precoloring names vertex \"%.80s\", which is not in the graph.", item->string);
  if (precolor[vertex] != NONE)
    return fail(ctx, ERROR_INVALID_REQUEST, "precoloring names vertex \"%.80s\" twice.",
                item->string);
  Digits digits;
  const char *name = as_name(item, &digits);
  if (!name || !*name)
    return fail(ctx, ERROR_INVALID_REQUEST,
                "precoloring of vertex \"%.80s\" must be a non-empty string or an integer.",
                item->string);
  int32_t known = input->colors.count;
  int32_t color = names_add(ctx, &input->colors, name, strlen(name));
  if (color == NONE || color >= MAX_COLORS)
    return fail(ctx, ERROR_LIMIT_EXCEEDED, "precoloring has more than %d colors, the limit.",
                MAX_COLORS);
  precolor[vertex] = color;
  input->vertex_color_is_integer[vertex] = cJSON_IsNumber(item);
  if (color == known)
    input->color_is_integer[color] = cJSON_IsNumber(item);
  return true;
}

bool read_task(Call *call, Problems taken, TaskInput *input) {
  Context *ctx = call->ctx;
  *input = (TaskInput){.task = {.source = &input->source, .color_names = &input->colors}};
  if (!read_problem(call, taken, &input->task.problem) || !read_rho(call, &input->task) ||
      !read_graph(call, &input->source))
    return false;
  if (input->task.problem == PROBLEM_SOFT && !source_graph(ctx, &input->source))
    return false;
  const cJSON *precoloring = field(call->request, "precoloring");
  if (precoloring && !cJSON_IsObject(precoloring))
    return fail(ctx, ERROR_INVALID_REQUEST,
                "precoloring must be an object such as {\"a\": \"red\"}.");
  int32_t n = input->source.vertex_count;
  int32_t *precolor = allocate_filled(ctx, n, NONE);
  input->vertex_color_is_integer = ALLOCATE(ctx, bool, n);
  input->color_is_integer = ALLOCATE(ctx, bool, n + 1);
  if (failed(ctx))
    return false;
  for (const cJSON *item = precoloring ? precoloring->child : NULL; item; item = item->next) {
    if (!read_precolor(ctx, input, item, precolor))
      return false;
  }
  if (input->colors.count == 0) {
    names_add(ctx, &input->colors, "1", 1);
    input->color_is_integer[0] = true;
  }
  input->task.precolor = precolor;
  input->task.color_count = input->colors.count;
  if (!task_problem(&input->task)->counts_edges && input->source.graph &&
      input->source.graph->weighted)
    warn(call, "Edge weights count only for MHE (happy edges), and were ignored.");
  return !failed(ctx);
}

void write_color(JsonWriter *json, const char *key, const TaskInput *input, int32_t vertex,
                 int32_t color) {
  bool own = vertex != NONE && input->task.precolor[vertex] != NONE;
  bool integer = own ? input->vertex_color_is_integer[vertex] : input->color_is_integer[color];
  (integer ? json_raw : json_string)(json, key, name_of(&input->colors, color));
}

bool read_algorithm_name(Call *call, AlgorithmName *algorithm) {
  const cJSON *named = field(call->request, "algorithm");
  if (named && !cJSON_IsString(named))
    return fail(call->ctx, ERROR_INVALID_REQUEST, "algorithm must be a name such as \"auto\".");
  snprintf(algorithm->chars, sizeof algorithm->chars, "%s", named ? named->valuestring : "auto");
  return true;
}

bool require_auto(Call *call) {
  const cJSON *named = field(call->request, "algorithm");
  return !named || (cJSON_IsString(named) && strcmp(named->valuestring, "auto") == 0) ||
         fail(call->ctx, ERROR_INVALID_REQUEST,
              "This call picks its own algorithm; leave algorithm out, or say \"auto\".");
}

void write_colors(JsonWriter *json, const TaskInput *input) {
  json_open_array(json, "colors");
  for (int32_t c = 0; c < input->task.color_count; c++)
    json_string(json, NULL, name_of(&input->colors, c));
  json_close_array(json);
}
